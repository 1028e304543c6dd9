#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/cards/card.hpp"
#include "common/text/errors.hpp"

// A .cbn file keeps every hole of its cards. Each column is two bytes, with rows 12 to 3 and then rows 4 to 9
// in the low six bits. Bit 0x40 makes each byte's parity odd, and bit 0x80 flags a card's first byte.
namespace ispra {

inline constexpr std::size_t card_image_size = 2UL * card_columns;

/// Whether the file's name ends in .cbn.
bool is_named_cbn(std::string_view file);

/// Whether a file that starts with `bytes` starts with a card. The name counts if the parity does not show
/// it.
bool starts_with_card_image(std::string_view bytes, std::string_view file);

/// Reads the card at the start of `bytes`. Throws InputError at `place`, with the column, if it is damaged.
Card read_card_image(std::string_view bytes, const Place& place);

void append_card_image(std::string& bytes, const Card& card);

/// A line for each card, if `bytes` are card images of any form: .cbn, or 80 characters each in ASCII or
/// EBCDIC. Throws InputError if they are damaged.
std::optional<std::string> text_of_card_images(std::string_view bytes, const std::string& file);

}  // namespace ispra
