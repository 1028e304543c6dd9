#pragma once

#include "simulator/debugger/commands/display.hpp"
#include "simulator/debugger/commands/options.hpp"
#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {

/// All that the commands work on: the control of the run, and the means of putting its answers into words.
struct CommandContext : RunControl {
    CommandContext(std::unique_ptr<Target> debugged, const SourceMap& its_source, DebuggerOptions given);

    DebuggerOptions options;
    Display display{source, options.shown_charset};
    std::optional<std::size_t> list_from;  ///< where a bare `list` goes on
    bool has_quit = false;
    std::unique_ptr<CommandContext> successor;  ///< after `reload`, the context for the next command

    /// Throws CommandError if that command means nothing on this machine.
    void require_command(std::string_view command) const;

    /// Before anything that would make the run go differently. Says what is lost.
    void forget_ahead();

    /// Says so if it takes a number for a line.
    Field read_place(Arguments& arguments);

    /// The instruction that comes next, as a line of the reply.
    void say_position();

    /// A field or a register, as `print` shows it. `prefix` begins the first line.
    void say_value(std::string_view typed, const Operand& variable, std::string_view prefix = {});
    void say_display(const Displayed& displayed);

    /// Those of the program that the machine stands in.
    void say_displays();

    template <typename... Values>
    void say(fmt::format_string<Values...> format, Values&&... values) {
        write(fmt::format(format, std::forward<Values>(values)...) + '\n');
    }

    void write(std::string_view lines) const;
};

}  // namespace ispra::simulator::debugger
