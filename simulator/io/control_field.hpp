#pragma once

#include "simulator/devices/digits.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// The ten positions at the B address of a 1311 instruction: the drive, six digits of sector address, and
/// three of sector count. The machine keeps the address and the count up to date there as it goes.
class ControlField {
public:
    /// Stops the machine unless the field lies within storage.
    explicit ControlField(Processor& cpu)
        : cpu_(cpu), first_(cpu.registers.b), cells_(cpu.output_area(first_, length)) {}

    Address position() const { return first_; }
    Address count_position() const { return first_ + count_at; }
    Address end() const { return first_ + length; }

    /// The first position holds twice its number, or else `*`, and then the address tells: a drive has
    /// 20,000.
    std::optional<int> drive() const {
        if (cells_[0].character() == '*'_bcd) return halved(number_in(cells_.subspan(2, 1)));
        const auto code = number_in(cells_.first(1));
        return code && *code % 2 == 0 ? halved(code) : std::nullopt;
    }

    std::optional<int> address() const { return number_in(cells_.subspan(address_at, 6)); }
    void set_address(int address) { store(address_at, digits_of<6>(address)); }

    /// At the start 000 means 1,000.
    std::optional<int> count() const { return is_counted_out() ? 1000 : number_in(cells_.subspan(count_at)); }
    bool is_counted_out() const { return number_in(cells_.subspan(count_at)) == 0; }
    void set_count(int count) { store(count_at, digits_of<3>(count)); }

    /// A direct seek has `#` in the sixth position, and before it twice the distance, which is minus for
    /// outward.
    bool asks_direct_seek() const { return cells_[5].character() == '#'_bcd; }
    std::optional<int> cylinders_inward() const {
        const auto distance = halved(number_in(cells_.subspan(1, 4)));
        if (!distance) return std::nullopt;
        return *distance % 100 * (is_minus(cells_[4].character()) ? -1 : 1);  // the hundreds are the drive
    }

private:
    static constexpr int length = 10;
    static constexpr int address_at = 1;
    static constexpr int count_at = 7;

    static std::optional<int> halved(std::optional<int> number) {
        return number ? std::optional(*number / 2) : number;
    }

    template <std::size_t size>
    void store(int offset, const std::array<Character, size>& digits) {
        std::array<Cell, size> cells;
        for (std::size_t at = 0; at < size; ++at) cells[at] = cells_[offset + at].with(digits[at]);
        cpu_.deposit(first_ + offset, cells);
    }

    Processor& cpu_;
    Address first_;
    std::span<const Cell> cells_;
};

}  // namespace ispra::simulator
