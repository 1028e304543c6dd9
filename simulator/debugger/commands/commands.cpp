#include "simulator/debugger/commands/commands.hpp"

#include <algorithm>

#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator::debugger {
namespace {

using Repeats = Command::Repeats;

void echo(CommandContext& context, Arguments& arguments) {
    context.say("{}", printable(arguments.rest().text));
}

void quit(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    context.has_quit = true;
}

constexpr auto command_table = std::to_array<Command>({
    {"run", "r", "", "load the program and go on to the first stop", command::run},
    {"start", "", "", "load it and stop before its first instruction", command::start},
    {"starti", "", "", "stop before the loader's first instruction", command::start_loader},
    {"continue", "c cont", "[N]", "go on to the next stop, or the Nth", command::go_on, Repeats::whole},
    {"step", "s si stepi", "[N]", "one instruction, and what it changed", command::step, Repeats::whole},
    {"next", "n ni nexti", "[N]", "the same, but over a subroutine", command::next, Repeats::whole},
    {"cycle", "", "[N]", "the same, showing each storage cycle", command::cycle, Repeats::whole},
    {"advance", "u until", "PLACE", "go on as far as this instruction", command::advance},
    {"finish", "fin", "", "go on until this subroutine returns", command::finish, Repeats::whole},
    {"reverse-step", "rs rsi reverse-stepi", "[N]", "undo an instruction", command::reverse_step,
     Repeats::whole},
    {"reverse-continue", "rc", "[N]", "go back to a breakpoint or a watched change",
     command::reverse_continue, Repeats::whole},
    {"history", "bt backtrace", "[N]", "the last 10 instructions, or N", command::history},
    {"who", "", "FIELD", "the instruction that last changed the field", command::who, Repeats::never,
     "wordmark"},

    {"break", "b", "[PLACE] [if TEST]", "stop before this instruction", command::set_breakpoint},
    {"tbreak", "", "[PLACE] [if TEST]", "the same, once only", command::set_temporary_breakpoint},
    {"watch", "w", "FIELD [if TEST]", "stop when the field or its word marks change", command::watch,
     Repeats::never, "wordmark"},
    {"delete", "d", "[N...]", "remove these breakpoints, or all", command::remove},
    {"disable", "dis", "[N...]", "keep them, but pass them by", command::disable},
    {"enable", "", "[N...]", "stop at them again", command::enable},
    {"info", "i", "SUBJECT", "breakpoints, display, registers, labels or record", command::info,
     Repeats::never, "breakpoints registers labels record"},

    {"print", "p", "FIELD", "the field, as stored and as a number", command::print},
    {"display", "", "[FIELD]", "the same at every stop", command::display},
    {"undisplay", "", "[N...]", "remove these displays, or all", command::undisplay},
    {"dump", "x", "[FIELD]", "storage, with its word marks", command::dump},
    {"list", "l", "[PLACE]", "the source", command::list, Repeats::without_arguments},
    {"disassemble", "disas", "[PLACE]", "the instructions as they now stand", command::disassemble},
    {"registers", "reg regs", "", "registers, indicators, switches and time", command::registers},

    {"set", "", "FIELD = VALUE", "alter a field, a register or a word mark", command::set, Repeats::never,
     "wordmark"},
    {"plant", "", "PLACE | UNIT", "plant bad parity, or a fault in a unit", command::plant, Repeats::never,
     "a-register op-register logic storage"},
    {"sense", "", "[LETTERS [on|off]]", "turn sense switches", command::sense},
    {"mount", "", "MEDIUM [N] [FILE]", "put on a tape or a pack, or add cards", command::mount,
     Repeats::never, "cards tape write-tape scratch-tape disk write-disk scratch-disk"},

    {"reload", "", "", "assemble again, keeping the breakpoints", command::reload},
    {"echo", "", "TEXT", "say this", echo},
    {"help", "h", "[COMMAND]", "this list, or more about a command or an instruction", command::help},
    {"quit", "q exit", "", "end the run, keeping its output", quit},
});

/// Commands of gdb and SimH that we lack, and what does their work here.
constexpr auto counterparts = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"where frame", "'history' shows how the machine got here"},
    {"condition", "'break PLACE if TEST' sets one with its condition"},
    {"ignore", "'continue N' goes on to the Nth stop"},
    {"clear nobreak", "'delete' removes breakpoints"},
    {"reverse-next rn", "'reverse-step' undoes an instruction"},
    {"jump", "'set $I = PLACE' says where to go on"},
    {"examine", "'print' and 'dump' show storage"},
    {"deposit", "'set' alters storage"},
    {"boot go", "'run' presses LOAD, and 'continue' START"},
    {"attach att", "'mount' puts on a tape, a pack or cards"},
});

bool is_among(std::string_view word, std::string_view words) {
    return fmt::format(" {} ", words).find(fmt::format(" {} ", word)) != std::string::npos;
}

bool is_called(const Command& command, std::string_view word) {
    return command.name == word || is_among(word, command.aliases);
}

std::string advice_for(const std::string& word) {
    for (const auto& [words, advice] : counterparts) {
        if (is_among(word, words)) return std::string(advice);
    }
    NearestWord nearest(word);
    for (const Command& command : command_table) nearest.offer(command.name);
    return nearest.word() ? "did you mean " + *nearest.word() + '?' : "'help' lists them";
}

std::vector<std::string_view> names_beginning(std::string_view word) {
    std::vector<std::string_view> names;
    for (const Command& command : command_table) {
        if (command.name.starts_with(word)) names.push_back(command.name);
    }
    return names;
}

}  // namespace

std::span<const Command> commands() { return command_table; }

const Command* find_command(std::string_view word) {
    for (const Command& command : command_table) {
        if (is_called(command, word)) return &command;
    }
    const auto longer = names_beginning(word);
    return longer.size() == 1 ? &*std::ranges::find(command_table, longer.front(), &Command::name) : nullptr;
}

const Command& read_command(Arguments& arguments) {
    const auto word = arguments.word();
    if (!word) arguments.expected("a command");
    if (const Command* command = find_command(word->text)) return *command;
    if (const auto longer = names_beginning(word->text); !longer.empty())
        throw CommandError(word->column,
                           fmt::format("'{}' could be {}", word->text, fmt::join(longer, " or ")));
    throw CommandError(word->column,
                       fmt::format("there is no command '{:.40}'; {}", word->text, advice_for(word->text)));
}

}  // namespace ispra::simulator::debugger
