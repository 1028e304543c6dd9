#pragma once

#include <sstream>

#include "simulator/machine/machine.hpp"
#include "simulator/tracing/data_flow.hpp"

namespace ispra::simulator {

/// A machine with one instruction at 400, and its fields ending at 600 and 700.
struct BenchMachine {
    static constexpr Address start{400};
    static constexpr Address a_units{600};
    static constexpr Address b_units{700};

    explicit BenchMachine(std::string_view instruction, std::string_view a = "", std::string_view b = "") {
        put(start, instruction);
        put(start + static_cast<int>(instruction.size()), ".");
        put(a_units + 1 - static_cast<int>(a.size()), a);
        put(b_units + 1 - static_cast<int>(b.size()), b);
        cpu.registers.i = start;
        cpu.log_cycles(&log);
        machine.devices.printer.load_paper(&paper);
    }

    /// With a word mark on the first character.
    void put(Address first, std::string_view text) {
        for (int at = 0; const Character character : to_characters(text)) {
            cpu.storage[first + at] = Cell(character, at == 0);
            ++at;
        }
    }

    void spoil_parity(Address address) { cpu.storage[address] = cpu.storage[address].with_bad_parity(); }

    std::string b_field(int length) const {
        return to_text(cpu.storage.from(b_units + 1 - length).first(length));
    }

    std::ostringstream paper;
    Machine machine;
    Processor& cpu = machine.cpu;
    CycleLog log;
};

}  // namespace ispra::simulator
