#include "simulator/devices/tape_unit.hpp"

#include <utility>

#include <fmt/core.h>

namespace ispra::simulator {
namespace {

// From IBM's reference card, for the 729 II.
constexpr Microseconds write_start_time{7'500};
constexpr Microseconds backspace_time{46'000};
constexpr Microseconds full_rewind_time{72'000'000};
constexpr int full_reel_inches = 2400 * 12;

constexpr int most_blank_reads = 1000;

constexpr Microseconds frame_time(Density density) {
    return Microseconds(density == Density::high ? 24 : 67);
}
constexpr std::int64_t per_inch(Density density) { return static_cast<std::int64_t>(density); }

}  // namespace

void TapeUnit::mount(TapeImage reel, Protection protection, Notify notify) {
    if (reel_) reel_->medium().flush();
    reel_ = std::move(reel);
    protection_ = protection;
    notify_ = std::move(notify);
    position_ = blank_reads_ = 0;
}

TapeBlock TapeUnit::read(Parity parity) {
    TapeBlock block = ready_reel().read();
    if (block.kind == TapeBlock::Kind::end) {
        meet_blank_tape();
        return block;
    }
    pass(block.frames.size(), read_start_time);
    tell_of(Movement::Kind::read);
    block.frames = whole_words(block.frames, parity == Parity::even ? digit(0) : blank);
    return block;
}

void TapeUnit::write(std::span<const Character> frames, Parity parity) {
    frames = whole_words(frames, parity == Parity::even ? alternate_blank : blank);
    writable_reel().write(frames, parity);
    pass(frames.size(), write_start_time);
    tell_of(Movement::Kind::write);
}

void TapeUnit::write_mark() {
    writable_reel().write_mark();
    pass(0, write_start_time);
    tell_of(Movement::Kind::write_mark);
}

/// An image has no bad spots to pass over, so nothing is recorded.
void TapeUnit::erase() {
    writable_reel();
    time_ += write_start_time;
}

void TapeUnit::backspace() {
    if (ready_reel().blocks_passed() == 0) return;
    const std::size_t frames = reel_->backspace();
    position_ = std::max<std::int64_t>(0, position_ - block_length(frames));
    time_ +=
        backspace_time + read_start_time + static_cast<std::int64_t>(frames) * frame_time(settings.density);
    tell_of(Movement::Kind::backspace);
}

void TapeUnit::rewind() {
    ready_reel().rewind();
    blank_reads_ = 0;
    time_ += full_rewind_time * (std::exchange(position_, 0) / per_inch(settings.density)) / full_reel_inches;
    tell_of(Movement::Kind::rewind);
}

void TapeUnit::unload() {
    rewind();
    reel_->medium().flush();
    tell_of(Movement::Kind::unload);
    reel_.reset();
    was_unloaded_ = true;
}

bool TapeUnit::past_end_of_reel() const {
    return settings.reel_feet && position_ >= per_inch(settings.density) * 12 * *settings.reel_feet;
}

/// A program that ignores the error would read for ever. On a real unit the tape would run off its reel.
void TapeUnit::meet_blank_tape() {
    if (++blank_reads_ > most_blank_reads) {
        throw DeviceFault(DeviceFault::Kind::not_ready, {Unit::Kind::tape, number_},
                          fmt::format("tape unit {} has run off its reel, after {} reads of blank tape",
                                      number_, most_blank_reads));
    }
    const Notify notify = std::exchange(notify_, {});
    if (!notify) return;
    const std::string where = reel_->blocks_passed() == 0
                                  ? "this tape is blank"
                                  : fmt::format("the tape is blank after record {}", reel_->blocks_passed());
    notify({Notice::Level::warning,
            {reel_->medium().name()},
            fmt::format("{}, so a read on unit {} stores nothing and turns on {}", where, number_,
                        settings.error_indicator)});
}

TapeImage& TapeUnit::ready_reel() {
    if (is_ready()) return *reel_;
    throw DeviceFault(
        DeviceFault::Kind::not_ready, {Unit::Kind::tape, number_},
        fmt::format("tape unit {} {}", number_, was_unloaded_ ? "has been unloaded" : "has no tape"));
}

TapeImage& TapeUnit::writable_reel() {
    TapeImage& reel = ready_reel();
    if (protection_ == Protection::writable) return reel;
    throw DeviceFault(DeviceFault::Kind::write_protected, {Unit::Kind::tape, number_},
                      fmt::format("tape unit {} is read-only", number_));
}

std::span<const Character> TapeUnit::whole_words(std::span<const Character> frames, Character fill) {
    const auto word = static_cast<std::size_t>(settings.word_length);
    if (word == 1 || frames.size() % word == 0) return frames;
    padded_.assign(frames.begin(), frames.end());
    padded_.resize(frames.size() + word - frames.size() % word, fill);
    return padded_;
}

/// With its gap of three quarters of an inch.
std::int64_t TapeUnit::block_length(std::size_t frames) const {
    return static_cast<std::int64_t>(frames) + per_inch(settings.density) * 3 / 4;
}

void TapeUnit::pass(std::size_t frames, Microseconds start_and_stop) {
    position_ += block_length(frames);
    time_ += start_and_stop + static_cast<std::int64_t>(frames) * frame_time(settings.density);
}

}  // namespace ispra::simulator
