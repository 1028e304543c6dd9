#include "simulator/run/any_run.hpp"

namespace ispra::simulator {

Stop AnyRun::run_to_end() {
    Stop stop = *advance();
    finish(stop);
    return stop;
}

std::optional<Stop> AnyRun::advance(std::int64_t instructions) {
    const std::int64_t limit = description().instruction_limit;
    const std::int64_t done = progress().instructions;
    const std::int64_t pause = instructions < limit - done ? done + instructions : limit;
    std::optional<Stop> end = is_loaded() ? std::nullopt : load();
    if (end) end = carry_on(*end);
    while (!end) {
        const Stop stop = start(pause);
        if (stop.cause == Cause::instruction_limit && pause < limit) return std::nullopt;
        end = carry_on(stop);
    }
    return end;
}

}  // namespace ispra::simulator
