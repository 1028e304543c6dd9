#include "simulator/devices/card_reader.hpp"

#include "simulator/devices/brushes.hpp"

namespace ispra::simulator {

bool CardReader::read_text(CardCharacters& characters) {
    take_line();
    is_line_waiting_ = !line_.read_characters(characters);
    if (is_line_waiting_) return false;
    any_holes_ = error_ = false;
    pass_on();
    return true;
}

void CardReader::take_line() {
    if (std::exchange(is_line_waiting_, false) || hopper_.take_into(line_)) return;
    throw DeviceFault(DeviceFault::Kind::hopper_empty, {Unit::Kind::reader},
                      "the card reader's hopper is empty");
}

Card CardReader::read(CardMode mode) {
    take_line();
    const bool two_glyphs = mode == CardMode::column_binary && binary_text_ == BinaryCardText::two_glyphs;
    const Card card = two_glyphs ? line_.column_binary_card() : line_.card();
    any_holes_ = two_glyphs || line_.is_raw();
    error_ = mode == CardMode::bcd && any_holes_ && sense_card(card).validity_check;
    pass_on();
    return card;
}

void CardReader::pass_on() {
    ++cards_read_;
    in_transit_.next_line().swap(line_.text);
}

}  // namespace ispra::simulator
