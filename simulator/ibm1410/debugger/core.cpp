#include "simulator/ibm1410/debugger/core.hpp"

#include "common/ibm1410/object/loader.hpp"
#include "simulator/ibm1410/debugger/architecture.hpp"
#include "simulator/ibm1410/debugger/cycles.hpp"
#include "simulator/ibm1410/debugger/state.hpp"
#include "simulator/ibm1410/explaining/loading.hpp"

namespace ispra::ibm1410 {
namespace {

namespace debugger = simulator::debugger;

/// Lends the processor a log for as long as this lasts.
class AccessLogging {
public:
    explicit AccessLogging(Processor& cpu) : cpu_(cpu) { cpu.log_accesses(&log_); }
    AccessLogging(const AccessLogging&) = delete;
    AccessLogging& operator=(const AccessLogging&) = delete;
    ~AccessLogging() { cpu_.log_accesses(nullptr); }

    const AccessLog& log() const { return log_; }

private:
    Processor& cpu_;
    AccessLog log_;
};

bool stores_no_field(Op op) {
    return op == Op::set_word_mark || op == Op::clear_word_mark || op == Op::transfer_move ||
           op == Op::transfer_load;
}

}  // namespace

Core::Core(int storage_size)
    : spare_(std::make_unique<Processor>(storage_size, static_cast<InputOutput&>(*this))), cpu_(*spare_) {}

debugger::StorageView Core::storage() const { return view_of(cpu_.storage); }

void Core::read(debugger::State& state) const { pack(state_of(cpu_), state); }

void Core::restore(const debugger::State& state) { ibm1410::restore(cpu_, unpack(state)); }

void Core::connect(debugger::DeviceTap* tap) {
    tap_ = tap;
    devices_ = &cpu_.connect(tap != nullptr ? *this : *devices_);
    if (tap == nullptr) cpu_.set_traps(traps_ = {});
}

std::optional<Stop> Core::step() {
    note_instruction(next_instruction(cpu_.registers));
    return complete(machine_ != nullptr ? machine_->step() : cpu_.step());
}

std::optional<Stop> Core::step(debugger::Changes& changes, simulator::CycleLog& cycles) {
    const AccessLogging logging(cpu_);
    std::optional<Stop> stop = step();
    cycles = as_cycles(logging.log());
    changes = debugger::net_changes(cycles, storage());
    return stop;
}

void Core::describe_step(debugger::Entry& entry) const {
    entry.length = was_interrupt_ ? 0 : length_;
    if (was_interrupt_) entry.author = debugger::Entry::Author::interrupt;
    follow(cpu_, entry.after.loading);
}

simulator::Positions Core::take_written() {
    const Positions stored = cpu_.take_stored();
    return stores_field_ && !stored.empty() ? simulator::Positions{stored.first, stored.last}
                                            : simulator::Positions();
}

bool Core::set_traps(std::span<const Address> instructions, std::span<const simulator::Positions> watched) {
    if (machine_ != nullptr && machine_->is_observed()) return false;
    Traps traps{{instructions.begin(), instructions.end()}};
    traps.instructions.push_back(loader_entry);
    for (const auto [first, last] : watched) {
        for (Address at = first; at <= last; ++at) traps.watched.push_back(at);
    }
    if (traps.instructions != traps_.instructions || traps.watched != traps_.watched)
        cpu_.set_traps(traps_ = std::move(traps));
    return true;
}

/// It goes no further than the end of the machine's turn, which is soon enough for any limit of time.
debugger::QuickRun Core::run(std::int64_t steps, simulator::Cycles /*time*/) {
    const std::int64_t start = cpu_.counts.instructions;
    debugger::QuickRun taken{.stop = cpu_.run(std::min(start + steps, Machine::end_of_turn(start)))};
    taken.steps = cpu_.counts.instructions - start;
    if (!taken.stop && taken.steps == 0) return taken;

    note_instruction(cpu_.instruction_address());
    const bool has_failed = taken.stop && taken.stop->cause != Cause::halt;
    if (taken.stop && !has_failed && machine_ != nullptr) machine_->channels.rest();
    taken.wrote_watched = cpu_.trap() == Trap::store && stores_field_;
    taken.stop = complete(taken.stop);
    if (taken.stop && !has_failed) --taken.steps;
    return taken;
}

void Core::note_instruction(Address address) {
    const auto cells = instruction_cells(cpu_.storage.from(address));
    length_ = static_cast<int>(cells.size());
    stores_field_ = !cells.empty() && !stores_no_field(static_cast<Op>(cells.front().character()));
}

/// Does what a plain run does after an instruction, where the record can see it.
std::optional<Stop> Core::complete(const std::optional<Stop>& stop) {
    was_interrupt_ = !stop && cpu_.was_interrupted();
    return stop ? stop : Machine::look_for_inquiry(cpu_);
}

void Core::perform(Processor& /*cpu*/, const Instruction& instruction, Route route) {
    tap_->perform([&] { machine_->channels.perform(cpu_, instruction, route); });
}

/// A few tests also alter the processor, by making it wait or by raising a request. That is taken back, and
/// done again as work of the devices. Whether there is any is a second answer, which is recorded as a
/// difference from the first, because only a change of answer takes room.
bool Core::test_indicator(Processor& /*cpu*/, Character d) {
    std::optional<ProcessorState> altered;
    const bool is_on = tap_->answer([&] {
        const ProcessorState before = state_of(cpu_);
        const bool found = machine_->channels.test_indicator(cpu_, d);
        if (state_of(cpu_) != before) altered = state_of(cpu_);
        ibm1410::restore(cpu_, before);
        return found;
    });
    if (tap_->answer([&] { return is_on != altered.has_value(); }) != is_on)
        tap_->perform([&] { ibm1410::restore(cpu_, *altered); });
    return is_on;
}

void Core::before_deposit(const Processor& /*cpu*/, Address first, std::span<const Cell> cells) {
    tap_->before_deposit(first, cells);
}

}  // namespace ispra::ibm1410
