#pragma once

#include <array>
#include <cstdint>

#include "common/machine/address.hpp"

namespace ispra::simulator::fast {

/// Decides what is worth translating, from how the program has behaved. Its choices never change a result.
class TranslationPolicy {
public:
    /// As in FastTuning.
    TranslationPolicy(int hot, int hottest) : hot_(hot), hottest_(hottest) {}

    // Each of these two is asked once for an instruction that runs outside the blocks.
    bool is_in_loader(Address at);
    bool has_become_hot(Address at);

    void note_card() { since_card_ = 0; }
    void note_untranslatable(Address at);
    void note_changed_code(int cells);

    /// Returns true when the instruction has been missed so often that it becomes irregular.
    bool note_miss(Address at);
    bool is_irregular(Address at) const;

    /// Whether what has been learnt of the program seems out of date, as after an overlay.
    bool wants_fresh_start() const { return is_stale_ && since_fresh_start_ > patience_; }
    void start_afresh();

    /// Whether it is time to look for blocks that deserve native code, after this many more instructions in
    /// blocks.
    bool wants_sweep(int instructions) {
        return hottest_ != 0 && (since_sweep_ += instructions) >= sweep_interval_;
    }
    void note_sweep(bool found_any);

private:
    struct Record {
        std::int16_t heat = 0;
        std::uint8_t misses = 0;
    };

    int hot_;
    int hottest_;
    std::array<Record, address_space> records_{};
    std::int64_t since_card_ = 0;  ///< instructions in the read area

    bool is_stale_ = false;
    std::int64_t since_fresh_start_ = 0;  ///< instructions outside blocks
    std::int64_t patience_ = 20'000;

    int since_sweep_ = 0;
    int sweep_interval_ = 0;
};

}  // namespace ispra::simulator::fast
