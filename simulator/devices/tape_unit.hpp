#pragma once

#include <optional>

#include "common/media/tape_image.hpp"
#include "common/text/errors.hpp"
#include "simulator/devices/device.hpp"
#include "simulator/devices/movement.hpp"

namespace ispra::simulator {

enum class Density : std::uint16_t { low = 200, high = 556 };  ///< frames to the inch

/// How a tape unit is set up, whatever is mounted on it.
struct TapeSettings {
    Density density = Density::high;
    /// Writing past this many feet reaches the end-of-reel marker. Without it a reel has no end.
    std::optional<int> reel_feet;
    /// Records are filled out to a multiple of this many frames, as on a machine that works in words.
    int word_length = 1;
    /// A tape mark has even parity, so reading one in binary is an error, unless the machine overlooks it.
    bool checks_mark_parity = true;
    /// For messages: what the machine turns on when a read finds blank tape.
    const char* error_indicator = "the tape error indicator";
};

/// A 729 model II.
class TapeUnit {
public:
    explicit TapeUnit(int number) : number_(number) {}

    TapeSettings settings;

    /// From the start of a read to its first character, as on IBM's reference card.
    static constexpr Microseconds read_start_time{10'500};

    /// `notify` hears of it the first time that a read finds blank tape.
    void mount(TapeImage reel, Protection protection, Notify notify = {});
    bool is_ready() const { return reel_.has_value(); }

    /// Null unless it is ready.
    Medium* medium() { return reel_ ? &reel_->medium() : nullptr; }
    Protection protection() const { return protection_; }
    MovementWatcher watcher;

    // Each of these throws DeviceFault unless the unit is ready, and the reel writable if it writes.

    TapeBlock read(Parity parity);
    void write(std::span<const Character> frames, Parity parity);
    void write_mark();
    void erase();
    void backspace();
    void rewind();
    void unload();

    bool was_unloaded() const { return was_unloaded_; }
    bool past_end_of_reel() const;
    std::uint64_t blocks_passed() const { return reel_ ? reel_->blocks_passed() : 0; }
    Microseconds time() const { return time_; }

private:
    void tell_of(Movement::Kind kind) const {
        watcher.tell(kind, static_cast<std::int64_t>(reel_->blocks_passed()));
    }
    void meet_blank_tape();
    TapeImage& ready_reel();
    TapeImage& writable_reel();
    std::span<const Character> whole_words(std::span<const Character> frames, Character fill);
    std::int64_t block_length(std::size_t frames) const;
    void pass(std::size_t frames, Microseconds start_and_stop);

    int number_;
    std::optional<TapeImage> reel_;
    Protection protection_ = Protection::read_only;
    Notify notify_;
    bool was_unloaded_ = false;
    std::int64_t position_ = 0;  ///< from the load point, in frames
    int blank_reads_ = 0;        ///< since the tape was last at the load point
    Characters padded_;
    Microseconds time_{};
};

}  // namespace ispra::simulator
