#pragma once

#include "simulator/fast/fields/address_tables.hpp"
#include "simulator/fast/kernels/kernel.hpp"

namespace ispra::simulator::fast {

/// Keeps the word marks, and `tens_kept` of the middle character. Returns the first cell.
inline Cell store_address(Cell* first, Word address, unsigned tens_kept) {
    const Word head = (load_word<2>(first) & (word_marks<2> | tens_kept << 8U)) | address;
    store_word<2>(first, head);
    store_word<1>(first + 2, (load_word<1>(first + 2) & word_marks<1>) | address >> 16U);
    return cell_in(head, 0);
}

/// After MODIFY ADDRESS, B goes back to the units if a carry came into their zone. The A bit there shows
/// that.
inline int steps_back(Cell a_units, Cell b_units, Word sum) {
    return static_cast<int>((a_units.bits() ^ b_units.bits() ^ sum >> 16U) & 020U) / 8;
}

/// SAR and SBR.
template <Op which>
struct StoreAddress : NeedsRoom<3, 0> {
    static constexpr Op op = which;

    static bool perform(Execution& e) {
        e.a_register = store_address(e.a_field(3), address_words[e.b.value()], 0);
        e.pass(3, 0);
        e.stored = {e.a + 1, e.a + 3};
        if constexpr (op == Op::store_a_address) ++e.cycles;
        return true;
    }
};

struct ModifyAddress : NeedsRoomApart<3, 3> {
    static constexpr Op op = Op::modify_address;

    static bool perform(Execution& e) {
        const Cell* a = e.a_field(3);
        Cell* b = e.b_field(3);
        const int sum = (*e.addresses)(a) + (*e.addresses)(b);
        if (sum >= not_an_address) return false;

        const Word address = address_words[wrapped_sum(sum)];
        const int back = steps_back(a[2], b[2], address);
        e.a_register = *a;
        store_address(b, address, 060);
        e.pass(3, 3);
        e.b += back;
        e.cycles += Cycles(2);
        return true;
    }
};

}  // namespace ispra::simulator::fast
