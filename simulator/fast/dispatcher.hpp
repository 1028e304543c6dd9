#pragma once

#include <array>
#include <optional>
#include <vector>

#include "simulator/fast/blocks/interpreter.hpp"
#include "simulator/fast/blocks/translator.hpp"
#include "simulator/fast/device_fetches.hpp"
#include "simulator/fast/fast_engine.hpp"

namespace ispra::simulator {

/// Chooses, for each instruction, between a block, the interpreter and the operation's definition.
class FastEngine::Dispatcher {
public:
    Dispatcher(Processor& processor, FastTuning tuning);

    std::optional<Stop> run(std::int64_t instructions, Cycles time);
    void set_traps(const Traps& traps);
    void count_by_address();
    std::vector<InstructionCounts> take_counts();

    Processor& cpu;
    bool is_ending = false;
    bool is_trapped = false;
    std::int64_t fallbacks = 0;

private:
    /// What has been seen of the instruction at one position.
    struct Record {
        std::int16_t heat = 0;
        std::uint8_t misses = 0;
        bool is_trap = false;
    };

    bool can_enter_block() const;
    void make_native_if_due(int instructions);
    bool run_blocks(std::int64_t instructions);
    const Fetched* known_device_instruction();
    std::optional<Stop> work_device(const Fetched& fetched);
    void count_since(Counts before, Address at);
    std::optional<Stop> run_one(bool may_translate);
    bool is_watched(const Fetched* fetched) const;
    void translate(const Fetched& fetched, fast::Handler general, bool may_begin);
    void follow_translation(bool completed);
    void end_translation();
    std::optional<Stop> carry_out(const Fetched* fetched, fast::Handler general);
    Stop take_interruption();
    void absorb_definition();
    void settle(Positions stored);
    void start_afresh_if_due();
    void start_afresh();

    FastTuning tuning_;
    fast::BlockCache cache_;
    fast::Interpreter interpreter_{cpu, cache_.context};
    fast::DeviceFetches device_fetches_;
    std::optional<fast::Translator> translator_;
    std::array<Record, address_space> records_{};
    Traps traps_;
    std::int64_t since_card_ = 0;  ///< instructions in the read area
    std::vector<Counts> counts_;   ///< by address; empty unless they are wanted
    int since_native_sweep_ = 0;   ///< instructions in blocks
    int sweep_interval_ = 0;

    /// What has been learnt of the program seems out of date, as after an overlay.
    bool is_stale_ = false;
    std::int64_t since_fresh_start_ = 0;  ///< instructions outside blocks
    std::int64_t patience_ = 20'000;
};

}  // namespace ispra::simulator
