#include "simulator/devices/card_punch.hpp"

namespace ispra::simulator {

void CardPunch::load(std::unique_ptr<Hopper> cards) { hopper_ = std::move(cards); }

void CardPunch::punch(const Card& pattern, CardMode mode) {
    const auto following = hopper_ ? hopper_->take() : std::nullopt;
    const bool is_leader = following && !next_card_;
    if (next_card_) {
        punch_loaded_card(pattern, mode);
    } else if (!is_leader || pattern != Card{}) {
        eject(pattern, mode);
    }
    next_card_.reset();
    if (following) next_card_ = following->card();
    ++cycles_;
}

void CardPunch::punch_characters(const CardCharacters& characters) {
    if (hopper_ || next_card_) return punch(Card::of(characters), CardMode::bcd);
    append_card_text(in_transit_.next_line(), characters, charset_);
    ++cards_punched_;
    ++cycles_;
}

void CardPunch::require_card_to_read() {
    if (hopper_ && !hopper_->is_empty()) return;
    throw DeviceFault(
        DeviceFault::Kind::not_ready, {Unit::Kind::punch},
        hopper_ ? "the punch feed has no more cards to read" : "the punch feed has no cards to read");
}

void CardPunch::run_out() {
    if (const auto card = std::exchange(next_card_, std::nullopt))
        in_transit_.replace(card_text(*card, charset_));
    in_transit_.run_out();
}

void CardPunch::punch_loaded_card(const Card& pattern, CardMode mode) {
    Card card = *next_card_;
    for (int column = 0; column < card_columns; ++column) {
        const Punches old = card.columns[column];
        const Punches added = pattern.columns[column];
        error_ = error_ || (holes(old) & holes(added)) != 0;
        card.columns[column] = old | added;
    }
    error_ = error_ || (mode == CardMode::bcd && !card.is_bcd());
    eject(card, mode);
}

void CardPunch::eject(const Card& card, CardMode mode) {
    const bool two_glyphs = mode == CardMode::column_binary && binary_text_ == BinaryCardText::two_glyphs;
    in_transit_.replace(two_glyphs ? column_binary_text(card, charset_) : card_text(card, charset_));
    ++cards_punched_;
}

}  // namespace ispra::simulator
