#pragma once

// Decimal arithmetic in the host's ordinary registers, a cell to a byte. The units are in the low byte, so
// that carries run as they do in binary.

#include <type_traits>

#include "simulator/fast/fields/decimal.hpp"

namespace ispra::simulator::fast {

template <int length>
struct Figures {
    static constexpr bool is_long = length > longest_word;
    using Number = std::conditional_t<is_long, DoubleWord, Word>;

    static constexpr int high_order = 8 * (length - 1);  ///< the shift that reaches that cell
    static constexpr Number ones = ~Number{0} / 0xFF >> (8 * (sizeof(Number) - length));

    static Number load(const Cell* first) {
        if constexpr (is_long) {
            constexpr int rest = length - longest_word;
            return Number{reversed(load_word<longest_word>(first))} << (8 * rest) |
                   Figures<rest>::load(first + longest_word);
        } else {
            return reversed(load_word<length>(first)) >> (64 - 8 * length);
        }
    }

    static void store(Cell* first, Number cells) {
        if constexpr (is_long) {
            constexpr int rest = length - longest_word;
            store_word<longest_word>(first, reversed(static_cast<Word>(cells >> (8 * rest))));
            Figures<rest>::store(first + longest_word, static_cast<Word>(cells));
        } else {
            store_word<length>(first, reversed(cells << (64 - 8 * length)));
        }
    }

    static Number joined(Word low, Word high) {
        if constexpr (is_long) return Number{high} << 64U | low;
        return low;
    }

    /// Not zero unless the only word mark is `mark`, on the high-order cell.
    static Number stray_marks(Number cells, Number mark = Cell::word_mark_bit) {
        return (cells & Cell::word_mark_bit * ones) ^ mark << high_order;
    }

    /// Not zero if the numeric bits of some cell are above 10.
    static Number odd_digits(Number cells) {
        return by_words(cells,
                        [](Word word, Word one) { return ((word & 017 * one) + 5 * one) & 020 * one; });
    }

    /// For cells with no odd digits.
    static Number values(Number cells) {
        return by_words(cells, [](Word word, Word one) {
            return (word & 017 * one) - (word >> 3U & word >> 1U & one) * 10;
        });
    }

    /// The characters for a sum or difference. Bytes that are negative there are six too much.
    static Number settled(Number raw) {
        return by_words(raw, [](Word word, Word one) {
            const Word digits = (word & 017 * one) - (word >> 7U & one) * 6;
            return digits + ((020 * one - digits) >> 4U & one) * 10;
        });
    }

private:
    /// For work that carries nothing from one cell to the next.
    template <typename Work>
    static Number by_words(Number number, Work work) {
        const Word low = work(static_cast<Word>(number), static_cast<Word>(ones));
        if constexpr (is_long)
            return joined(low, work(static_cast<Word>(number >> 64U), static_cast<Word>(ones >> 64U)));
        return low;
    }
};

}  // namespace ispra::simulator::fast
