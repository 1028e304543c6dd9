#include <deque>

#include "assembler/asm1401/heap.hpp"
#include "assembler/asm1401/settings.hpp"
#include "common/cards/card_text.hpp"
#include "common/media/tape_image.hpp"
#include "common/object/object_tape.hpp"
#include "common/program/command_line.hpp"
#include "common/program/file_claims.hpp"
#include "common/program/files.hpp"

namespace ispra::asm1401 {
namespace {

using program::ExitStatus;

program::FileClaims claim_files(const Settings& settings) {
    program::FileClaims claims;
    claims.read(settings.source, "the source");
    claims.write(settings.deck, "the deck");
    if (settings.listing) claims.write(*settings.listing, "the listing");
    if (settings.tape) claims.write(*settings.tape, "the tape");
    if (settings.symbols) claims.write(*settings.symbols, "the symbol map");
    return claims;
}

void write_tape(std::ostream& out, const ObjectProgram& object) {
    const auto medium = std::make_shared<MemoryMedium>();
    TapeImage tape(medium);
    for (const Characters& record : object_tape_records(object)) tape.write(record, Parity::even);
    tape.write_mark();
    out.write(reinterpret_cast<const char*>(medium->bytes().data()), std::ssize(medium->bytes()));
}

/// No old file is replaced until every new one is whole. After errors there is only the listing.
void write_outputs(const Settings& settings, const assembler::Assembly& assembly) {
    std::deque<program::OutputFile> files;
    const auto write = [&](const std::optional<std::string>& path, const auto& fill) {
        if (!path) return;
        std::ostream& out = files.emplace_back(*path).stream();
        fill(out);
        out.flush();
    };
    if (!assembly.listing.empty())
        write(settings.listing, [&](std::ostream& out) { out << assembly.listing; });
    if (assembly.succeeded()) {
        write(settings.deck, [&](std::ostream& out) {
            for (const Card& card : assembly.deck) out << card_text(card, settings.output_charset) << '\n';
        });
        write(settings.tape, [&](std::ostream& out) { write_tape(out, assembly.program); });
        write(settings.symbols, [&](std::ostream& out) { write_symbol_map(out, assembly.symbols); });
    }
    for (program::OutputFile& file : files) file.commit();
}

ExitStatus run(const std::vector<std::string>& arguments) {
    auto settings = read_settings(arguments);
    if (!settings) return ExitStatus::success;
    program::FileClaims claims = claim_files(*settings);
    settings->macros.on_read = [&](const std::string& path) { claims.read(path, "a macro"); };
    settings->options.find_macro = program::macro_finder(settings->macros);

    const assembler::Source source = program::read_source(settings->source);
    prepare_heap(source.text.size());
    const assembler::Assembly assembly = assemble(source, settings->options);
    if (settings->json_diagnostics) {
        const std::string json = diagnostics_json(assembly.diagnostics);
        program::tell(std::string_view(json).substr(0, json.size() - 1));
    } else {
        show_diagnostics(assembly.diagnostics, settings->colour);
    }
    write_outputs(*settings, assembly);
    return assembly.succeeded() ? ExitStatus::success : ExitStatus::failed;
}

}  // namespace
}  // namespace ispra::asm1401

int main(int argc, char** argv) {
    return ispra::program::run_program("asm1401", argc, argv, ispra::asm1401::run);
}
