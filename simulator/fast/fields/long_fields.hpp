#pragma once

// Fields of any length. Each is named by its units position, and may be read as far as the storage's margin.

#include "simulator/fast/fields/lanes.hpp"
#include "simulator/fast/fields/vectors.hpp"

namespace ispra::simulator::fast {

/// sum = augend + addend, or with the addend's nines complement. Only numeric bits are read, and only plain
/// digits are written. A null field is all zeros.
struct Addition {
    Cell* sum;
    const Cell* augend;
    const Cell* addend;
    int length;
    bool complement;
    bool carry;  ///< into the units position, and afterwards out of the high-order one

    /// Moves on to the left past `count` positions.
    void pass(int count) {
        sum -= count;
        if (augend != nullptr) augend -= count;
        if (addend != nullptr) addend -= count;
        length -= count;
    }
};

/// Leaves `addition` just beyond the high-order position, ready to go on.
void add_digits(Addition& addition, Vectors vectors);

/// For a field with no word mark in its last 16 positions.
int long_field_length(const Cell* units, int most, Vectors vectors);

/// The length up to and including the word mark, or more than `most` if there is none that near.
inline int field_length(const Cell* units, int most, Vectors vectors) {
    const int length = length_in(lanes_at(units));
    return length <= lane_count ? length : long_field_length(units, most, vectors);
}

}  // namespace ispra::simulator::fast
