#pragma once

#include <memory>

#include "simulator/devices/device.hpp"
#include "simulator/devices/hopper.hpp"
#include "simulator/devices/stackers.hpp"

namespace ispra::simulator {

enum class CardMode : std::uint8_t { bcd, column_binary };

/// How a card that is read or punched in column binary stands in a deck file.
enum class BinaryCardText : std::uint8_t {
    two_glyphs,  ///< SimH's form, two glyphs to a column
    as_punched,  ///< like any other card: text if its holes happen to be BCD, and otherwise raw
};

/// The read feed of the 1402.
class CardReader {
public:
    /// Puts cards behind any that are already in the hopper.
    void load(std::unique_ptr<Hopper> cards) { hopper_.add(std::move(cards)); }
    void empty_hopper() { hopper_.clear(); }

    /// Takes the next card out of the hopper by hand.
    std::optional<DeckLine> take_unread() { return hopper_.take(); }
    void set_binary_text(BinaryCardText form) { binary_text_ = form; }

    /// Throws DeviceFault if the hopper is empty, and InputError if the line is no card.
    Card read(CardMode mode);

    /// The quick way to read in BCD. It returns false if the card is not plain text, and `read` must then
    /// follow.
    bool read_text(CardCharacters& characters);

    /// False if the card last read came from plain text, and so has a character in every column.
    bool may_have_any_holes() const { return any_holes_; }

    bool is_empty() { return hopper_.is_empty(); }

    /// Whether a card has been read and none is left behind it.
    bool last_card() { return cards_read_ > 0 && hopper_.is_empty(); }

    /// Whether the card last read in BCD had a hole that spoilt a character. Asking resets it.
    bool take_error() { return std::exchange(error_, false); }
    bool has_error() const { return error_; }

    CardInTransit& stackers() { return in_transit_; }

    /// Where the card last read came from, and its encoding.
    Charset charset() const { return line_.charset; }
    const Place& place() const { return line_.place; }
    std::int64_t cards_read() const { return cards_read_; }

    /// At 800 cards a minute.
    static constexpr Microseconds cycle{75'000};
    Microseconds time() const { return cards_read_ * cycle; }

private:
    void take_line();
    void pass_on();

    Decks hopper_;
    BinaryCardText binary_text_ = BinaryCardText::two_glyphs;
    CardInTransit in_transit_{Stacker::normal_read};
    DeckLine line_;
    bool is_line_waiting_ = false;  ///< `read_text` has taken it from the hopper
    std::int64_t cards_read_ = 0;
    bool error_ = false;
    bool any_holes_ = false;
};

}  // namespace ispra::simulator
