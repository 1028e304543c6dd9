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
        return go_on(cpu, step, tally);
    }
};

/// Both fields are fixed, and have numbers.
Tally add_addresses(Processor& cpu, const Step* step, Tally tally) {
    const int whole_sum = step->a.number->value() + step->kept->value();
    if (whole_sum >= not_an_address) return miss(cpu, step, tally);
    const int sum = wrapped_sum(whole_sum);
    *step->kept = Address(sum);

    const Address below(step->b.below);
    const Cell* a = field_above(cpu, Address(step->a.below));
    Cell* b = field_above(cpu, below);
    const Word address = address_words[sum];
    keep_registers<false, true>(cpu, {}, below + steps_back(a[2], b[2], address), *a);
    store_address(b, address, 0);
    return go_on(cpu, step, tally);
}

Tally renumber(Processor& cpu, const Step* step, Tally tally) {
    *step->kept = Address(plain_address(field_above(cpu, Address(step->a.below))));
    return go_on(cpu, step, tally);
}

}  // namespace

Handler store_address_handler(Varying varying) { return handler_of<QuickStoreAddress, 1>(1, varying); }
Handler modify_address_handler() { return add_addresses; }
Handler renumber_handler() { return renumber; }

}  // namespace ispra::simulator::fast
