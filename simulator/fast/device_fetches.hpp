#pragma once

#include <array>

#include "simulator/fast/fields/words.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator::fast {

/// Instructions that work a device stand between blocks. This remembers their I-phases, each with the cells
/// that it came from.
class DeviceFetches {
public:
    void remember(const Storage& storage, const Fetched& fetched) {
        const auto& [address, op, length, a_field, b_field, d] = fetched.instruction;
        const bool is_indexed = fetched.time != Cycles(length + 1);
        if (length > longest_word || is_indexed) return;
        entries_[slot(address)] = {fetched, text_at(storage, address, length)};
    }

    /// That of the instruction that I addresses, if it is known and unchanged.
    const Fetched* recall(const Processor& cpu) {
        const Address at = cpu.registers.i;
        auto& [fetched, text] = entries_[slot(at)];
        const int length = fetched.instruction.length;
        if (length == 0 || fetched.instruction.address != at || text != text_at(cpu.storage, at, length) ||
            !cpu.storage[at + length].word_mark())
            return nullptr;
        if (length == 1) {
            fetched.registers.a = cpu.registers.a;
            fetched.registers.b = cpu.registers.b;
            fetched.registers.a_register = cpu.registers.a_register;
            fetched.instruction.d = cpu.registers.a_register.character();
        }
        return &fetched;
    }

private:
    struct Entry {
        Fetched fetched;
        Word text = 0;
    };

    static constexpr unsigned size = 128;

    static unsigned slot(Address address) { return static_cast<unsigned>(address.value()) % size; }

    static Word text_at(const Storage& storage, Address first, int length) {
        return load_word<longest_word>(storage.at(first)) << (64 - 8 * length);
    }

    std::array<Entry, size> entries_{};
};

}  // namespace ispra::simulator::fast
