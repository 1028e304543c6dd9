#include "simulator/fast/guards/reach.hpp"

#include <algorithm>

#include "simulator/fast/fields/long_fields.hpp"

namespace ispra::simulator::fast {
namespace {

constexpr Positions ending_at(Address units, int length) { return {units - (length - 1), units}; }

/// It may be too long, if the field runs off the bottom of storage.
int length_of(const Storage& storage, Address units, int most = address_space) {
    if (!storage.holds(units)) return 1;
    return field_length(storage.at(units), std::clamp(most, 1, units.value() + 1), Vectors::portable);
}

template <typename Ends>
int length_rightwards(const Storage& storage, Address first, Ends ends) {
    const auto cells = storage.from(first);
    return static_cast<int>(std::ranges::find_if(cells, ends) - cells.begin()) + 1;
}

/// If the B field overlaps the A field from the left, these two erase the word mark that would end them.
Positions reach_of_load(const Storage& storage, Address a, Address b) {
    const int length = length_of(storage, a);
    return b < a && a - b < length ? Positions{Address(0), b} : ending_at(b, length);
}

Positions reach_of_multiply(const Storage& storage, Address a, Address b) {
    const int passed = length_of(storage, a) + 1;
    return ending_at(b, passed + length_of(storage, b - passed));
}

Positions reach_of_divide(const Storage& storage, Address a, Address b) {
    const int length =
        length_rightwards(storage, b, [](Cell cell) { return zone(cell.character()) >= Zone::b; });
    return {b - (length_of(storage, a) + 1), b + (length - 1)};
}

Positions reach_of_record(const Storage& storage, Address a, Address b) {
    const int length = length_rightwards(storage, a, [](Cell cell) {
        return cell.character() == record_mark || cell == group_mark_word_mark;
    });
    return {b, b > a && b - a < length ? storage.top() : b + (length - 1)};
}

/// Covers all that it might store into, but for a word mark at the A address.
Positions reach_of(const Storage& storage, Op op, Address a, Address b) {
    switch (op) {
    case Op::add:
    case Op::subtract:
    case Op::zero_and_add:
    case Op::zero_and_subtract:
    case Op::edit: return ending_at(b, length_of(storage, b));
    case Op::move: {
        const int a_length = length_of(storage, a);
        return ending_at(b, std::min(a_length, length_of(storage, b, a_length)));
    }
    case Op::load:
    case Op::move_suppress_zeros: return reach_of_load(storage, a, b);
    case Op::multiply: return reach_of_multiply(storage, a, b);
    case Op::divide: return reach_of_divide(storage, a, b);
    case Op::move_record: return reach_of_record(storage, a, b);
    case Op::move_numeric:
    case Op::set_word_mark:
    case Op::clear_word_mark:
    case Op::move_zone: return {b, b};
    case Op::modify_address: return ending_at(b, 3);
    case Op::store_a_address:
    case Op::store_b_address: return ending_at(a, 3);
    case Op::clear_storage: return ending_at(b, b.value() % 100 + 1);
    default: return {};
    }
}

}  // namespace

bool may_store_into_watched(const Claims& claims, const Storage& storage, Op op, Address a, Address b) {
    const bool marks_a = op == Op::set_word_mark || op == Op::clear_word_mark;
    return claims.is_watched(reach_of(storage, op, a, b)) || (marks_a && claims.is_watched({a, a}));
}

}  // namespace ispra::simulator::fast
