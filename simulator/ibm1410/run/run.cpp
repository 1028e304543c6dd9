#include "simulator/ibm1410/run/run.hpp"

#include "common/ibm1410/object/loader.hpp"
#include "simulator/ibm1410/debugger/target.hpp"
#include "simulator/ibm1410/run/parts.hpp"
#include "simulator/ibm1410/run/stop_advice.hpp"
#include "simulator/run/mounting.hpp"
#include "simulator/run/remarks.hpp"

namespace ispra::ibm1410 {
namespace {

unsigned settings_of(const Indicators& indicators) {
    auto settings = static_cast<unsigned>(indicators.comparison);
    for (const bool is_on : {indicators.zero_balance, indicators.overflow, indicators.divide_overflow})
        settings = 2 * settings + (is_on ? 1 : 0);
    return settings;
}

/// Runs any loader that the machine is about to start, and then alters storage. Gives the machine's stop, if
/// it meets one on the way.
std::optional<Stop> deposit_after_loading(const simulator::Deposits& deposits, Machine& machine,
                                          const RunDescription& description, bool has_loader) {
    // Several times what it takes to load the largest storage a character at a time.
    constexpr std::int64_t most_for_loader = 2'000'000;
    if (deposits.empty()) return std::nullopt;
    Processor& cpu = machine.cpu;
    // A program that stays in low storage has no loader to wait for.
    deposits.store_from(loader_extent.last() + 1, cpu.storage.cells());
    Loading loading{.in_progress = has_loader};
    std::optional<Stop> stop;
    while (loading.in_progress && !stop &&
           cpu.counts.instructions < std::min(description.instruction_limit, most_for_loader)) {
        stop = machine.step();
        if (!stop) follow(cpu, loading);
    }
    if (!loading.in_progress) {
        deposits.store_from(Address(0), cpu.storage.cells());
    } else if (stop ? stop->cause == Cause::halt : cpu.counts.instructions == most_for_loader) {
        remark(description, simulator::remark_on_early_deposit(loader_extent.last()));
    }
    return stop;
}

}  // namespace

Run::Run(RunDescription description) : parts_(std::make_unique<Parts>(std::move(description))) {}

Run::~Run() = default;

std::optional<Stop> Run::load() {
    parts_->is_loaded = true;
    if (parts_->restored_start) {
        machine().cpu.registers.i = *parts_->restored_start;
    } else {
        const bool from_tape = description().load_key == RunDescription::LoadKey::tape;
        if (auto failure = from_tape ? machine().load_tape() : machine().load_cards()) return failure;
    }
    return deposit_after_loading(parts_->deposits, machine(), description(), !parts_->restored_start);
}

std::optional<Stop> Run::carry_on(const Stop& stop) {
    if (stop.cause != Cause::halt) return stop;
    const unsigned settings = settings_of(machine().cpu.indicators);
    if (!parts_->start_key.is_pressed_at(stop, {storage(), settings, progress().device_time})) return stop;
    if (description().listeners.start_pressed) description().listeners.start_pressed(*this, stop);
    return std::nullopt;
}

RunDescription Run::describe_again() const { return reopened(parts_->as_given); }

void Run::mount(simulator::Mount mount) {
    Devices& on_channel = devices(mount.unit.channel);
    mount_medium(on_channel, std::move(mount), description());
}

void Run::add_cards(const simulator::Input& deck) {
    machine().devices().reader.load(open_deck(deck, description()));
}

std::string Run::explain(const Stop& stop) const {
    return explain_with_reason(machine(), stop, source(),
                               diagnose(stop, *this, parts_->first.leftovers).reason);
}

std::optional<simulator::Advice> Run::advice(const Stop& stop) const {
    return diagnose(stop, *this, parts_->first.leftovers).advice;
}

simulator::Progress Run::progress() const {
    simulator::Progress progress{machine().cpu.counts.instructions, machine().elapsed()};
    progress.add_work_of(machine().devices(1));
    progress.add_work_of(machine().devices(2));
    progress.awaits_device = awaits_event(machine().cpu);
    return progress;
}

void Run::change_source(const SourceMap& source) { parts_->source = source; }

std::unique_ptr<simulator::debugger::Target> Run::debugger_target() {
    return ibm1410::debugger_target(machine());
}

std::span<const Cell> Run::storage() const { return machine().cpu.storage.cells(); }
Devices& Run::devices(int channel) { return machine().devices(channel); }
std::optional<Unit> Run::refusing_unit() const { return machine().refusing_unit(); }
void Run::attend(std::function<bool()> may_go_on) { machine().attend(std::move(may_go_on)); }
Stop Run::start(std::int64_t limit) { return machine().run(limit); }

bool Run::is_loaded() const { return parts_->is_loaded; }
Machine& Run::machine() { return parts_->machine; }
const Machine& Run::machine() const { return parts_->machine; }
const SourceMap& Run::source() const { return parts_->source; }
const RunDescription& Run::description() const { return parts_->description; }

}  // namespace ispra::ibm1410
