#include "simulator/devices/card_reader.hpp"

#include "simulator/devices/brushes.hpp"

namespace ispra::simulator {

Card CardReader::read(CardMode mode) {
    auto line = hopper_.take();
    if (!line)
        throw DeviceFault(DeviceFault::Kind::hopper_empty, {Unit::Kind::reader},
                          "the card reader's hopper is empty");

    const bool two_glyphs = mode == CardMode::column_binary && binary_text_ == BinaryCardText::two_glyphs;
    const Card card = two_glyphs ? line->column_binary_card() : line->card();
    any_holes_ = two_glyphs || line->is_raw();
    error_ = mode == CardMode::bcd && any_holes_ && sense_card(card).validity_check;
    ++cards_read_;
    place_ = std::move(line->place);
    in_transit_.replace(std::move(line->text));
    return card;
}

}  // namespace ispra::simulator
