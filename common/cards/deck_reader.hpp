#pragma once

#include <iosfwd>
#include <optional>
#include <string>

#include "common/cards/card_text.hpp"
#include "common/characters/charset_evidence.hpp"
#include "common/text/line_reader.hpp"

namespace ispra {

/// Reads a deck file a card at a time, and tells its encoding as it goes. It looks a bounded way ahead, and
/// only at what has arrived, so it serves pipes and terminals too.
class DeckReader {
public:
    /// With no encoding `given`, the deck is taken to be in `presumed`, which for data is that of the program
    /// before it, until it shows otherwise. `notify` then hears of the choice, and of any doubt.
    DeckReader(std::istream& in, std::string file, std::optional<Charset> given, Notify notify,
               Charset presumed = Charset::pierce_a);

    /// Throws InputError at a line that is too long.
    std::optional<DeckLine> next();

    /// Waits, if it must, to learn whether another card follows.
    bool at_end() { return lines_.at_end(); }

    /// The encoding of the last card read.
    Charset charset() const { return charset_; }

private:
    void weigh(const DeckLine& line);
    void weigh_ahead();
    void announce(const DeckLine& line);
    bool at_odds() const;

    LineReader lines_;
    Notify notify_;
    Charset charset_;
    bool is_vdc_;
    std::optional<CharsetEvidence> evidence_;  ///< empty when the encoding is given
    std::int64_t first_ambiguous_line_ = 0;
    std::optional<Notice::Level> told_;
};

}  // namespace ispra
