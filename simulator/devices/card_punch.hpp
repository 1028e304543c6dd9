#pragma once

#include "simulator/devices/card_reader.hpp"

namespace ispra::simulator {

/// The punch feed of the 1402. Each cycle punches one card, and draws the next past the punch-feed-read
/// brushes.
class CardPunch {
public:
    void set_charset(Charset charset) { charset_ = charset; }
    void set_binary_text(BinaryCardText form) { binary_text_ = form; }

    /// Puts cards in the feed. Blank ones follow them without end, and a blank one goes ahead of them, which
    /// is kept only if something is punched in it.
    void load(std::unique_ptr<Hopper> cards);

    /// Adds the holes of `pattern` to any that the card under the punches has.
    void punch(const Card& pattern, CardMode mode);

    /// The same in BCD, and quicker.
    void punch_characters(const CardCharacters& characters);

    /// Throws DeviceFault unless the next cycle will draw one of the loaded cards past the brushes.
    void require_card_to_read();

    /// The card that passed the brushes in the last cycle, and will be punched in the next.
    Card card_read() const { return next_card_.value_or(Card{}); }

    /// Whether a hole was punched twice, or a column made no character. Asking resets it.
    bool take_error() { return std::exchange(error_, false); }

    /// Sends the last card punched to its pocket, and after it any card that was read and not punched.
    void run_out();

    CardInTransit& stackers() { return in_transit_; }
    std::int64_t cards_punched() const { return cards_punched_; }

    /// At 250 cards a minute.
    Microseconds time() const { return cycles_ * Microseconds(240'000); }

private:
    void punch_loaded_card(const Card& pattern, CardMode mode);
    void eject(const Card& card, CardMode mode);

    Charset charset_ = Charset::pierce_a;
    BinaryCardText binary_text_ = BinaryCardText::two_glyphs;
    std::unique_ptr<Hopper> hopper_;
    std::optional<Card> next_card_;  ///< a loaded card under the punches
    CardInTransit in_transit_{Stacker::normal_punch};
    std::int64_t cards_punched_ = 0;
    std::int64_t cycles_ = 0;
    bool error_ = false;
};

}  // namespace ispra::simulator
