#include "simulator/fast/kernels/addresses.hpp"
#include "simulator/fast/steps/flow.hpp"

namespace ispra::simulator::fast {
namespace {

/// SAR and SBR. The B place is the address to be stored, and no field.
template <int, bool a_varies, bool b_varies>
struct QuickStoreAddress {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        Address a;
        Address b;
        if (!locate<a_varies>(step->a, a) || !locate<b_varies>(step->b, b) ||
            is_barred<a_varies, 3, Cell::character_bits>(step, a))
            return miss(cpu, step, tally);
        if constexpr (!a_varies) *step->kept = b;
        keep_registers<a_varies, b_varies>(cpu, a, b,
                                           store_address(field_above(cpu, a), address_words[b.value()], 0));
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

/// A fixed field has a number, and one that varies is read.
template <int, bool a_varies, bool b_varies>
struct QuickModifyAddress {
    static Tally run(Processor& cpu, const Step* step, Tally tally) {
        Address a_below;
        Address b_below;
        if (!locate<a_varies>(step->a, a_below) || !locate<b_varies>(step->b, b_below) ||
            ((a_varies || b_varies) && overtakes(a_below, b_below, 3)) ||
            is_barred<b_varies, 3, Cell::character_bits>(step, b_below))
            return miss(cpu, step, tally);
        const Cell* a = field_above(cpu, a_below);
        Cell* b = field_above(cpu, b_below);
        const int whole_sum = (a_varies ? plain_address(a) : step->addend->value()) +
                              (b_varies ? plain_address(b) : step->kept->value());
        if (whole_sum >= not_an_address) return miss(cpu, step, tally);

        const int sum = wrapped_sum(whole_sum);
        if constexpr (!b_varies) *step->kept = Address(sum);
        const Word address = address_words[sum];
        keep_registers<a_varies, true>(cpu, a_below, b_below + steps_back(a[2], b[2], address), *a);
        store_address(b, address, zone_bits);
        ISPRA_JUMP go_on(cpu, step, tally);
    }
};

Tally renumber(Processor& cpu, const Step* step, Tally tally) {
    *step->kept = Address((*step->values)(field_above(cpu, Address(step->a.below))));
    ISPRA_JUMP go_on(cpu, step, tally);
}

}  // namespace

Handler store_address_handler(Varying varying) { return handler_of<QuickStoreAddress, 1>(1, varying); }
Handler modify_address_handler(Varying varying) { return handler_of<QuickModifyAddress, 1>(1, varying); }
Handler renumber_handler() { return renumber; }

}  // namespace ispra::simulator::fast
