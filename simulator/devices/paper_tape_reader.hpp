#pragma once

#include <deque>
#include <optional>

#include "common/characters/charset.hpp"
#include "common/text/line_reader.hpp"
#include "simulator/devices/device.hpp"

namespace ispra::simulator {

/// The 1011. Its tape is text, as the control panel would deliver it: a glyph for each character, and a line
/// end for each end-of-record character.
class PaperTapeReader {
public:
    /// The stream must outlast the reading.
    void mount(std::istream& tape, std::string name, Charset charset);

    /// Whether any tape is left to read.
    bool is_ready() { return !record_.empty() || (lines_ && !lines_->at_end()); }

    /// Starts the tape, which goes on from wherever it stopped. Throws DeviceFault unless the reader is
    /// ready, and InputError at a glyph that is no character.
    void start();

    bool at_end_of_record() const { return record_.empty(); }

    /// The next character, which must come before the end of the record.
    Character read();

    /// At 500 characters a second.
    Microseconds time() const { return frames_ * Microseconds(2'000); }

private:
    std::optional<LineReader> lines_;
    Charset charset_ = Charset::pierce_a;
    std::deque<Character> record_;  ///< what is left of it
    std::int64_t frames_ = 0;
};

}  // namespace ispra::simulator
