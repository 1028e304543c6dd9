#include "simulator/run/run.hpp"

#include "simulator/debugger/ibm1401/target.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/run/ibm1401/parts.hpp"
#include "simulator/run/ibm1401/stop_advice.hpp"
#include "simulator/run/mounting.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {
namespace {

/// Several times what it takes to load the largest storage a character at a time.
constexpr int most_loader_instructions = 500'000;

/// Runs any loader that the machine is about to start, and then alters storage. Gives the machine's stop, if
/// it meets one on the way.
std::optional<Stop> make_deposits(const Deposits& deposits, Machine& machine,
                                  const RunDescription& description) {
    if (deposits.empty()) return std::nullopt;
    Processor& cpu = machine.cpu;
    Loading loading{.in_progress = cpu.registers.i == read_area};
    // A program on one card has no loader to wait for, and no loader minds what is above the punch area.
    deposits.store_from(print_area, cpu.storage.cells());
    const std::int64_t limit =
        std::min<std::int64_t>(description.instruction_limit, most_loader_instructions);
    std::optional<Stop> stop;
    while (loading.in_progress && !stop && cpu.counts.instructions < limit) {
        stop = machine.step();
        if (!stop) loading.follow(cpu);
    }
    const bool is_done_already =
        machine.devices.reader.cards_read() == 1 && deposits.are_all_from(print_area);
    if (!loading.in_progress) {
        deposits.store_from(Address(0), cpu.storage.cells());
    } else if (!is_done_already && cpu.counts.instructions < description.instruction_limit &&
               (!stop || stop->cause == Cause::halt)) {
        remark(description, remark_on_early_deposit(print_area - 1));
    }
    return stop;
}

}  // namespace

Run::Run(RunDescription description) : parts_(std::make_unique<Parts>(std::move(description))) {}

Run::~Run() = default;

std::optional<Stop> Run::load() {
    Parts& parts = *parts_;
    if (std::exchange(parts.is_loaded, true) && parts.monitor)
        return parts.failure_to_load;  // a job starts once
    std::optional<Stop> failure;
    if (parts.monitor) {
        failure = parts.monitor->start(std::move(parts.job_cards), parts.job_file.get());
    } else if (parts.restored_start) {
        machine().cpu.registers.i = *parts.restored_start;
    } else {
        const bool from_tape = description().load_key == RunDescription::LoadKey::tape;
        failure = from_tape ? machine().load_tape() : machine().load_cards();
    }
    parts.failure_to_load = failure ? failure : make_deposits(parts.deposits, machine(), description());
    return parts.failure_to_load;
}

std::optional<Stop> Run::carry_on(const Stop& stop) {
    if (parts_->monitor) return parts_->monitor->carry_on(stop);
    if (stop.cause != Cause::halt || !parts_->presses_start_at(stop)) return stop;
    if (description().listeners.halt_passed) description().listeners.halt_passed(*this, stop);
    if (description().listeners.start_pressed) description().listeners.start_pressed(*this, stop);
    return std::nullopt;
}

RunDescription Run::describe_again() const { return reopened(parts_->as_given); }

void Run::mount(Mount mount) {
    Devices& on_channel = devices(mount.unit.channel);
    mount_medium(on_channel, std::move(mount), description());
}

void Run::add_cards(const Input& deck) { machine().devices.reader.load(open_deck(deck, description())); }

std::string Run::explain(const Stop& stop) const {
    return explain_with_reason(machine(), stop, source(), diagnose(stop, *this, parts_->leftovers).reason);
}

std::optional<Advice> Run::advice(const Stop& stop) const {
    return diagnose(stop, *this, parts_->leftovers).advice;
}

std::vector<Finding> Run::findings() const {
    return parts_->checker ? parts_->checker->findings() : std::vector<Finding>();
}

void Run::change_source(const SourceMap& source) { parts_->source = source; }

std::unique_ptr<debugger::Target> Run::debugger_target() { return debugger::debugger_target(machine()); }

Devices& Run::devices(int channel) {
    if (channel != 1) throw std::out_of_range("a 1401 has no second channel");
    return machine().devices;
}

bool Run::is_loaded() const { return parts_->is_loaded; }
bool Run::is_job() const { return parts_->monitor.has_value(); }
Machine& Run::machine() { return parts_->machine; }
const Machine& Run::machine() const { return parts_->machine; }
const SourceMap& Run::source() const { return parts_->source; }
const RunDescription& Run::description() const { return parts_->description; }

}  // namespace ispra::simulator
