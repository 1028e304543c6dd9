#pragma once

// Three-character addresses by table: a look-up for each character to read one, and a single look-up to write
// one.

#include <algorithm>
#include <array>

#include "common/machine/address.hpp"
#include "simulator/fast/fields/words.hpp"

namespace ispra::simulator::fast {

/// Added for a cell that cannot be part of an address. It puts any sum far outside storage, so one range
/// check covers bad characters too.
inline constexpr int not_an_address = 1 << 20;

/// An index tag is added at this bit.
inline constexpr int tag_shift = 16;

/// What each cell is worth in each of the three places.
struct PlaceValues {
    std::array<int, 256> hundreds{};
    std::array<int, 256> tens{};
    std::array<int, 256> units{};

    constexpr PlaceValues(bool in_instruction, bool needs_digits) {
        for (unsigned bits = 0; bits < units.size(); ++bits) {
            const Cell cell = Cell::from_bits(bits);
            const int zones = static_cast<int>(zone(cell.character()));
            const int value = digit_value(cell.character());
            const int flaw =
                (needs_digits && !has_digit(cell.character())) || (in_instruction && cell.word_mark())
                    ? not_an_address
                    : 0;
            hundreds.at(bits) = flaw + 100 * value + 1000 * zones;
            tens.at(bits) = flaw + 10 * value + (in_instruction ? zones << tag_shift : 0);
            units.at(bits) = flaw + value + 4000 * zones;
        }
    }

    int operator()(const Cell* first) const {
        return hundreds[first[0].bits()] + tens[first[1].bits()] + units[first[2].bits()];
    }
};

/// In a field, word marks and the tens zone do not count, and the adder makes a digit of anything.
inline constexpr PlaceValues address_in_field{false, false};

/// The same, for a model whose rules may object to what is no digit.
inline constexpr PlaceValues address_of_digits{false, true};

/// In an instruction, a word mark would have ended it, and the tens zone is a tag.
inline constexpr PlaceValues address_in_instruction{true, true};

/// For the number that is kept beside an address. It must be digits, with no tag.
inline constexpr PlaceValues plain_address = [] {
    PlaceValues values = address_of_digits;
    for (unsigned bits = 0; bits < values.tens.size(); ++bits)
        values.tens.at(bits) += zone(character_of(bits)) == Zone::none ? 0 : not_an_address;
    return values;
}();

/// As `address_in_instruction`, but a blank counts as zero in a tagged address, which goes through the adder.
inline int address_as_fetched(const Cell* first) {
    const int value = address_in_instruction(first);
    const int tag = static_cast<int>(zone(first[1].character()));
    if (value < not_an_address || tag == 0) return value;
    const bool is_odd =
        std::any_of(first, first + 3, [](Cell cell) { return numeric(cell.character()) > 10; });
    return is_odd ? value : address_in_field(first) + (tag << tag_shift);
}

/// For the sum of two addresses.
inline int wrapped_sum(int sum) {
    // A branch that the host predicts is quicker here than the conditional move that a plainer hint would
    // get.
    if (__builtin_expect_with_probability(sum >= address_space, 0, 0.999)) sum -= address_space;
    return sum;
}

/// The three characters of each address, as a word.
extern const std::array<std::uint32_t, address_space> address_words;

}  // namespace ispra::simulator::fast
