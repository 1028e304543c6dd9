#include "simulator/io/console_adapter.hpp"

#include "simulator/io/refusals.hpp"
#include "simulator/io/transfer.hpp"

namespace ispra::simulator {
namespace {

/// A group mark with a word mark follows the inquiry into storage. A cancelled one stores nothing.
void read_inquiry(Processor& cpu, Console& console) {
    cpu.check_area(cpu.registers.b, 1);
    const Inquiry inquiry = console.read();
    if (inquiry.cancelled) return;
    Cells cells(inquiry.text.begin(), inquiry.text.end());
    if (transfer_mode(cpu) == TransferMode::load) apply_separators(cells);
    cells.push_back(group_mark_word_mark);
    store_input(cpu, cells);
}

void type_reply(Processor& cpu, Console& console) {
    const auto area = area_to_write(cpu);
    Characters line;
    for (const Cell cell : area) {
        if (cell.word_mark() && transfer_mode(cpu) == TransferMode::load) line.push_back(word_separator);
        line.push_back(cell.character());
    }
    console.type(line);
    end_transfer(cpu, static_cast<int>(area.size()) + 1);
}

}  // namespace

void use_console(Processor& cpu, Console& console) {
    require_move_or_load(cpu);
    if (cpu.instruction().a_field[2] != '0'_bcd) refuse_device(cpu);
    if (direction_of(cpu) == Direction::read) return read_inquiry(cpu, console);
    type_reply(cpu, console);
}

}  // namespace ispra::simulator
