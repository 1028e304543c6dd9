#include "simulator/operations/adder.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator {

/// Adds three digits, carrying into the thousands zones over the hundreds and from there into the
/// four-thousands zones over the units. The B field keeps its index tag.
void modify_address(Processor& cpu) {
    const Address units = cpu.registers.b;
    Adder adder;
    for (const int place : {1, 10, 100}) {
        const Character a = cpu.a_cycle().character();
        const Cell b = cpu.b_cycle();
        const Character sum = adder.add(a, b.character());
        Zone zones = zone(b.character());
        if (place == 1) zones = Adder().add(zone(a), zones);
        if (place == 100) zones = adder.add(zone(a), zones);
        cpu.store_sum(b.with(with_zone(sum, zones)));
    }
    // The reference card allows two more cycles whether or not there is a carry to take back.
    cpu.spend(Cycles(adder.carry() ? 1 : 2));
    if (!adder.carry()) return;
    cpu.registers.b = units;
    const Cell b = cpu.b_cycle();
    cpu.store_sum(b.with(with_zone(b.character(), adder.add(Zone::none, zone(b.character())))));
}

/// The I-phase has already copied the A-address register to the B-address register.
void store_a_address(Processor& cpu) {
    cpu.spend(Cycles(1));
    store_b_address(cpu);
}

void store_b_address(Processor& cpu) {
    const auto [hundreds, tens, units] = register_characters(cpu.registers.b);
    for (const Character character : {units, tens, hundreds}) {
        const Cell stored = cpu.a_cycle().with(character);
        cpu.store(cpu.registers.a_register = stored);
    }
}

}  // namespace ispra::simulator
