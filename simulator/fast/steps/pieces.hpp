#pragma once

#include <algorithm>
#include <cstring>

#include "simulator/fast/fields/words.hpp"

namespace ispra::simulator::fast {

/// A field held as words of 8, 4, 2 and 1 cells, the longest first. It is loaded and stored in just those
/// pieces, for the reason that words.hpp gives.
template <int length>
struct Pieces {
    using Head = FirstPiece<std::min(length, longest_word)>;
    static constexpr int head_length = sizeof(Head);

    Head head;
    Pieces<length - head_length> rest;

    static Pieces at(const Cell* first) {
        return {static_cast<Head>(load_word<head_length>(first)), decltype(rest)::at(first + head_length)};
    }

    void store(Cell* first) const {
        store_word<head_length>(first, head);
        rest.store(first + head_length);
    }

    Cell first() const { return cell_in(head, 0); }
    Word all_bits() const { return head | rest.all_bits(); }

    /// The word marks of this field and another of its length together, apart from one on the first cell. It
    /// is zero if that one is there and no others are.
    Word stray_marks(const Pieces& other) const {
        return (((Word{head} | other.head) ^ Cell::word_mark_bit) | rest.all_bits() | other.rest.all_bits()) &
               word_marks<head_length>;
    }

    /// The first position at which the characters differ, or `length`.
    int first_difference(const Pieces& other) const {
        const Word differences = (head ^ other.head) & character_bits<head_length>;
        return differences != 0 ? lowest_byte(differences) : head_length + rest.first_difference(other.rest);
    }
};

template <>
struct Pieces<0> {
    static Pieces at(const Cell* /*first*/) { return {}; }
    void store(Cell* /*first*/) const {}
    Word all_bits() const { return 0; }
    int first_difference(const Pieces& /*other*/) const { return 0; }
};

}  // namespace ispra::simulator::fast
