#pragma once

#include <vector>

#include "simulator/fast/slot.hpp"

namespace ispra::simulator {

/// Runs a processor from a cache of decoded instructions, with the same results as stepping it.
class FastEngine {
public:
    explicit FastEngine(Processor& cpu, fast::Vectors vectors = fast::best_vectors());

    /// Whether the processor can be run this way at present.
    bool is_usable() const;

    /// Runs until the machine stops, or has done `instructions`, or is seen to have used up `time`.
    std::optional<Stop> run(std::int64_t instructions, Cycles time);

private:
    std::int64_t run_handlers(std::int64_t instructions);

    Processor& cpu_;
    std::vector<fast::Slot> slots_;  ///< one for each position
};

}  // namespace ispra::simulator
