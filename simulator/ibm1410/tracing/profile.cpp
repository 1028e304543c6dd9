#include "simulator/ibm1410/tracing/profile.hpp"

namespace ispra::ibm1410 {

Profile::Profile(Machine& machine, const SourceMap& source) : source_(source) { machine.add_observer(*this); }

void Profile::before_instruction(const Machine& machine) {
    const Processor& cpu = machine.cpu;
    site_ = &site_at(cpu.registers.i);
    if (site_->spent.count == 0)
        site_->instruction = ibm1410::instruction_text(cpu.storage.from(cpu.registers.i), source_);
    counts_before_ = cpu.counts;
}

/// An interrupt takes its time at the instruction that it put off, but does not count as a run of it.
void Profile::after_instruction(const Machine& machine, const std::optional<Stop>& stop) {
    const Processor& cpu = machine.cpu;
    const bool was_completed = (!stop || stop->cause == Cause::halt) && !cpu.was_interrupted();
    const Time waited = cpu.counts.waited - counts_before_.waited;
    site_->spent += {was_completed ? 1 : 0, cpu.counts.time - counts_before_.time - waited, waited};
    follow(cpu, loading_);
}

void Profile::write(std::ostream& out) const { write_profile_listing(out, loader_, programs_); }

simulator::TimedSite& Profile::site_at(Address address) {
    arrive_at(address, loading_);
    if (loading_.in_progress) return loader_.sites[{address, 0}];
    if (programs_.empty() || !simulator::is_same_program(sources_.back().symbols(), source_.symbols())) {
        programs_.push_back({sources_.emplace_back(source_)});
        first_overlay_ = loading_.overlay;
    }
    return programs_.back().sites[{address, loading_.overlay - first_overlay_}];
}

}  // namespace ispra::ibm1410
