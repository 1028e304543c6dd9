#include <array>

#include <fmt/core.h>

#include "common/inspection/refusal.hpp"
#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {
namespace {

constexpr std::string_view usage = R"(Usage: deck1401 COMMAND [options] FILE...

Looks into, converts and draws IBM 1401 and 1410 decks, tapes and disk packs. A FILE of - is standard input.
Any FILE may be compressed with gzip.

Commands:
  info FILE...       say what each file is, and what it loads
  list FILE          show a deck, memory cards, a tape or a pack, with word marks
  convert FILE       change the encoding or the tape container, or go between cards, text and tape
  disassemble FILE   write Autocoder that assembles to the storage that FILE loads
  compare FILE FILE  compare the storage that two files load; the exit status is 1 if it differs
  sort FILE          deal a job's punched output into its pockets, by the marker cards
  draw FILE          draw cards as SVG, PNG or PDF, by the extension after -o
  print FILE         put a listing or a printout on fan-fold paper, as PDF)";

constexpr auto options = std::to_array<program::Option>({
    {"output,o", "FILE", "where to write (default: standard output; draw, print and sort: beside FILE)"},
    {"as", "KIND", "take the input for a deck, job, source, tape or pack, whatever it looks like"},
    program::charset_option,
    program::output_charset_option,
    {"to", "FORM",
     "convert: cards, cbn, simh, e11, p7b, tpc, text or vdc (default: by the output's extension)"},
    {"storage", "", "list: show the storage that the file loads"},
    {"frames", "", "list: show a tape's word separators and blanks as they are recorded"},
    {"cards", "FIRST[-LAST]", "draw: which cards (default: all)"},
    {"lines", "N", "print: lines on a page (default: 66)"},
});

constexpr std::string_view examples = R"(Examples:
  deck1401 info mystery.cd
  deck1401 convert old.cd --output-charset pierce-a -o new.cd
  deck1401 convert system.tap -o system.p7b
  deck1401 disassemble hello.cd -o again.s
  deck1401 draw hello.cd --cards 4 -o card.svg
  sim1401 payroll.s staff.cd | deck1401 print - -o payroll.pdf)";

struct Command {
    std::string_view name;
    ExitStatus (*run)(const Request&);
    std::size_t files;  ///< 0 for any number
    std::array<std::string_view, 2> own_options = {};
};

constexpr auto commands = std::to_array<Command>({
    {"info", info, 0},
    {"list", list, 1, {"storage", "frames"}},
    {"convert", convert, 1, {"to"}},
    {"disassemble", disassemble, 1},
    {"compare", compare, 2},
    {"sort", sort, 1},
    {"draw", draw, 1, {"cards"}},
    {"print", print, 1, {"lines"}},
});

const Command& command_named(const std::string& name) {
    NearestWord nearest(name);
    for (const Command& command : commands) {
        if (command.name == name) return command;
        nearest.offer(command.name);
    }
    if (nearest.word())
        throw UsageError(fmt::format("unknown command {}; did you mean {}?", name, *nearest.word()));
    throw UsageError(
        fmt::format("unknown command {0}; to learn what a file is, use: deck1401 info {0}", name));
}

void check_suits(const Request& request, const Command& command) {
    const std::size_t given = request.files.size();
    if (given == 0 || (command.files != 0 && given != command.files)) {
        throw UsageError(fmt::format("{} takes {}, not {}", command.name,
                                     command.files == 0 ? "one file or more" : counted(command.files, "file"),
                                     given));
    }
    for (const Command& other : commands) {
        for (const std::string_view option : other.own_options) {
            if (&other == &command || !request.options.has(option)) continue;
            throw UsageError(fmt::format("--{} is for {}, not {}", option, other.name, command.name));
        }
    }
}

std::string_view advice(inspection::Remedy remedy) {
    using inspection::Remedy;
    switch (remedy) {
    case Remedy::read_as_deck: return "--as deck reads it as cards anyway";
    case Remedy::read_as_tape: return "--as tape makes each line a record of its own length";
    case Remedy::convert_to_text_tape: return "--to text keeps them all";
    case Remedy::assemble: return "asm1401 makes a deck of it";
    case Remedy::convert_to_cards: return "deck1401 convert --to cards makes a deck of it";
    case Remedy::choose_cards: return "choose some with --cards";
    case Remedy::list_first: break;
    }
    return "deck1401 list makes text of a tape or a pack";
}

ExitStatus run(const std::vector<std::string>& arguments) {
    const auto line = program::CommandLine::parse({"deck1401", usage, options, examples}, arguments);
    if (!line) return ExitStatus::success;
    const auto& operands = line->operands();
    if (operands.empty()) throw UsageError("no command given");
    const Command& command = command_named(operands[0]);
    const Request request{*line, {operands.begin() + 1, operands.end()}};
    check_suits(request, command);
    try {
        return command.run(request);
    } catch (const inspection::Refusal& refusal) {
        throw InputError(refusal.place(), fmt::format("{}; {}", refusal.cause(), advice(refusal.remedy())));
    }
}

}  // namespace

}  // namespace ispra::deck1401

int main(int argc, char** argv) {
    return ispra::program::run_program("deck1401", argc, argv, ispra::deck1401::run);
}
