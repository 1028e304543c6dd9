#include "common/cards/card_images.hpp"

#include <algorithm>
#include <bit>
#include <sstream>

#include <fmt/core.h>

#include "common/cards/deck_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr unsigned first_byte_flag = 0x80;
constexpr unsigned odd_parity_bit = 0x40;

bool starts_card(unsigned char byte) { return (byte & first_byte_flag) != 0; }
bool has_odd_parity(unsigned char byte) { return std::popcount(byte & ~first_byte_flag) % 2 == 1; }
bool has_parity_bit(unsigned char byte) { return (byte & odd_parity_bit) != 0; }

}  // namespace

bool is_named_cbn(std::string_view file) { return to_upper(file).ends_with(".CBN"); }

bool starts_with_card_image(std::string_view bytes, std::string_view file) {
    if (bytes.empty() || !starts_card(bytes[0])) return false;
    const std::string_view card = bytes.substr(0, card_image_size);
    if (std::ranges::any_of(card.substr(1), starts_card)) return false;
    if (is_named_cbn(without_gzip_suffix(file))) return true;
    // A few bad bytes make a damaged card, and not something else. No text has so few of even parity, unless
    // it is all blanks.
    return card.size() == card_image_size &&
           (bytes.size() == card.size() || starts_card(bytes[card.size()])) &&
           std::ranges::count_if(card, has_odd_parity) >= std::ssize(card) - 4 &&
           std::ranges::count(card, ' ') <= card_columns;
}

Card read_card_image(std::string_view bytes, const Place& place) {
    bytes = bytes.substr(0, card_image_size);
    const auto refuse = [&](std::size_t at, std::string_view cause) {
        throw InputError({place.file, place.line, static_cast<int>(at / 2) + 1},
                         fmt::format("this card image is damaged: {}", cause));
    };
    // Some programs write no parity at all.
    const bool has_parity = std::ranges::any_of(bytes, has_parity_bit);
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        if (starts_card(bytes[at]) != (at == 0))
            refuse(at, at == 0 ? "its first byte lacks the flag that starts a card"
                               : "another card starts within it");
        if (has_parity && !has_odd_parity(bytes[at])) refuse(at, "the column has the wrong parity");
    }
    if (bytes.size() < card_image_size) refuse(bytes.size(), "the file ends within it");
    Card card;
    for (std::size_t column = 0; column < card_columns; ++column)
        card.columns[column] =
            join_halves(character_of(bytes[2 * column]), character_of(bytes[2 * column + 1]));
    return card;
}

void append_card_image(std::string& bytes, const Card& card) {
    unsigned flag = first_byte_flag;
    for (const Punches column : card.columns) {
        for (const Character half : {upper_half(column), lower_half(column)}) {
            bytes += static_cast<char>(code(half) | flag | (has_odd_parity(code(half)) ? 0 : odd_parity_bit));
            flag = 0;
        }
    }
}

std::optional<std::string> text_of_card_images(std::string_view bytes, const std::string& file) {
    // Ordinary text soon has a line end.
    const std::size_t line_end = find_line_end(bytes.substr(0, card_image_size));
    if (line_end < std::min(bytes.size(), card_image_size) && !starts_with_card_image(bytes, file))
        return std::nullopt;
    std::istringstream in{std::string(bytes)};
    DeckReader deck(in, file, Charset::pierce_a, {});
    deck.keep_tabs();
    std::string text;
    for (DeckLine line; deck.next(line); text += '\n') {
        if (text.empty() && deck.form() == CardForm::text) return std::nullopt;
        text += trim_right(line.text);
    }
    return text;
}

}  // namespace ispra
