#pragma once

#include "simulator/fast/kernels/kernel.hpp"

namespace ispra::simulator::fast {

struct LongMove : NeedsRoom<1, 1> {
    static constexpr Op op = Op::move;

    static bool perform(Execution& e) {
        const int length = shorter_length(e);
        if (length == 0) return false;
        e.hints->long_length = length;
        const Cell* a = e.a_field(length);
        Cell* b = e.b_field(length);
        if (e.a - e.b == 1) {  // the usual way to fill an area with one character
            std::memset(static_cast<void*>(b + 1), code(e.at(e.a)->character()), length - 1);
        } else if (overtakes(e.a, e.b, length)) {
            for (int at = length - 1; at > 0; --at) b[at] = b[at].with(a[at].character());
        } else {
            std::memmove(b + 1, a + 1, length - 1);
        }
        e.a_register = *a;
        *b = b->with(a->character());
        e.pass(length, length);
        return true;
    }
};

struct ShortMove : NeedsLanes {
    static constexpr Op op = Op::move;
    using Otherwise = LongMove;

    static bool perform(Execution& e) {
        const Lanes a = e.a_lanes();
        const Lanes b = e.b_lanes();
        const int length = e.shared_length();
        if (length > lane_count || overtakes(e.a, e.b, length)) return false;
        e.a_register = *e.a_field(length);
        store_lanes(e.at(e.b), select(characters_in(last_lanes(length)), a, b));
        e.pass(length, length);
        return true;
    }
};

struct LongLoad : NeedsRoom<1, 1> {
    static constexpr Op op = Op::load;

    static bool perform(Execution& e) {
        const int length = e.length_at(e.a, e.room());
        if (length > e.room() || overtakes(e.a, e.b, length)) return false;
        e.hints->long_length = length;
        e.a_register = *e.a_field(length);
        std::memmove(e.b_field(length), e.a_field(length), length);
        e.pass(length, length);
        return true;
    }
};

struct ShortLoad : NeedsLanes {
    static constexpr Op op = Op::load;
    using Otherwise = LongLoad;

    static bool perform(Execution& e) {
        const Lanes a = e.a_lanes();
        const int length = e.a_length();
        if (length > lane_count || overtakes(e.a, e.b, length)) return false;
        e.a_register = *e.a_field(length);
        store_lanes(e.at(e.b), select(last_lanes(length), a, e.b_lanes()));
        e.pass(length, length);
        return true;
    }
};

/// MOVE NUMERIC and MOVE ZONE.
template <Op which>
struct MoveBits : NeedsRoom<1, 1> {
    static constexpr Op op = which;

    static bool perform(Execution& e) {
        constexpr unsigned moved = op == Op::move_numeric ? 017 : 060;
        e.a_register = *e.at(e.a);
        *e.at(e.b) = Cell::from_bits((e.at(e.b)->bits() & ~moved) | (e.a_register.bits() & moved));
        e.pass(1, 1);
        return true;
    }
};

/// SET WORD MARK and CLEAR WORD MARK.
template <Op which>
struct Mark : NeedsRoom<1, 1> {
    static constexpr Op op = which;

    static bool perform(Execution& e) {
        e.a_register = *e.at(e.a);
        *e.at(e.a) = e.a_register.with_word_mark(op == Op::set_word_mark);
        *e.at(e.b) = e.at(e.b)->with_word_mark(op == Op::set_word_mark);
        e.pass(1, 1);
        return true;
    }
};

struct MoveRecord : NeedsRoom<1, 1> {
    static constexpr Op op = Op::move_record;

    static bool perform(Execution& e) {
        const Cell* a = e.at(e.a);
        const Cell* end = a + (e.cpu.storage.top() - std::max(e.a, e.b));
        const Cell* last = std::find_if(a, end, [](Cell cell) {
            return cell.character() == record_mark || cell == group_mark_word_mark;
        });
        const auto length = static_cast<int>(last - a) + 1;
        if (last == end || overtakes(e.b, e.a, length)) return false;
        e.a_register = *last;
        std::transform(a, a + length, e.at(e.b), e.at(e.b),
                       [](Cell from, Cell to) { return to.with(from.character()); });
        e.stored = {e.b, e.b + (length - 1)};
        e.a += length;
        e.b += length;
        e.cycles += Cycles(2 * length);
        return true;
    }
};

template <bool and_branch>
struct ClearStorage : NeedsRoom<and_branch ? 0 : unused, 0> {
    static constexpr Op op = Op::clear_storage;

    static bool perform(Execution& e) {
        const int length = e.b.value() % 100 + 1;
        std::memset(static_cast<void*>(e.b_field(length)), 0, length);
        e.pass(0, length);
        if (e.b < Address(0)) e.b = e.cpu.storage.top();
        e.branches = and_branch;
        return true;
    }
};

}  // namespace ispra::simulator::fast
