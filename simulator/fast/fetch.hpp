#pragma once

#include "common/machine/instruction.hpp"
#include "simulator/fast/fields/address_tables.hpp"
#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/fast/slot.hpp"

namespace ispra::simulator::fast {

/// The instruction's length, or 9 if it is more than 8.
inline int length_up_to_eight(const Cell* text) {
    const Op op = op_of(text->character());
    const int marked = 1 + __builtin_ctzll((load_word<8>(text + 1) & word_marks<8>) | Word{1} << 63U) / 8;
    for (const int unmarked : {4, 7}) {
        if (unmarked < marked && ends_instruction(op, unmarked, text[unmarked])) return unmarked;
    }
    return text[marked].word_mark() ? marked : 9;
}

/// Adds the index register whose first position is `index`. The result is outside storage if that is no
/// address.
inline Address indexed(Execution& e, int address, int index) {
    e.cycles += Cycles(3);
    return Address(wrapped_sum(address + (*e.addresses)(e.at(Address(index)))));
}

inline Address live_address(Execution& e, const Cell* field) {
    const int value = address_in_instruction(field);
    if (value < address_space || value >= not_an_address) [[likely]]
        return Address(value);
    const Address index = index_register(static_cast<Index>(value >> tag_shift)) - 2;
    return indexed(e, value % (1 << tag_shift), index.value());
}

/// The I-phase of instructions of one length and kind of addressing.
template <Op op, int length, Addressing addressing>
struct Fetch {
    static constexpr bool is_chained = length == 1;
    static constexpr bool is_live = addressing == Addressing::live;
    static constexpr bool indexes_a =
        addressing == Addressing::indexed_a || addressing == Addressing::indexed_both;
    static constexpr bool indexes_b =
        addressing == Addressing::indexed_b || addressing == Addressing::indexed_both;

    // Whether each address is known at decoding, and was checked then.
    static constexpr bool knows_a = length > 1 && !is_live && !indexes_a;
    static constexpr bool knows_b = length >= 7 ? !is_live && !indexes_b : knows_a && !keeps_b_address(op);

    /// Whether the instruction is still the one that was decoded, but for what a live one reads afresh.
    static bool is_unchanged(const Slot& slot, const Cell* text) {
        if constexpr (is_live) {
            return text[0] == cell_in(slot.text, 0) && (length != 5 || text[4] == cell_in(slot.text, 4)) &&
                   (length != 8 || !text[7].word_mark()) && ends_instruction(op, length, text[length]);
        } else if constexpr (length == 4 || length == 8) {
            const auto decoded = static_cast<FirstPiece<length>>(slot.text);
            return load_word<length>(text) == decoded && ends_instruction(op, length, text[length]);
        } else {
            return (load_word<8>(text) ^ slot.text) << (64 - 8 * compared_length(length)) == 0;
        }
    }

    static void load_registers(Execution& e, const Slot& slot, const Cell* text) {
        const Registers& before = e.cpu.registers;
        e.cycles += Cycles(length + 1);
        e.a_register = length == 1 ? before.a_register : text[length - 1];
        e.a = length == 1 ? before.a : operand<indexes_a>(e, text + 1, slot.a, slot.a_index);
        if constexpr (length >= 7) {
            e.b = operand<indexes_b>(e, text + 4, slot.b, slot.b_index);
        } else if constexpr (length == 5) {
            e.b = garbled({e.a_register.character(), blank, blank});
        } else if constexpr (op == Op::store_a_address) {
            e.b = before.a;
        } else {
            e.b = length == 1 || keeps_b_address(op) ? before.b : e.a;
        }
    }

    /// Checks the addresses that are known at decoding, or else the others.
    template <typename Kernel, bool at_decoding>
    static bool suits(const Execution& e) {
        const int size = e.cpu.storage.size();
        return (knows_a != at_decoding || has_room(e.a, Kernel::a_room, size)) &&
               (knows_b != at_decoding || Kernel::b_room == unused || has_room(e.b, Kernel::b_room, size)) &&
               ((knows_a && knows_b) != at_decoding || Kernel::are_apart(e.a, e.b));
    }

private:
    template <bool is_indexed>
    static Address operand(Execution& e, const Cell* field, int decoded, int index) {
        if constexpr (is_live) return live_address(e, field);
        return is_indexed ? indexed(e, decoded, index) : Address(decoded);
    }
};

}  // namespace ispra::simulator::fast
