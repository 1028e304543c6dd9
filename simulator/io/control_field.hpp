#pragma once

#include "simulator/io/disk_rules.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// The ten positions at the B address of a 1311 instruction. The machine keeps the address and the count up
/// to date there as it goes.
class ControlField : public PackAddress {
public:
    /// Stops the machine unless the field lies within storage.
    explicit ControlField(Processor& cpu)
        : PackAddress(cpu.output_area(cpu.registers.b, length)), cpu_(cpu), first_(cpu.registers.b) {}

    Address position() const { return first_; }
    Address count_position() const { return first_ + count_at; }
    Address end() const { return first_ + length; }

    void set_address(int address) { store(address_at, digits_of<6>(address)); }

    /// At the start 000 means 1,000.
    std::optional<int> count() const { return is_counted_out() ? 1000 : written_count(); }
    bool is_counted_out() const { return written_count() == 0; }
    void set_count(int count) { store(count_at, digits_of<3>(count)); }

private:
    template <std::size_t size>
    void store(int offset, const std::array<Character, size>& digits) {
        std::array<Cell, size> stored;
        for (std::size_t at = 0; at < size; ++at) stored[at] = cells()[offset + at].with(digits[at]);
        cpu_.deposit(first_ + offset, stored);
    }

    Processor& cpu_;
    Address first_;
};

}  // namespace ispra::simulator
