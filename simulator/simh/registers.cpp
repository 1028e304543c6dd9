#include "simulator/simh/registers.hpp"

#include <array>

#include "simulator/simh/storage_text.hpp"

namespace ispra::simulator::simh {
namespace {

constexpr int top_address = address_space - 1;

/// In the order of Register.
constexpr std::array<RegisterFacts, 22> register_facts = {{
    {"IS", top_address, 10},
    {"AS", top_address, 10},
    {"BS", top_address, 10},
    {"ASERR"},
    {"BSERR"},
    {"D", 0177},
    {"SSA"},
    {"SSB"},
    {"SSC"},
    {"SSD"},
    {"SSE"},
    {"SSF"},
    {"SSG"},
    {"EQU"},
    {"UNEQ"},
    {"HIGH"},
    {"LOW"},
    {"OVF"},
    {"IOCHK"},
    {"PRCHK"},
    {"HBPEND"},
    {"WRU", 0377},
}};

Character sense_letter(Register name) {
    return character_of(code('A'_bcd) + static_cast<unsigned>(name) - static_cast<unsigned>(Register::ssa));
}

int address_value(Address address) { return is_garbled(address) ? 0 : address.wrapped().value(); }

void set_invalid(Address& address, bool invalid) {
    address = invalid ? garbled({}) : Address(address_value(address));
}

/// SimH has a bit for each result, but only one can hold at a time.
void set_comparison(Indicators& indicators, Comparison result, bool on) {
    if (on || indicators.comparison == result) indicators.comparison = on ? result : Comparison::none;
}

}  // namespace

RegisterFacts facts(Register name) { return register_facts.at(static_cast<std::size_t>(name)); }

std::optional<Register> register_named(std::string_view capitals) {
    for (std::size_t at = 0; at < register_facts.size(); ++at) {
        if (register_facts[at].name == capitals) return static_cast<Register>(at);
    }
    return std::nullopt;
}

int NamedRegisters::get(Register name) const {
    const Registers& registers = cpu_.registers;
    const auto bit = [](bool on) { return on ? 1 : 0; };
    switch (name) {
    case Register::is: return address_value(registers.i);
    case Register::as: return address_value(registers.a);
    case Register::bs: return address_value(registers.b);
    case Register::aserr: return bit(is_garbled(registers.a));
    case Register::bserr: return bit(is_garbled(registers.b));
    case Register::d: return code(registers.a_register.character());
    case Register::equ: return bit(cpu_.indicators.comparison == Comparison::equal);
    case Register::uneq: return bit(cpu_.indicators.unequal());
    case Register::high: return bit(cpu_.indicators.comparison == Comparison::high);
    case Register::low: return bit(cpu_.indicators.comparison == Comparison::low);
    case Register::ovf: return bit(cpu_.indicators.overflow);
    case Register::iochk: return bit(cpu_.switches.io_check_stop());
    case Register::hbpend: return bit(registers.branch_on_start);
    case Register::prchk:
    case Register::wru: return idle_.at(name);
    default: return bit(cpu_.switches.sense(sense_letter(name)));
    }
}

void NamedRegisters::set(Register name, int value) {
    Registers& registers = cpu_.registers;
    Indicators& indicators = cpu_.indicators;
    const bool on = value != 0;
    switch (name) {
    case Register::is: registers.i = Address(value); break;
    case Register::as: registers.a = Address(value); break;
    case Register::bs: registers.b = Address(value); break;
    case Register::aserr: set_invalid(registers.a, on); break;
    case Register::bserr: set_invalid(registers.b, on); break;
    case Register::d: registers.a_register = Cell(character_of(value)); break;
    case Register::equ: set_comparison(indicators, Comparison::equal, on); break;
    case Register::high: set_comparison(indicators, Comparison::high, on); break;
    case Register::low: set_comparison(indicators, Comparison::low, on); break;
    case Register::uneq:
        if (on != indicators.unequal()) indicators.comparison = on ? Comparison::high : Comparison::none;
        break;
    case Register::ovf: indicators.overflow = on; break;
    case Register::iochk: cpu_.switches.set_io_check_stop(on); break;
    case Register::hbpend: registers.branch_on_start = on; break;
    case Register::prchk:
    case Register::wru: idle_[name] = value; break;
    default: cpu_.switches.set_sense(sense_letter(name), on);
    }
}

std::string NamedRegisters::line(Register name, int radix) const {
    const RegisterFacts known = facts(name);
    const int padded_to = known.most == top_address ? 0 : known.most;
    return fmt::format("{}:\t{}\n", known.name, number_text(get(name), radix, padded_to));
}

}  // namespace ispra::simulator::simh
