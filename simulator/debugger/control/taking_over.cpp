// How RunControl finds the places of an earlier run's breakpoints in a program that has been changed.

#include <algorithm>

#include "simulator/debugger/control/moved_lines.hpp"
#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {
namespace {

bool starts_instruction(const SourceMap& source, Address address) {
    return std::ranges::any_of(source.lines_at(address), [&](const SymbolMap::Line* line) {
        return line->kind == SymbolMap::Kind::instruction && line->first == address;
    });
}

/// Looks up again what was looked up in the earlier source. Each call throws CommandError if it cannot.
class Relocator {
public:
    Relocator(const SourceMap& earlier, const RunControl& control, Charset charset)
        : earlier_(earlier),
          control_(control),
          lines_(earlier.symbols(), control.source.symbols()),
          charset_(charset) {}

    Breakpoint moved(Breakpoint breakpoint) const {
        const std::string typed = breakpoint.name.empty() ? breakpoint.typed : breakpoint.name;
        if (!typed.empty()) {
            require_first(breakpoint.program);
            const Field field = control_.find(lines_.renumbered(typed));
            breakpoint.extent = extent_for(breakpoint, field);
            breakpoint.name = field.name;
            breakpoint.typed = lines_.renumbered(breakpoint.typed);
        }
        const std::string condition = lines_.renumbered(breakpoint.condition.text());
        if (Arguments arguments(condition); !arguments.at_end())
            breakpoint.condition = Condition(arguments, control_.names, charset_);
        breakpoint.hits = 0;
        breakpoint.program = 0;
        return breakpoint;
    }

    Displayed moved(Displayed displayed) const {
        require_first(displayed.program);
        displayed.typed = lines_.renumbered(displayed.typed);
        Arguments arguments(displayed.typed);
        displayed.variable = read_variable(arguments, control_.names);
        return displayed;
    }

private:
    static void require_first(int program) {
        if (program != 0) throw CommandError(0, "it was set in a later program of the job");
    }

    Extent extent_for(const Breakpoint& old, const Field& field) const {
        if (old.kind != Breakpoint::Kind::watch) {
            if (starts_instruction(earlier_, old.extent.first) &&
                !starts_instruction(control_.source, field.address))
                throw CommandError(0, "no instruction starts at " + field.name);
            return {field.address, field.address};
        }
        if (field.length > 0) return field.declared_in(control_.storage());
        // Its length came from word marks, which are not there until the program has been loaded.
        const int rest = old.extent.length() - 1;
        if (starts_instruction(control_.source, field.address))
            return {field.address, std::min(field.address + rest, control_.storage().top())};
        return {std::max(field.address - rest, Address(0)), field.address};
    }

    const SourceMap& earlier_;
    const RunControl& control_;
    MovedLines lines_;
    Charset charset_;
};

}  // namespace

std::vector<Dropped> RunControl::take_over_from(const RunControl& earlier) {
    const Relocator relocator(earlier.sources_.empty() ? earlier.source : earlier.sources_.at(0), *this,
                              options_.charset);
    std::vector<Dropped> dropped;
    const auto move_to = [&](auto& kept, const auto& old, const std::string& title) {
        try {
            kept.push_back(relocator.moved(old));
        } catch (const CommandError& error) {
            dropped.push_back({title, error.what()});
        }
    };
    std::vector<Breakpoint> kept;
    for (const Breakpoint& breakpoint : earlier.breakpoints.all())
        move_to(kept, breakpoint, breakpoint.title());
    breakpoints.follow_on(earlier.breakpoints, std::move(kept));

    displays_.clear();
    for (const Displayed& displayed : earlier.displays_)
        move_to(displays_, displayed, fmt::format("Display {}", displayed.number));
    last_display_number_ = earlier.last_display_number_;
    return dropped;
}

}  // namespace ispra::simulator::debugger
