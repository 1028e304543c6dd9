#pragma once

#include <map>
#include <memory>

#include "simulator/machine/machine.hpp"
#include "simulator/simh/commands.hpp"

namespace ispra::simulator::simh {

/// Runs a machine as far as a stop or a breakpoint. It has a fast engine of its own, for the traps and so
/// that the processor can be refitted; the machine itself must have Engine::cycle.
class Breakpoints {
public:
    Breakpoints(Machine& machine, Engine engine);
    Breakpoints(const Breakpoints&) = delete;
    Breakpoints& operator=(const Breakpoints&) = delete;
    ~Breakpoints();

    /// `command` must outlast this.
    void set(Address address, const Break& command) { points_[address] = {&command.actions, command.count}; }
    void clear(Address address) { points_.erase(address); }

    /// Gives the processor another size or other features, and keeps all that it holds.
    void refit(Model model);

    /// Gives the stop, or the actions of the breakpoint that was reached.
    std::variant<Stop, const Commands*> run(std::int64_t limit);

private:
    struct Point {
        const Commands* actions = nullptr;
        std::int64_t arrivals_left = 0;
        std::int64_t reached_after = -1;  ///< how many instructions; it holds the machine only once there
    };

    const Commands* arrive();
    FastEngine* ready_engine();

    Machine& machine_;
    Engine engine_;
    std::unique_ptr<FastEngine> fast_;
    std::map<Address, Point> points_;
};

}  // namespace ispra::simulator::simh
