// An add is done in two halves, so that there is a handler for each length and not for each pair of lengths.

#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/fast/steps/figures.hpp"
#include "simulator/fast/steps/flow.hpp"

namespace ispra::simulator::fast {
namespace {

constexpr Bits sign_bits(bool minus) { return static_cast<Bits>(standard_sign(minus)) << 4U; }
constexpr bool has_minus(Word cells) { return (cells & zone_bits) == sign_bits(true); }

/// What the first half hands over besides the cells. It fits one host register.
struct Remains {
    Word bits;

    Remains(Address a, Bits a_register) : bits(static_cast<Word>(a.value()) << 8U | a_register) {}
    explicit Remains(Word packed) : bits(packed) {}

    Address a() const { return Address(static_cast<int>(bits >> 8U)); }
    Cell a_register() const { return cell_in(bits, 0); }
};

/// Fetches as much of the A field as the B field takes, and fills it out with zeros.
template <int length, bool varies>
struct TakeAddend {
    [[gnu::noinline]] static Tally run(Processor& cpu, const Step* step, Tally tally) {
        using Own = Figures<length>;
        constexpr DoubleWord zeros = (Figures<longest_quick_field>::ones ^ Own::ones) * code(digit(0));
        Address a;
        if (!locate<varies>(step->a, a)) return miss(cpu, step, tally);
        const auto cells = Own::load(field_above(cpu, a));
        if (Own::stray_marks(cells, step->a_mark) != 0) return miss(cpu, step, tally);
        const DoubleWord filled = cells | zeros;
        const Remains remains(a, (static_cast<Bits>(cells >> Own::high_order) & step->mask) | step->wanted);
        return step->second_half(cpu, step, tally, static_cast<Word>(filled),
                                 static_cast<Word>(filled >> 64U), remains.bits);
    }
};

template <int length, bool varies>
bool locate_sum(const Step* step, Remains remains, Address& b) {
    return locate<varies>(step->b, b) && !is_barred<varies, length, Cell::character_bits>(step, b) &&
           !overtakes(remains.a() + step->a_length, b + length, step->a_length);
}

template <int length, bool varies>
struct QuickAdd {
    using Own = Figures<length>;
    using Number = typename Own::Number;

    static Tally run(Processor& cpu, const Step* step, Tally tally, Word low, Word high, Word rest) {
        const Remains remains(rest);
        Address b;
        if (!locate_sum<length, varies>(step, remains, b)) return miss(cpu, step, tally);
        Cell* field = field_above(cpu, b);
        const Number addend = Own::joined(low, high);
        const Number augend = Own::load(field);
        if ((Own::stray_marks(augend) | Own::odd_digits(augend) | Own::odd_digits(addend)) != 0)
            return miss(cpu, step, tally);

        keep_registers<true, varies>(cpu, remains.a(), b, remains.a_register());
        const bool minus = has_minus(static_cast<Word>(augend));
        // One position subtracted from itself has its sign rewritten between its two A-cycles.
        if (length == 1 && step->subtracts && remains.a() == b)
            cpu.registers.a_register = Cell::from_bits((high_cell(augend) & ~zone_bits) | sign_bits(minus));
        const bool is_true_add = (has_minus(low) != step->subtracts) == minus;
        const Number result =
            is_true_add ? sum(cpu, addend, augend) : difference(cpu, step, tally, addend, augend, minus);
        Own::store(field, result | Number{Cell::word_mark_bit} << Own::high_order);
        return go_on(cpu, step, tally);
    }

    /// With ten taken off each, two digits carry out of their byte exactly when their sum passes 9.
    static Number sum(Processor& cpu, Number addend, Number augend) {
        const Number raw = Own::values(augend) + Own::values(addend) + (256 - 10) * Own::ones;
        const Number result = Own::settled(raw) | (augend & zone_bits);
        if constexpr (length == 1) return result;
        const Bits carry = (~high_cell(raw) & 0x80U) >> 3U;
        if (carry != 0) cpu.indicators.overflow = true;
        const Bits zones =
            ((high_cell(addend) & zone_bits) + (high_cell(augend) & zone_bits) + carry) & zone_bits;
        return result | Number{zones} << Own::high_order;
    }

    static Number difference(Processor& cpu, const Step* step, Tally& tally, Number addend, Number augend,
                             bool minus) {
        const Number taken = Own::values(addend);
        const Number given = Own::values(augend);
        const Number result = Own::settled(given - taken) | sign_bits(minus);
        if (given >= taken) return result;
        cpu.registers.a_register = Cell::from_bits(high_cell(result) | Cell::word_mark_bit);
        spend_extra(step, tally, Cycles(3 * length));  // the recomplement
        return Own::settled(taken - given) | sign_bits(!minus);
    }

    static Bits high_cell(Number cells) { return static_cast<Bits>(cells >> Own::high_order); }
};

template <int length, bool varies>
struct QuickZeroAndAdd {
    static Tally run(Processor& cpu, const Step* step, Tally tally, Word low, Word high, Word rest) {
        using Own = Figures<length>;
        const Remains remains(rest);
        Address b;
        if (!locate_sum<length, varies>(step, remains, b) ||
            Own::stray_marks(Own::load(field_above(cpu, b))) != 0)
            return miss(cpu, step, tally);
        keep_registers<true, varies>(cpu, remains.a(), b, remains.a_register());
        Own::store(field_above(cpu, b), (Own::joined(low, high) & numeric_bits * Own::ones) |
                                            sign_bits(has_minus(low) != step->subtracts) |
                                            typename Own::Number{Cell::word_mark_bit} << Own::high_order);
        return go_on(cpu, step, tally);
    }
};

/// The value of each cell that is a whole field of one digit and not minus, and 10 for any other.
constexpr auto positive_digits = [] {
    std::array<std::uint8_t, 256> values{};
    for (unsigned bits = 0; bits < values.size(); ++bits) {
        const Cell cell = Cell::from_bits(bits);
        const bool is_plain =
            cell.word_mark() && !is_minus(cell.character()) && numeric(cell.character()) <= 10;
        values.at(bits) = is_plain ? digit_value(cell.character()) : 10;
    }
    return values;
}();

/// The commonest add of all: a digit to a counter, with no carry from the units.
template <int length, bool varies>
struct QuickCount {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        constexpr int units = 8 * (length - 1);
        const Address a(step->a.below);
        Address b;
        if (!locate<varies>(step->b, b) || is_barred<varies, length, Cell::character_bits>(step, b))
            return miss(cpu, step, tally);
        Cell* field = field_above(cpu, b);
        const Word cells = load_word<length>(field);
        // Without the word mark and a sign, every cell must be a code from 1 to 10.
        const Word digits = (cells ^ Cell::word_mark_bit) & ~(Word{zone_bits} << units);
        const Word flaws = ((digits - all<length, 1>) | (digits + all<length, 0x75>)) & all<length, 0x80>;
        const int sum = positive_digits[field_above(cpu, a)->bits()] +
                        positive_digits[cells >> units | Cell::word_mark_bit];
        if (flaws != 0 || sum < 1 || sum > 9) return TakeAddend<1, false>::run(cpu, step, tally);

        store_word<length>(field, (cells & ~(Word{numeric_bits} << units)) | static_cast<Word>(sum) << units);
        keep_registers<false, varies>(cpu, a, b, Cell(digit(0)));
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

}  // namespace

Handler addend_handler(int length, bool varies) { return handler_of<TakeAddend>(length, varies); }
Handler count_handler(int length, bool varies) {
    return handler_of<QuickCount, longest_word>(length, varies);
}
SecondHalf add_half(int length, bool varies) { return handler_of<QuickAdd>(length, varies); }
SecondHalf zero_and_add_half(int length, bool varies) { return handler_of<QuickZeroAndAdd>(length, varies); }

}  // namespace ispra::simulator::fast
