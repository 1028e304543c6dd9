#pragma once

#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

[[noreturn]] inline void refuse_device(const Processor& cpu) {
    stop_machine(Cause::no_such_device, "there is no device " + to_text(cpu.instruction().a_field));
}

[[noreturn]] inline void refuse_d_character(const Processor& cpu) {
    const Instruction& instruction = cpu.instruction();
    if (instruction.length == 7) stop_machine(Cause::invalid_d, "the operation needs a d-character");
    stop_machine(Cause::invalid_d, wrong_d_character(instruction));
}

/// CONTROL UNIT is for magnetic tape. Every other device is addressed by M or L.
inline void require_move_or_load(const Processor& cpu) {
    if (cpu.instruction().op != Op::control_unit) return;
    stop_machine(Cause::no_such_device, to_text(cpu.instruction().a_field) + " is not a magnetic tape unit");
}

}  // namespace ispra::simulator
