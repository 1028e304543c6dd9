#include "simulator/tracing/profile.hpp"

#include "simulator/machine/explanation.hpp"

namespace ispra::simulator {
namespace {

bool is_same_program(const SymbolMap& one, const SymbolMap& other) {
    if (one.lines.empty() || other.lines.empty()) return one.lines.empty() == other.lines.empty();
    return one.lines.back().number == other.lines.back().number &&
           one.lines.back().file == other.lines.back().file;
}

}  // namespace

Profile::Tally& Profile::Tally::operator+=(const Tally& other) {
    count += other.count;
    cycles += other.cycles;
    device_time += other.device_time;
    return *this;
}

Profile::Profile(Machine& machine, const SourceMap& source) : source_(source) { machine.add_observer(*this); }

void Profile::before_instruction(const Machine& machine) {
    const Address address = machine.cpu.registers.i;
    loading_.arrive_at(address);
    if (loading_.in_progress) {
        site_ = &loader_[{address, 0}];
    } else {
        Program& program = running_program();
        site_ = &program.sites[{address, loading_.overlay - program.first_overlay}];
    }
    if (site_->tally.count == 0) site_->instruction = instruction_text(machine.cpu.storage, address, source_);
    cycles_before_ = machine.cpu.counts.cycles;
}

void Profile::after_instruction(const Machine& machine, const std::optional<Stop>& stop) {
    const Microseconds device_time = machine.devices.time();
    const bool completed = !stop || stop->cause == Cause::halt;
    site_->tally += {completed ? 1 : 0, machine.cpu.counts.cycles - cycles_before_,
                     device_time - std::exchange(device_time_before_, device_time)};
    loading_.follow(machine.cpu);
}

Profile::Program& Profile::running_program() {
    if (programs_.empty() || !is_same_program(programs_.back().source.symbols(), source_.symbols()))
        programs_.push_back({source_, loading_.overlay, {}});
    return programs_.back();
}

}  // namespace ispra::simulator
