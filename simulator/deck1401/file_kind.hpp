#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "common/media/medium.hpp"

namespace ispra::deck1401 {

enum class FileKind : std::uint8_t { deck, job, source, tape, pack };

/// Goes by the content, and by the name only where text could be several things.
FileKind kind_of(Medium& medium);

/// What a file that `kind_of` leaves as a deck is instead, if it clearly holds no cards.
std::optional<std::string_view> other_than_cards(Medium& medium);

/// A card that altered the 7090 program. Any that a job has stand before its control card.
bool is_patch_card(std::string_view line);

}  // namespace ispra::deck1401
