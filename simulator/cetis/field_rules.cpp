#include "simulator/cetis/field_rules.hpp"

#include <algorithm>

namespace ispra::simulator {
namespace {

using Verdict = std::optional<Objection>;

// What fitted the 7090's 35-bit registers.
constexpr std::size_t most_factor_digits = 10;
constexpr std::size_t most_dividend_digits = 20;

/// It looks at every cell, so that the compiler may look at many at once.
bool has_odd_digit(std::span<const Cell> field) {
    std::uint8_t highest = 0;
    for (const Cell cell : field) highest = std::max<std::uint8_t>(highest, cell.bits() & 017U);
    return highest > 10;
}

Verdict digits_in(std::span<const Cell> one, std::span<const Cell> other) {
    if (!has_odd_digit(one) && !has_odd_digit(other)) return {};
    return Objection{"ADD OR SUBTRACT MEETS NON-DIGIT", "a field holds a character that is not a digit"};
}

Verdict on_add(std::span<const Cell> addend, std::span<const Cell> sum) {
    return digits_in(addend.last(std::min(addend.size(), sum.size())), sum);
}

Verdict on_multiply(std::span<const Cell> multiplicand, std::span<const Cell> product) {
    if (multiplicand.size() > most_factor_digits ||
        product.size() > multiplicand.size() + 1 + most_factor_digits)
        return Objection{"PRODUCT OVER 21 OR FACTOR OVER 10 DIGITS", "a factor has more than 10 digits"};
    if (product.size() < multiplicand.size() + 2)
        return Objection{"PRODUCT FIELD TOO SHORT", "the product field leaves no room for a multiplier"};
    return digits_in(multiplicand, product.first(product.size() - multiplicand.size() - 1));
}

Verdict on_divide(const Storage& storage, std::span<const Cell> divisor, Address b) {
    if (divisor.size() > most_factor_digits)
        return Objection{"DIVISOR OVER 10 DIGITS", "the divisor has more than 10 digits"};

    const auto is_zero = [](Cell cell) { return digit_value(cell.character()) == 0; };
    if (!std::ranges::all_of(storage.field(b - 1), is_zero))
        return Objection{"LEFT END OF B FIELD NOT ZERO", "the field left of the dividend is not all zeros"};

    const auto rest = storage.from(b);
    const auto end = std::ranges::find_if(
        rest, [](Cell cell) { return cell.word_mark() || zone(cell.character()) != Zone::none; });
    if (end == rest.end() || zone(end->character()) < Zone::b)
        return Objection{"DIVIDEND UNSIGNED OR IMPROPERLY SO", "the dividend has no plus or minus sign"};
    const std::span dividend(rest.begin(), end + 1);
    if (dividend.size() > most_dividend_digits)
        return Objection{"DIVIDEND OVER 20 DIGITS", "the dividend has more than 20 digits"};
    return digits_in(divisor, dividend);
}

}  // namespace

std::optional<TaggedAddress> stored_address(const Storage& storage, Address units) {
    return decode_address(
        {storage[units - 2].character(), storage[units - 1].character(), storage[units].character()});
}

std::optional<Objection> objection_to_fields(const Storage& storage, Op op, int length, Address a,
                                             Address b) {
    if (!storage.holds(a) || !storage.holds(b)) return {};  // the processor will object
    if (op == Op::subtract && length == 4) return {};       // it only clears
    switch (op) {
    case Op::add:
    case Op::subtract: return on_add(storage.field(a), storage.field(b));
    case Op::multiply: return on_multiply(storage.field(a), storage.field(b));
    case Op::divide: return on_divide(storage, storage.field(a), b);
    case Op::edit:
        if (!storage[a].word_mark()) return {};
        return Objection{"TRIED TO EDIT A 1-CHARACTER FIELD", "the data to edit is one character long"};
    case Op::modify_address:
        if (stored_address(storage, a) && stored_address(storage, b)) return {};
        return Objection{bad_character_message, "a field holds something other than an address"};
    default: return {};
    }
}

}  // namespace ispra::simulator
