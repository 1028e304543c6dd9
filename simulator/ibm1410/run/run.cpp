#include "simulator/ibm1410/run/run.hpp"

#include "simulator/ibm1410/debugger/target.hpp"
#include "simulator/ibm1410/run/parts.hpp"
#include "simulator/ibm1410/run/stop_advice.hpp"
#include "simulator/run/mounting.hpp"

namespace ispra::ibm1410 {
namespace {

unsigned settings_of(const Indicators& indicators) {
    auto settings = static_cast<unsigned>(indicators.comparison);
    for (const bool is_on : {indicators.zero_balance, indicators.overflow, indicators.divide_overflow})
        settings = 2 * settings + (is_on ? 1 : 0);
    return settings;
}

}  // namespace

Run::Run(RunDescription description) : parts_(std::make_unique<Parts>(std::move(description))) {}

Run::~Run() = default;

std::optional<Stop> Run::load() {
    parts_->is_loaded = true;
    const bool from_tape = description().load_key == RunDescription::LoadKey::tape;
    return from_tape ? machine().load_tape() : machine().load_cards();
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
    return progress;
}

void Run::change_source(const SourceMap& source) { parts_->source = source; }

std::unique_ptr<simulator::debugger::Target> Run::debugger_target() {
    return ibm1410::debugger_target(machine());
}

bool Run::is_loaded() const { return parts_->is_loaded; }
Machine& Run::machine() { return parts_->machine; }
const Machine& Run::machine() const { return parts_->machine; }
const SourceMap& Run::source() const { return parts_->source; }
const RunDescription& Run::description() const { return parts_->description; }

}  // namespace ispra::ibm1410
