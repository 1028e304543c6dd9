#pragma once

#include "simulator/debugger/commands/context.hpp"

namespace ispra::simulator::debugger {

/// Reads the rest of the line, and throws CommandError before it changes anything.
using Action = void(CommandContext& context, Arguments& arguments);

struct Command {
    enum class Repeats : std::uint8_t { never, whole, without_arguments };

    std::string_view name;
    std::string_view aliases;  ///< any beginning that fits no other command will do as well
    std::string_view usage;
    std::string_view summary;
    Action* obey;
    Repeats repeats = Repeats::never;  ///< after an empty line at a terminal
    std::string_view keywords = {};    ///< that may come first among its arguments
};

std::span<const Command> commands();

/// Null unless the word means exactly one.
const Command* find_command(std::string_view word);
const Command& read_command(Arguments& arguments);

namespace command {

// running.cpp
Action run, start, start_loader, go_on, step, next, cycle, advance, finish;
// reloading.cpp
Action reload;
// reversing.cpp
Action reverse_step, reverse_continue, history, who;
// stopping.cpp
Action set_breakpoint, set_temporary_breakpoint, watch, remove, enable, disable, list_breakpoints;
// examining.cpp
Action print, dump, registers, info;
// displaying.cpp
Action display, undisplay, list_displays;
// listing.cpp
Action list, disassemble;
// altering.cpp
Action set, plant, sense;
// mounting.cpp
Action mount;
// help.cpp
Action help;

}  // namespace command

/// "Breakpoint 1 at 340 (LOOP), line 4, if TOTAL > 7".
std::string breakpoint_text(const CommandContext& context, const Breakpoint& breakpoint);

}  // namespace ispra::simulator::debugger
