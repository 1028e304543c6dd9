#pragma once

#include <bitset>
#include <optional>
#include <vector>

#include "simulator/fast/blocks/interpreter.hpp"
#include "simulator/fast/blocks/translator.hpp"
#include "simulator/fast/device_fetches.hpp"
#include "simulator/fast/fast_engine.hpp"
#include "simulator/fast/translation_policy.hpp"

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
    bool can_enter_block() const;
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
    void start_afresh();

    FastTuning tuning_;
    fast::TranslationPolicy policy_;
    fast::BlockCache cache_;
    fast::Interpreter interpreter_{cpu, cache_.context};
    fast::DeviceFetches device_fetches_;
    std::optional<fast::Translator> translator_;
    Traps traps_;
    std::bitset<address_space> is_trap_;
    std::vector<Counts> counts_;  ///< by address; empty unless they are wanted
};

}  // namespace ispra::simulator
