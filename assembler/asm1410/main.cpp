#include "assembler/command/options.hpp"
#include "assembler/command/run.hpp"

namespace ispra::asm1410 {
namespace {

namespace option = assembler_command::option;

constexpr auto option_table = std::to_array<program::Option>({
    {"", "", "Output"},
    option::output,
    option::listing,
    option::tape,
    option::symbols,
    {"no-loader", "", "punch the object cards alone, to follow a loader of your own"},
    {"interleave,i", "", "show the object cards in the listing"},
    program::output_charset_option,
    {"", "", "Source"},
    program::charset_option,
    option::include,
    option::macro_extension,
    option::strict,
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
});

constexpr program::Syntax syntax = {
    "asm1410",
    "Usage: asm1410 [options] SOURCE\n"
    "Assembles IBM 1410 Autocoder into a self-loading card deck. - is standard input or output.\n"
    "The source may be in card columns, indented, typed with tabs or in free form.",
    option_table,
    "Warnings: word-mark, interlock, overlap, operands, address-wrap, beyond-storage, encoding,\n"
    "at-sign, after-end, entry, columns.\n"
    "\n"
    "Examples:\n"
    "  asm1410 payroll.s                       punch payroll.cd\n"
    "  asm1410 -l payroll.lst payroll.s        and list it\n"
    "  asm1410 -I macros -t sort.tap sort.s    use a macro folder, and write a loadable tape too\n"
    "  asm1410 --format --in-place payroll.s   put the source in card columns\n"
    "  asm1410 --explain MLCWA                 say what the instruction MLCWA does\n"
    "  asm1410 -o - hello.s | sim1410 -        assemble and run"};

program::ExitStatus run(const std::vector<std::string>& arguments) {
    const auto line = program::CommandLine::parse(syntax, arguments);
    if (!line) return program::ExitStatus::success;
    assembler_command::Settings settings = assembler_command::read_settings(*line, MachineType::ibm1410);
    if (line->has("no-loader") && settings.tape)
        throw program::UsageError("a tape always has the loader, so --tape cannot go with --no-loader");
    if (line->has("no-loader")) settings.options.loader = Loader::none;
    settings.options.list_cards = line->has("interleave");
    return carry_out(settings);
}

}  // namespace
}  // namespace ispra::asm1410

int main(int argc, char** argv) {
    return ispra::program::run_program("asm1410", argc, argv, ispra::asm1410::run);
}
