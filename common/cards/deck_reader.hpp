#pragma once

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>

#include "common/cards/card_text.hpp"
#include "common/characters/charset_evidence.hpp"
#include "common/text/line_reader.hpp"

namespace ispra {

/// Reads a deck file of any form a card at a time, and tells its encoding as it goes. It looks a bounded way
/// ahead, and only at what has arrived, so it serves pipes and terminals too.
class DeckReader {
public:
    /// With no encoding `given`, the deck is taken to be in `presumed`, which for data is that of the program
    /// before it, until it shows otherwise. `notify` then hears of the choice, and of any doubt.
    DeckReader(std::istream& in, std::string file, std::optional<Charset> given, Notify notify,
               Charset presumed = Charset::pierce_a);

    /// Throws InputError at a line that is too long, or a damaged card image.
    std::optional<DeckLine> next();

    /// The same into a line that is used again and again, which saves allocating. False at the end.
    bool next(DeckLine& line);

    /// Leaves tabs as they are, for a source. Otherwise they become blanks, with one warning.
    void keep_tabs() { keeps_tabs_ = true; }

    /// Waits, if it must, to learn whether another card follows.
    bool at_end();

    /// Whether `next` can give a card without waiting for a pipe or terminal.
    bool has_arrived();

    /// The encoding of the last card read.
    Charset charset() const { return charset_; }

    /// The form of the cards read so far.
    CardForm form() const { return form_; }

private:
    class Bytes;

    void start();
    bool next_image(DeckLine& line);
    void tidy(DeckLine& line);
    void weigh_length(const DeckLine& line);
    void tell(Notice::Level level, Place place, std::string message) const;
    void weigh(const DeckLine& line);
    void weigh_ahead();
    void announce(const DeckLine& line);
    bool at_odds() const;

    std::shared_ptr<Bytes> bytes_;
    LineReader lines_;
    Notify notify_;
    Charset charset_;
    bool is_vdc_;
    std::optional<CharsetEvidence> evidence_;  ///< empty when the encoding is given
    std::int64_t first_ambiguous_line_ = 0;
    std::optional<Notice::Level> told_;
    int revision_told_ = -1;
    int revision_taken_ = -1;  ///< the one that `charset_` follows
    CardForm form_ = CardForm::text;
    std::int64_t images_read_ = 0;
    bool started_ = false;
    bool keeps_tabs_ = false;
    bool told_of_tabs_ = false;
    bool told_of_length_ = false;
};

}  // namespace ispra
