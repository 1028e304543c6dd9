#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410 {

inline void wait_until(Processor& cpu, Time time) {
    if (cpu.counts.time < time) cpu.wait(time - cpu.counts.time);
}

/// The time for which a unit goes on working by itself, and is busy.
///
/// In two cases an instruction waits for the end, where the real machine would refuse it. One is a loop that
/// does nothing but retry, whose hundreds of turns would change nothing. The other is a first try that comes
/// later than `noticeable`. The clock keeps the real machine's time in both.
class Spell {
public:
    Spell() = default;
    Spell(Time start, Time length, Time noticeable = std::chrono::microseconds(500))
        : noticed_until_(start + noticeable), end_(start + length) {}

    Time end() const { return end_; }

    /// If it answers no, the processor has waited for the end.
    bool refuses(Processor& cpu);

private:
    Time noticed_until_{};
    Time end_{};
    std::optional<Address> refused_;  ///< the instruction that was last refused
    std::int64_t refused_at_ = 0;     ///< the count of instructions then
};

}  // namespace ispra::ibm1410
