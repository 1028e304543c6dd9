#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "simulator/fast/fields/vectors.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// Where a run must return to its caller. They cost nothing until they are reached.
struct Traps {
    /// It returns before an instruction at one of these, even its first.
    std::vector<Address> instructions = {};
    /// It returns before any instruction that might store here, unless that one works a device.
    std::vector<Positions> watched = {};

    bool operator==(const Traps&) const = default;
};

/// What the instruction at one address has done.
struct InstructionCounts {
    Address address;
    Counts counts;
};

/// Any values give the same results. Tests use small ones, so that short programs are translated too.
struct FastTuning {
    fast::Vectors vectors = fast::best_vectors();
    int hot = 8;             ///< how often an instruction runs before it is translated
    int longest_block = 64;  ///< in instructions
    /// How often a block runs before it gets native code, where the host allows that. Zero means never.
    int hottest = 1000;
};

/// Runs a processor from translations of its hot code, with the same results as stepping it. Storage and
/// registers may be changed freely between runs.
class FastEngine {
public:
    explicit FastEngine(Processor& cpu, FastTuning tuning = {});
    FastEngine(const FastEngine&) = delete;
    FastEngine& operator=(const FastEngine&) = delete;
    ~FastEngine();

    /// Whether the processor can be run this way at present.
    bool is_usable() const;

    /// Runs until the machine stops, or has done `instructions`, or is seen to have used up `time`.
    std::optional<Stop> run(std::int64_t instructions, Cycles time);

    /// For a device's adapter to call. The run returns as soon as that instruction is complete.
    void end_run();

    void set_traps(const Traps& traps);

    /// Whether the last run ended at a trap.
    bool is_trapped() const;

    /// From now on, counts each instruction by its address.
    void count_by_address();

    /// Those that have run since it was last asked, in order of address. A halt counts. An instruction that
    /// ended in an error stop adds only its cycles.
    std::vector<InstructionCounts> take_counts();

    /// How many instructions were left to their definitions, apart from halts and those that work a device.
    std::int64_t fallbacks() const;

private:
    class Dispatcher;
    std::unique_ptr<Dispatcher> dispatcher_;
};

}  // namespace ispra::simulator
