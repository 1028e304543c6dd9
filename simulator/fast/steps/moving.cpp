#include <cstring>

#include "simulator/fast/kernels/logic.hpp"
#include "simulator/fast/steps/flow.hpp"
#include "simulator/fast/steps/pieces.hpp"

namespace ispra::simulator::fast {
namespace {

/// Finds both fields, and makes sure that these `bits` of the B field may be stored all at once.
template <int length, bool a_varies, bool b_varies, Bits bits>
bool locate_for_store(const Step* step, Address& a, Address& b) {
    return locate<a_varies>(step->a, a) && locate<b_varies>(step->b, b) &&
           !((a_varies || b_varies) && overtakes(a, b, length)) &&
           !is_barred<b_varies, length, bits>(step, b);
}

template <int length, bool a_varies, bool b_varies>
struct QuickMove {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        Address a;
        Address b;
        if (!locate_for_store<length, a_varies, b_varies, Cell::character_bits>(step, a, b))
            return miss(cpu, step, tally);
        Cell* destination = field_above(cpu, b);
        auto moved = Pieces<length>::at(field_above(cpu, a));
        const auto old = Pieces<length>::at(destination);
        if (moved.stray_marks(old) != 0) return miss(cpu, step, tally);
        keep_registers<a_varies, b_varies>(cpu, a, b, moved.first());
        moved.head ^= (moved.head ^ old.head) & Cell::word_mark_bit;
        moved.store(destination);
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

template <int length, bool a_varies, bool b_varies>
struct QuickLoad {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        Address a;
        Address b;
        if (!locate_for_store<length, a_varies, b_varies, whole_cell>(step, a, b))
            return miss(cpu, step, tally);
        const auto moved = Pieces<length>::at(field_above(cpu, a));
        if (moved.stray_marks(moved) != 0) return miss(cpu, step, tally);
        keep_registers<a_varies, b_varies>(cpu, a, b, moved.first());
        moved.store(field_above(cpu, b));
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

template <int length, bool a_varies, bool b_varies>
struct QuickCompare {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        Address a;
        Address b;
        if (!locate<a_varies>(step->a, a) || !locate<b_varies>(step->b, b)) return miss(cpu, step, tally);
        const Cell* a_field = field_above(cpu, a);
        const Cell* b_field = field_above(cpu, b);
        auto left = Pieces<length>::at(a_field);
        const auto right = Pieces<length>::at(b_field);
        const Cell last_read = left.first();
        left.head &= ~typename Pieces<length>::Head{Cell::word_mark_bit};  // the A field may be the longer
        if (left.stray_marks(right) != 0) return miss(cpu, step, tally);

        const int at = left.first_difference(right);
        cpu.indicators.comparison = at == length ? Comparison::equal : order_of(a_field[at], b_field[at]);
        keep_registers<a_varies, b_varies>(cpu, a, b, last_read);
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

template <int, bool a_varies, bool b_varies>
struct QuickMoveBits {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        Address a;
        Address b;
        if (!locate_for_store<1, a_varies, b_varies, Cell::character_bits>(step, a, b))
            return miss(cpu, step, tally);
        const Cell source = *field_above(cpu, a);
        Cell& cell = *field_above(cpu, b);
        cell = Cell::from_bits(cell.bits() ^ ((cell.bits() ^ source.bits()) & step->mask));
        keep_registers<a_varies, b_varies>(cpu, a, b, source);
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

template <int, bool a_varies, bool b_varies>
struct QuickMark {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        Address a;
        Address b;
        if (!locate_for_store<1, a_varies, b_varies, Cell::word_mark_bit>(step, a, b) ||
            is_barred<a_varies, 1, Cell::word_mark_bit>(step, a))
            return miss(cpu, step, tally);
        const Bits mark = step->wanted;
        keep_registers<a_varies, b_varies>(cpu, a, b, *field_above(cpu, a));
        for (Cell* cell : {field_above(cpu, a), field_above(cpu, b)})
            *cell = Cell::from_bits(code(cell->character()) | mark);
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

Tally clear(Processor& cpu, const Step* step, Tally tally) {
    std::memset(static_cast<void*>(field_above(cpu, Address(step->b.below))), 0, step->length);
    ISPRA_JUMP go_on(cpu, step, tally);
}

}  // namespace

Handler move_handler(int length, Varying varying) { return handler_of<QuickMove>(length, varying); }
Handler load_handler(int length, Varying varying) { return handler_of<QuickLoad>(length, varying); }
Handler compare_handler(int length, Varying varying) { return handler_of<QuickCompare>(length, varying); }
Handler move_bits_handler(Varying varying) { return handler_of<QuickMoveBits, 1>(1, varying); }
Handler mark_handler(Varying varying) { return handler_of<QuickMark, 1>(1, varying); }
Handler clear_handler() { return clear; }

}  // namespace ispra::simulator::fast
