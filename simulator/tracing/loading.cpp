#include "simulator/tracing/loading.hpp"

#include <limits>

#include "common/machine/areas.hpp"

namespace ispra::simulator {
namespace {

constexpr Address last_read_position = read_area + (card_columns - 1);

/// An end card clears the read area and branches to the program.
bool is_end_card(const Instruction& instruction) {
    return instruction.op == Op::clear_storage && instruction.b_field == encode_address(last_read_position);
}

}  // namespace

bool Loading::begins_at(Address next) { return next <= last_read_position; }

void Loading::follow(const Processor& cpu) {
    const Address next = next_instruction(cpu.registers);
    if (next > last_read_position && is_end_card(cpu.instruction())) in_progress = false;
    arrive_at(next);
}

/// Loaders run in the read area, but those that clear storage first also borrow the punch area.
void Loading::arrive_at(Address next) {
    if (next >= print_area) {
        in_progress = false;
    } else if (begins_at(next) && !in_progress) {
        in_progress = true;
        if (overlay < std::numeric_limits<std::uint8_t>::max()) ++overlay;
    }
}

}  // namespace ispra::simulator
