#include "simulator/compatibility/debugger/understudy.hpp"

namespace ispra::simulator::debugger {
namespace {

bool names_processor_indicator(Character d) {
    return std::string_view("/STUZ").find(glyph(d)) != std::string_view::npos;
}

}  // namespace

Understudy::Understudy(Model model) : cpu_(std::move(model), *this) { cpu_.log_cycles(&cycles_); }

bool Understudy::can_repeat(const Instruction& instruction) {
    if (instruction.op >= Op::read && instruction.op <= Op::start_punch_feed) return false;
    switch (instruction.op) {
    case Op::control_carriage:
    case Op::control_unit:
    case Op::select_stacker: return false;
    case Op::move:
    case Op::load: return !names_device(instruction.a_field[0]);
    case Op::branch: return instruction.length != 5 || names_processor_indicator(instruction.d);
    default: return true;
    }
}

Entry Understudy::repeat(const State& state) {
    restore(cpu_, state);
    cycles_.clear();
    cpu_.step();
    return entry_for(cpu_, state, cycles_);
}

}  // namespace ispra::simulator::debugger
