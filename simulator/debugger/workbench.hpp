#pragma once

#include "simulator/debugger/breakpoints.hpp"
#include "simulator/debugger/display.hpp"
#include "simulator/debugger/journal.hpp"
#include "simulator/debugger/surroundings.hpp"

namespace ispra::simulator::debugger {

/// All that the commands work on.
struct Workbench {
    Workbench(Machine& debugged, const SourceMap& its_source, Surroundings given);

    Machine& machine;
    Processor& cpu = machine.cpu;
    const SourceMap& source;
    Surroundings surroundings;
    Names names{source, cpu.storage};
    Display display{source, surroundings.shown_charset};

    Breakpoints breakpoints;
    std::optional<Journal> journal;        ///< from the LOAD key on
    std::optional<Stop> latest_stop;       ///< if the run, as far as it has ever got, ends in one
    std::optional<std::size_t> list_from;  ///< where a bare `list` goes on
    bool has_quit = false;

    /// Throws CommandError if nothing has been loaded.
    Journal& loaded();

    /// Before anything that would make the run go differently. Says what is lost.
    void forget_ahead();

    /// The instruction that comes next, as a line of the reply.
    void say_position();

    template <typename... Values>
    void say(fmt::format_string<Values...> format, Values&&... values) {
        write(fmt::format(format, std::forward<Values>(values)...) + '\n');
    }

    void write(std::string_view lines) const;
};

}  // namespace ispra::simulator::debugger
