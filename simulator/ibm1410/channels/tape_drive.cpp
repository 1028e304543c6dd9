#include "simulator/ibm1410/channels/tape_drive.hpp"

#include <utility>

#include "simulator/ibm1410/channels/exchange.hpp"

namespace ispra::ibm1410 {
namespace {

/// Three and a half inches more than the usual gap, at 75 inches a second.
constexpr Time long_gap_time = std::chrono::milliseconds(47);

/// What a backspace spends on it. A rewind of a few inches would otherwise take no time.
constexpr Time reversing_time = std::chrono::milliseconds(46);

}  // namespace

TapeDrive::Reading TapeDrive::read(Parity parity) {
    TapeBlock block;
    const Time length = time_taken(unit_, [&] { block = unit_.read(parity); });
    erases_ = false;
    is_on_blank_tape_ = block.kind == TapeBlock::Kind::end;
    if (is_on_blank_tape_) return {block, blank_tape_time};

    const std::uint64_t index = unit_.blocks_passed() - 1;
    const Written written = index < written_.size() ? written_[index] : Written{};
    if (!block.parity) block.parity = written.parity;
    // The erase head is ahead of the write head, and so spoils whatever follows the last block written.
    const bool is_half_erased = !written_.empty() && index == written_.size();
    const bool is_garbled =
        block.kind == TapeBlock::Kind::record && (is_half_erased || block.parity.value_or(parity) != parity);
    const Time erased = written.follows_long_gap ? long_gap_time : Time{};
    return {block, erased + length, erased + simulator::TapeUnit::read_start_time, is_garbled};
}

Time TapeDrive::write(std::span<const Character> frames, Parity parity) {
    const Time length = time_taken(unit_, [&] { unit_.write(frames, parity); });
    return length + note_written(parity);
}

Time TapeDrive::write_mark() {
    const Time length = time_taken(unit_, [&] { unit_.write_mark(); });
    return length + note_written(Parity::even);
}

Time TapeDrive::backspace() {
    const Time length = time_taken(unit_, [&] { unit_.backspace(); });
    return length + leave_blank_tape();
}

Time TapeDrive::rewind() {
    const Time start = unit_.blocks_passed() > 0 ? reversing_time : Time{};
    return start + time_taken(unit_, [&] { unit_.rewind(); }) + leave_blank_tape();
}

void TapeDrive::erase() {
    unit_.erase();
    erases_ = true;
}

void TapeDrive::unload() {
    unit_.unload();
    written_.clear();
    leave_blank_tape();
}

/// Gives the time that went in erasing.
Time TapeDrive::note_written(Parity parity) {
    written_.resize(unit_.blocks_passed());
    written_.back() = {parity, std::exchange(erases_, false)};
    is_on_blank_tape_ = false;
    return written_.back().follows_long_gap ? long_gap_time : Time{};
}

Time TapeDrive::leave_blank_tape() {
    erases_ = false;
    return std::exchange(is_on_blank_tape_, false) ? blank_tape_time : Time{};
}

}  // namespace ispra::ibm1410
