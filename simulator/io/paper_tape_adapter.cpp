#include "simulator/io/paper_tape_adapter.hpp"

#include "simulator/io/refusals.hpp"
#include "simulator/io/transfer.hpp"

namespace ispra::simulator {

void read_paper_tape(Processor& cpu, PaperTapeReader& reader) {
    require_move_or_load(cpu);
    if (cpu.instruction().a_field[2] != '1'_bcd) refuse_device(cpu);
    if (direction_of(cpu) == Direction::write)
        stop_machine(Cause::no_such_device, "the 1012 tape punch is not simulated");
    cpu.check_area(cpu.registers.b, 1);
    reader.start();

    const int room = length_to_group_mark(cpu.storage.from(cpu.registers.b));
    Cells cells;
    while (std::ssize(cells) < room && !reader.at_end_of_record()) {
        const Character character = reader.read();
        const bool marks = character == word_separator && transfer_mode(cpu) == TransferMode::load &&
                           !reader.at_end_of_record();
        cells.emplace_back(marks ? reader.read() : character, marks);
    }
    cells.emplace_back(group_mark);
    store_input(cpu, cells);
}

}  // namespace ispra::simulator
