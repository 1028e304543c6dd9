#include "assembler/command/run.hpp"

#include <fmt/format.h>

#include "assembler/command/editing.hpp"
#include "assembler/command/explain.hpp"
#include "assembler/command/heap.hpp"
#include "assembler/command/outputs.hpp"
#include "assembler/command/reformat.hpp"
#include "common/program/file_claims.hpp"
#include "common/recognition/recognition.hpp"

namespace ispra::assembler_command {
namespace {

using program::ExitStatus;

program::FileClaims claim_files(const Settings& settings) {
    program::FileClaims claims;
    claims.read(settings.source, "the source");
    claims.write(settings.deck, "the deck");
    if (settings.listing) claims.write(*settings.listing, "the listing");
    if (settings.field_deck) claims.write(*settings.field_deck, "the deck of -d");
    if (settings.tape) claims.write(*settings.tape, "the tape");
    if (settings.symbols) claims.write(*settings.symbols, "the symbol map");
    return claims;
}

/// One message that says what the file is serves better than a hundred about its lines. Empty for a source.
std::string other_kind(const Recognition& found) {
    if (found.kind == FileKind::deck && found.is_object_deck) {
        return fmt::format(
            "this is an object deck, not a source; sim{} runs it, and deck1401 disassemble makes a source of "
            "it",
            name(found.machine.value_or(MachineType::ibm1401)));
    }
    if (found.kind == FileKind::tape || found.kind == FileKind::pack || found.kind == FileKind::simh_commands)
        return fmt::format("this is a {}, not a source, because {}", name(found.kind), found.evidence);
    return {};
}

/// A source that failed may be no source, or one for the other machine. That is said last, where it is seen.
void explain_failure(const assembler::Source& source, MachineType machine, assembler::Assembly& assembly) {
    const Recognition found = recognise(source.text, "");
    if (const std::string message = assembly.end_line == 0 ? other_kind(found) : ""; !message.empty()) {
        assembly.diagnostics = {{.message = message, .where = {{source.name}}}};
    } else if (found.kind == FileKind::source && found.machine && found.machine != machine) {
        assembly.diagnostics.push_back(
            {.severity = assembler::Severity::note,
             .message =
                 fmt::format("its mnemonics suggest that this source is for the {0}; asm{0} assembles those",
                             name(*found.machine)),
             .where = {{source.name}}});
    }
}

ExitStatus assemble_source(Settings& settings) {
    program::FileClaims claims = claim_files(settings);
    settings.macros.on_read = [&](const std::string& path) { claims.read(path, "a macro"); };
    settings.options.find_macro = program::macro_finder(settings.macros);

    const assembler::Source source = program::read_source(settings.source);
    prepare_heap(source.text.size());
    assembler::Assembly assembly = assemble(source, settings.options);
    if (!assembly.succeeded()) explain_failure(source, settings.options.machine, assembly);
    report(settings, assembly.diagnostics);
    write_outputs(settings, assembly);
    return assembly.succeeded() ? ExitStatus::success : ExitStatus::failed;
}

}  // namespace

ExitStatus carry_out(Settings& settings) {
    switch (settings.task) {
    case Task::format: return reformat(settings);
    case Task::explain: explain(settings.topic, settings.options.machine); return ExitStatus::success;
    case Task::serve_editor: return serve_editor(settings);
    default: return assemble_source(settings);
    }
}

}  // namespace ispra::assembler_command
