#include "simulator/io/transfer.hpp"

namespace ispra::simulator {

void store_input(Processor& cpu, std::span<Cell> cells) {
    const Address first = cpu.registers.b;
    auto area = cpu.storage.from(first);
    area = area.first(std::min(area.size(), cells.size()));
    const int length = length_to_group_mark(area);
    const int positions = std::min(length + 1, static_cast<int>(cells.size()));
    if (transfer_mode(cpu) == TransferMode::move) {
        std::transform(area.begin(), area.begin() + length, cells.begin(), cells.begin(),
                       [](Cell old, Cell read) {
                           return Cell::from_bits((old.bits() & Cell::word_mark_bit) | read.bits());
                       });
    }
    cpu.deposit(first, cells.first(length));
    cpu.check_area(first, positions);
    end_transfer(cpu, positions);
}

}  // namespace ispra::simulator
