#pragma once

#include <array>
#include <optional>
#include <variant>
#include <vector>

#include "common/machine/address.hpp"

namespace ispra {

/// The lowest position that a program can load: the loaders themselves run in the card read area.
inline constexpr Address first_loadable{81};

/// Columns 76-80 of an object card.
using Identification = std::array<Character, 5>;

/// Characters to load. Loading them clears any word marks that were under them.
struct Field {
    Address first;
    Characters characters;  ///< at least one
    bool word_mark = true;  ///< on the first character

    Address last() const { return first + (static_cast<int>(characters.size()) - 1); }
    bool operator==(const Field&) const = default;
};

/// A word mark to set under whatever character is there.
struct WordMark {
    Address address;
    bool operator==(const WordMark&) const = default;
};

/// The cards from here on carry another identification.
struct NewJob {
    Identification identification{};
    bool renumbers = false;  ///< on the 1410, their numbers start again at 1
    bool operator==(const NewJob&) const = default;
};

using LoadItem = std::variant<Field, WordMark, NewJob>;

/// What is loaded, in order, before control passes to the program. Most programs are a single overlay.
struct Overlay {
    std::vector<LoadItem> items;
    Address entry;
    /// For the cards that start or restart the loader, and those after them. Empty keeps the one before.
    std::optional<Identification> identification;
};

/// A program apart from the cards or tape that carry it.
struct ObjectProgram {
    int storage_size = address_space;  ///< one of `storage_sizes`: how much the loader clears first
    std::vector<Overlay> overlays;  ///< at least one; all but the last are expected to return to the loader
};

}  // namespace ispra
