#include <algorithm>

#include "assembler/command/options.hpp"
#include "assembler/command/run.hpp"

namespace ispra::asm1401 {
namespace {

namespace option = assembler_command::option;
using assembler_command::Settings;
using program::CommandLine;
using program::Option;
using program::UsageError;

constexpr auto option_table = std::to_array<Option>({
    {"", "", "Output"},
    option::output,
    option::listing,
    option::tape,
    option::symbols,
    {"loader", "NAME", "ibm (default), two-card, one-card, field-per-card or none"},
    program::output_charset_option,
    {"", "", "Source"},
    {"language", "NAME", "autocoder or sps (default: by the name and the columns)"},
    program::charset_option,
    option::include,
    option::macro_extension,
    option::strict,
    {"allow-read-area,a", "", "let the program load positions below 81"},
    {"", "", "Messages"},
    option::warn,
    option::diagnostics,
    option::colour,
    {"", "", "In place of assembling"},
    option::format,
    option::in_place,
    option::explain,
    option::lsp,
    option::stdio,
    {"", "", "As in Van Snyder's assembler"},
    {"boot,b", "CODE", "the loader: I, I0, V, B or N; I1 I2 I4 I8 Iv Ix also set the storage size"},
    {"encoding,e", "LETTER", "the charset: A, H or S"},
    {"field-deck,d", "FILE", "a second deck with one field to a card, like IBM's diagnostics"},
    option::interleave,
    option::page_length,
    option::share_literals,
    {"ma-macro,M", "", "take MA as a call of the macro MA.mac"},
    {"symbol-table,s", "", "no effect: a listing always has its symbols"},
    {"trace,T", "LETTERS", "no effect: it traces the insides of his assembler"},
    {"extras,X", "SUM", "no effect for 1, 2 and 4, which only pack his cards tighter"},
    {"relocatable,r", "FILE", "refused: there is no linker"},
    {"show-version,V", "", "the same as --version"},
});

constexpr program::Syntax syntax = {
    "asm1401",
    "Usage: asm1401 [options] SOURCE\n"
    "Assembles IBM 1401 Autocoder or SPS into a self-loading card deck. - is standard input or output.\n"
    "The source may be in card columns, indented, typed with tabs or in free form.",
    option_table,
    "Warnings: word-mark, overlap, operands, address-wrap, beyond-storage, encoding, at-sign,\n"
    "cut-name, after-end, entry, columns.\n"
    "\n"
    "Examples:\n"
    "  asm1401 payroll.s                       punch payroll.cd\n"
    "  asm1401 -l payroll.lst payroll.s        and list it\n"
    "  asm1401 -I macros -t sort.tap sort.s    use a macro folder, and write a loadable tape too\n"
    "  asm1401 -Werror -Wno-overlap patch.s    fail on any warning but one\n"
    "  asm1401 --format --in-place payroll.s   put the source in card columns\n"
    "  asm1401 --explain MCE                   say what the instruction MCE does\n"
    "  asm1401 -o - hello.s | sim1401 -        assemble and run"};

void read_loader(const CommandLine& line, Settings& settings) {
    assembler::Options& options = settings.options;
    if (line.has("boot") && line.has("loader")) throw UsageError("-b and --loader both choose the loader");
    const auto named = line.choice(
        "loader", {loader_names[0], loader_names[1], loader_names[2], loader_names[3], loader_names[4]});
    options.loader = static_cast<Loader>(named.value_or(0));

    const auto code = line.choice("boot", {"I1", "I2", "I4", "I8", "Iv", "Ix", "I", "V", "B", "N", "I0"});
    if (!code) return;
    settings.clears_storage = line.value("boot") != "I0";
    if (*code < storage_sizes.size()) {
        options.storage_size = storage_sizes.at(*code);
    } else {
        constexpr std::array loaders = {Loader::ibm, Loader::two_card, Loader::one_card, Loader::none,
                                        Loader::ibm};
        options.loader = loaders.at(*code - storage_sizes.size());
    }
}

void read_encoding(const CommandLine& line, Settings& settings) {
    if (const auto letter = line.choice("encoding", {"A", "H", "S"})) {
        if (line.has("charset")) throw UsageError("-e and --charset both choose the encoding");
        settings.options.charset = static_cast<Charset>(*letter);
        if (!line.has("output-charset")) settings.output_charset = static_cast<Charset>(*letter);
    }
    settings.options.listing_charset = settings.output_charset;
}

void read_van_snyder_options(const CommandLine& line, Settings& settings) {
    constexpr int no_reloader = 8;
    if (line.has("relocatable"))
        throw UsageError(
            "-r writes for Van Snyder's linker, and Ispra has none; assemble the program as one source");
    if (const auto extras = line.number("extras"); extras >= no_reloader)
        throw UsageError(
            "-X takes a sum of 1, 2 and 4; the cards that restart the loader after EX cannot be left out");
    settings.field_deck = line.value("field-deck");
    settings.options.modify_address_macro = line.has("ma-macro");
}

program::ExitStatus run(const std::vector<std::string>& arguments) {
    if (std::ranges::find(arguments, "-1440") != arguments.end())
        throw UsageError("-1440 is for the IBM 1440, whose operations asm1401 does not know");
    auto line = CommandLine::parse(syntax, arguments);
    if (line && line->has("show-version")) line = CommandLine::parse(syntax, {"--version"});
    if (!line) return program::ExitStatus::success;
    Settings settings = assembler_command::read_settings(*line, MachineType::ibm1401);
    if (const auto language = line->choice("language", {"autocoder", "sps"}))
        settings.options.language = static_cast<assembler::Language>(*language);
    settings.options.allow_read_area = line->has("allow-read-area");
    read_loader(*line, settings);
    read_van_snyder_options(*line, settings);
    read_encoding(*line, settings);
    return carry_out(settings);
}

}  // namespace
}  // namespace ispra::asm1401

int main(int argc, char** argv) {
    return ispra::program::run_program("asm1401", argc, argv, ispra::asm1401::run);
}
