#include "assembler/command/options.hpp"
#include "assembler/command/run.hpp"

namespace ispra::asm1410 {
namespace {

namespace option = assembler_command::option;
using program::Option;

constexpr auto option_table = std::to_array<Option>({
    {"", "", "Output"},
    option::output,
    option::listing,
    option::tape,
    option::symbols,
    {"loader", "NAME", "ispra (default), or none if the cards are to follow a loader of your own"},
    option::interleave,
    option::page_length,
    program::output_charset_option,
    {"", "", "Source"},
    program::charset_option,
    option::include,
    option::macro_extension,
    option::strict,
    option::share_literals,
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

    {"language", "NAME", "the 1410 has only Autocoder; asm1401 assembles SPS", Option::Use::refused},
    {"allow-read-area,a", "", "the 1410 has no read area", Option::Use::refused},
    {"boot,b", "CODE", "its loaders are the 1401's; --loader none leaves out the 1410's",
     Option::Use::refused},
    {"encoding,e", "LETTER", "--charset chooses the encoding", Option::Use::refused},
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
    if (line->choice("loader", {"ispra", "none"}) == 1U) {
        if (settings.tape)
            throw program::UsageError("a tape always has the loader, so --tape cannot go with --loader none");
        settings.options.loader = Loader::none;
    }
    return carry_out(settings);
}

}  // namespace
}  // namespace ispra::asm1410

int main(int argc, char** argv) {
    return ispra::program::run_program("asm1410", argc, argv, ispra::asm1410::run);
}
