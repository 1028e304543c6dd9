#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

std::string wrong_d_character(const Instruction& instruction) {
    return fmt::format("'{}' is not a d-character of this operation", glyph(instruction.d));
}

Processor::Processor(Model model, InputOutput& io)
    : storage(model.storage_size), model_(std::move(model)), io_(&io) {}

void Processor::press_start() {
    if (std::exchange(registers.branch_on_start, false)) branch();
}

bool Processor::needs_every_cycle() const {
    return log_ != nullptr || planted_ || has_bad_parity(storage.cells());
}

void Processor::branch() {
    // Only the store-address feature keeps the return address, for SBR.
    registers.b = has(Feature::store_address) ? registers.i : garbled({});
    registers.i = registers.a;
}

void Processor::require(Feature feature) const {
    if (has(feature)) return;
    stop_machine(Cause::missing_feature, fmt::format("this machine lacks the {} feature", name(feature)));
}

}  // namespace ispra::simulator
