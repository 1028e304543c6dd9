#include "simulator/operations/adder.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator {
namespace {

/// The A field from right to left, and zeros once its word mark has passed: those take no A-cycle.
class Addend {
public:
    explicit Addend(Processor& cpu) : cpu_(cpu) {}

    Character next() {
        if (ended_) return (cpu_.registers.a_register = Cell(digit(0))).character();
        const Cell cell = cpu_.a_cycle();
        ended_ = cell.word_mark();
        return cell.character();
    }

private:
    Processor& cpu_;
    bool ended_ = false;
};

/// The units position keeps its zone. Any other that is the high-order position adds zones, and counts
/// overflows in them.
void true_add(Processor& cpu) {
    Addend addend(cpu);
    Adder adder;
    for (bool units = true;; units = false) {
        const Character a = addend.next();
        const Cell b = cpu.b_cycle();
        Character sum = adder.add(a, b.character());
        if (units) {
            sum = with_zone(sum, zone(b.character()));
        } else if (b.word_mark()) {
            if (adder.carry()) cpu.indicators.overflow = true;
            sum = with_zone(sum, adder.add(zone(a), zone(b.character())));
        }
        cpu.store_sum(b.with(sum));
        if (b.word_mark()) return;
    }
}

/// Returns whether there was a carry out of the high-order position, which means a true figure.
bool complement_add(Processor& cpu) {
    Addend addend(cpu);
    Adder adder(true);
    for (bool units = true;; units = false) {
        const Character a = addend.next();
        const Cell b = cpu.b_cycle();
        const Zone sign = units ? zone(b.character()) : Zone::none;
        cpu.store_sum(b.with(with_zone(adder.add(a, b.character()), sign)));
        if (b.word_mark()) return adder.carry();
    }
}

/// Scans back to the sign, then takes two B-cycles a position: one moves the digit to the A register and
/// leaves a zero, the other subtracts it from that zero.
void recomplement(Processor& cpu) {
    cpu.readdress();
    Cell b = cpu.reverse_cycle();
    while (!has_b_bit(b.character())) b = cpu.reverse_cycle();

    Adder adder(true);
    for (Zone sign = standard_sign(!is_minus(b.character()));; sign = Zone::none) {
        cpu.registers.a_register = b;
        cpu.store(b.with(digit(0)));
        cpu.readdress();
        const Cell zero = cpu.b_cycle();
        cpu.store_sum(zero.with(with_zone(adder.add(b.character(), zero.character()), sign)));
        if (zero.word_mark()) break;
        b = cpu.b_cycle(Step::hold);
    }
    cpu.spend(Cycles(1));  // the reference card counts the cycle at the turn twice
}

/// The first A- and B-cycles only compare the signs.
void add_or_subtract(Processor& cpu, bool subtracting) {
    const Cell a = cpu.a_cycle(Step::hold);
    const Cell b = cpu.b_cycle(Step::hold);
    const bool b_is_minus = is_minus(b.character());
    if ((is_minus(a.character()) != subtracting) == b_is_minus) return true_add(cpu);

    cpu.store(b.with(with_zone(b.character(), standard_sign(b_is_minus))));
    if (!complement_add(cpu)) recomplement(cpu);
}

/// The digits bypass the adder, so a blank stays a blank.
void zero_and_add_or_subtract(Processor& cpu, bool subtracting) {
    Addend addend(cpu);
    for (bool units = true;; units = false) {
        const Character a = addend.next();
        const Cell b = cpu.b_cycle();
        cpu.store(b.with(with_zone(a, units ? standard_sign(is_minus(a) != subtracting) : Zone::none)));
        if (b.word_mark()) return;
    }
}

}  // namespace

void add(Processor& cpu) { add_or_subtract(cpu, false); }
void subtract(Processor& cpu) { add_or_subtract(cpu, true); }
void zero_and_add(Processor& cpu) { zero_and_add_or_subtract(cpu, false); }
void zero_and_subtract(Processor& cpu) { zero_and_add_or_subtract(cpu, true); }

}  // namespace ispra::simulator
