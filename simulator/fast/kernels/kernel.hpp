#pragma once

// A kernel is a short cut through the E-phase of one operation. It has:
//
//   op                  the operation, or one of a pair that are fetched alike
//   a_room, b_room      how many positions it may pass before it looks where it is; see NeedsRoom
//   are_apart(a, b)     whether it can work at these addresses, however the fields overlap
//   perform(execution)  does the work and returns true, or touches nothing and returns false
//   Otherwise           if there is one, the kernel to try next
//
// Whatever a kernel turns down is left to the operation's definition, so kernels know nothing of stops. An
// operation has a Short one for fields of up to 16 positions, a Long one for any, and perhaps a Medium one
// between.

#include "simulator/fast/fields/address_tables.hpp"
#include "simulator/fast/fields/long_fields.hpp"
#include "simulator/fast/kernels/hints.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator::fast {

/// The registers as the I-phase leaves them. The kernel brings them up to date.
struct Execution {
    Processor& cpu;
    Op op;
    bool chained = false;  ///< the instruction is a bare op code
    Vectors vectors = Vectors::portable;
    Hints* hints = nullptr;
    const PlaceValues* addresses = &address_of_digits;  ///< for index registers, and the fields of MA
    std::optional<Stop>* interruption = nullptr;        ///< where to leave one; see `try_indicator`
    Address a = {};
    Address b = {};
    Cell a_register = {};
    Cycles cycles = {};
    bool branches = false;
    Positions stored = {};  ///< if the operation stores at all; a word mark at the A address is left out

    Cell* at(Address address) const { return cpu.storage.at(address); }

    /// The first of the `length` cells that end at each address.
    Cell* a_field(int length) const { return at(a) - (length - 1); }
    Cell* b_field(int length) const { return at(b) - (length - 1); }

    /// The length of a field, or more than `most`.
    int length_at(Address units, int most) const { return field_length(at(units), most, vectors); }

    Lanes a_lanes() const { return lanes_at(at(a)); }
    Lanes b_lanes() const { return lanes_at(at(b)); }

    /// Each is 17 if the field is longer than the lanes.
    int a_length() const { return hints->a_length(a_lanes()); }
    int b_length() const { return hints->b_length(b_lanes()); }
    int shared_length() const { return hints->a_length(a_lanes() | b_lanes()); }

    /// How many cycles both registers can take leftwards.
    int room() const { return std::min(a, b).value(); }

    /// Accounts for that many A-cycles and B-cycles leftwards.
    void pass(int a_cycles, int b_cycles) {
        stored = {b - (b_cycles - 1), b};
        a -= a_cycles;
        b -= b_cycles;
        cycles += Cycles(a_cycles + b_cycles);
    }
};

/// One cycle for each character of the index register.
inline constexpr Cycles indexing_time{3};

/// Indexes the value of an address in an instruction. The result is outside storage if that is no address.
inline Address effective_address(Execution& e, int value) {
    if (value < address_space || value >= not_an_address) return Address(value);
    e.cycles += indexing_time;
    const Cell* index = e.at(index_register(static_cast<Index>(value >> tag_shift)) - 2);
    return Address(wrapped_sum(value % (1 << tag_shift) + (*e.addresses)(index)));
}

/// The bits of a cell that the operation may change.
constexpr std::uint8_t bits_stored_by(Op op) {
    switch (op) {
    case Op::compare:
    case Op::branch:
    case Op::branch_word_mark_zone:
    case Op::branch_bit_equal:
    case Op::no_operation: return 0;
    case Op::set_word_mark:
    case Op::clear_word_mark: return Cell::word_mark_bit;
    case Op::load:
    case Op::move_suppress_zeros:
    case Op::edit:
    case Op::clear_storage: return Cell::word_mark_bit | Cell::character_bits;
    default: return Cell::character_bits;
    }
}

/// Whether `length` cycles leftwards from here stay in storage, and leave the register there too.
constexpr bool has_room(Address address, int length, int size) {
    return static_cast<unsigned>(address.value() - length) < static_cast<unsigned>(size - length);
}

/// Whether a leftward scan would store into the A field before reading that part of it.
constexpr bool overtakes(Address a, Address b, int a_length) {
    return static_cast<unsigned>(a - b - 1) < static_cast<unsigned>(a_length - 1);
}

template <typename Kernel>
concept HasOtherwise = requires {
    typename Kernel::Otherwise;
};

/// The room needed at an address that the operation never looks at.
inline constexpr int unused = -1;

template <int a_length, int b_length>
struct NeedsRoom {
    static constexpr int a_room = a_length;
    static constexpr int b_room = b_length;

    static constexpr bool are_apart(Address /*a*/, Address /*b*/) { return true; }
};

/// For kernels that read the whole A field before they store.
template <int a_length, int b_length>
struct NeedsRoomApart : NeedsRoom<a_length, b_length> {
    static constexpr bool are_apart(Address a, Address b) { return !overtakes(a, b, a_length); }
};

/// Short kernels leave fields near the bottom of storage to the long ones, and so need never look for it.
using NeedsLanes = NeedsRoom<lane_count, lane_count>;

/// The length of an operation that ends at the first word mark in either field; 0 if it would run off
/// storage.
inline int shorter_length(const Execution& e) {
    // One field often has no word mark for a long way, so neither search may go much further than the other.
    for (int reach = 64;; reach *= 16) {
        const int limit = std::min(reach, e.room());
        const int a_length = e.length_at(e.a, limit);
        const int length = std::min(a_length, e.length_at(e.b, std::min(a_length, limit)));
        if (length <= limit) return length;
        if (limit == e.room()) return 0;
    }
}

}  // namespace ispra::simulator::fast
