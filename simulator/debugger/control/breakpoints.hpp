#pragma once

#include "simulator/debugger/control/values.hpp"
#include "simulator/debugger/history/journal.hpp"

namespace ispra::simulator::debugger {

/// A breakpoint, or a watchpoint.
struct Breakpoint {
    enum class Kind : std::uint8_t { lasting, temporary, watch };

    Kind kind = Kind::lasting;
    std::string name;  ///< empty if it was set on a bare address, and so applies to the loader too
    Extent extent;
    bool word_marks_only = false;
    Condition condition;
    int number = 0;
    bool enabled = true;
    std::int64_t hits = 0;
    std::string typed = {};  ///< a watchpoint's field, as it was written
    int program = 0;         ///< of a job, in which `name` was looked up

    /// "Breakpoint 1", "Watchpoint 2".
    std::string title() const;
};

class Breakpoints {
public:
    /// Gives it the next number.
    const Breakpoint& add(Breakpoint breakpoint);

    /// Goes on from the numbers that `earlier` gave, with these of its breakpoints.
    void follow_on(const Breakpoints& earlier, std::vector<Breakpoint> kept);

    /// Null if there is none.
    Breakpoint* find(std::int64_t number);
    void remove(int number);
    const std::vector<Breakpoint>& all() const { return all_; }

    /// Those that stop the machine before its next instruction. Temporary ones are used up.
    std::vector<Breakpoint> reached(const State& state, const MachineView& machine);

    /// The watchpoints on what `entry` changed. `machine` is as the entry left it.
    std::vector<Breakpoint> touched(const Entry& entry, const MachineView& machine);

    /// For a quick run that must stop wherever those two would find any. It counts no hits.
    Lookout lookout() const;

private:
    template <typename Test>
    std::vector<Breakpoint> hit(Test applies);

    std::vector<Breakpoint> all_;
    int last_number_ = 0;
};

}  // namespace ispra::simulator::debugger
