#include "simulator/fast/translation_policy.hpp"

#include <algorithm>

#include "common/machine/areas.hpp"

namespace ispra::simulator::fast {
namespace {

/// A loader's instructions arrive on the cards, so the read area is translated only if this many run there
/// after a card has been read.
constexpr int longest_loader_loop = 2000;

/// After this many, an instruction gets a general step.
constexpr int most_misses = 16;

/// The heat of an instruction that could not be translated, so that it is not tried again soon.
constexpr std::int16_t chilled = -2000;

/// More changed cells of code than a program would alter in one store.
constexpr int overlay_size = 16;

/// In instructions outside blocks. The wait grows to this, in case starting afresh does not help.
constexpr std::int64_t most_patience = 2'000'000;

/// About how many instructions the hot blocks of a program have together.
constexpr int sweep_blocks = 20;

}  // namespace

bool TranslationPolicy::is_in_loader(Address at) {
    return at < read_area + card_columns && ++since_card_ <= longest_loader_loop;
}

bool TranslationPolicy::has_become_hot(Address at) {
    ++since_fresh_start_;
    std::int16_t& heat = records_[at.value()].heat;
    if (++heat < hot_) return false;
    heat = 0;
    return true;
}

void TranslationPolicy::note_untranslatable(Address at) {
    records_[at.value()].heat = chilled;
    is_stale_ = true;
}

void TranslationPolicy::note_changed_code(int cells) { is_stale_ = is_stale_ || cells > overlay_size; }

bool TranslationPolicy::note_miss(Address at) {
    return !is_irregular(at) && ++records_[at.value()].misses == most_misses;
}

bool TranslationPolicy::is_irregular(Address at) const { return records_[at.value()].misses == most_misses; }

void TranslationPolicy::start_afresh() {
    if (wants_fresh_start()) patience_ = std::min(2 * patience_, most_patience);
    records_.fill({});
    is_stale_ = false;
    since_fresh_start_ = 0;
}

/// Sweeps grow rarer while they find nothing.
void TranslationPolicy::note_sweep(bool found_any) {
    const int shortest = hottest_ * sweep_blocks;
    sweep_interval_ = found_any ? shortest : std::clamp(2 * sweep_interval_, shortest, 32 * shortest);
    since_sweep_ = 0;
}

}  // namespace ispra::simulator::fast
