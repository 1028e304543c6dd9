#include "simulator/run/run.hpp"

#include "simulator/machine/explanation.hpp"
#include "simulator/run/mounting.hpp"
#include "simulator/run/parts.hpp"
#include "simulator/run/stop_advice.hpp"

namespace ispra::simulator {

Run::Run(RunDescription description) : parts_(std::make_unique<Parts>(std::move(description))) {}

Run::~Run() = default;

Stop Run::run_to_end() {
    const Stop stop = *advance();
    finish(stop);
    return stop;
}

std::optional<Stop> Run::advance(std::int64_t instructions) {
    const std::int64_t limit = description().instruction_limit;
    const std::int64_t done = machine().cpu.counts.instructions;
    const std::int64_t pause = instructions < limit - done ? done + instructions : limit;
    std::optional<Stop> end = parts_->is_loaded ? std::nullopt : load();
    if (end) end = carry_on(*end);
    while (!end) {
        const Stop stop = machine().run(pause);
        if (stop.cause == Cause::instruction_limit && pause < limit) return std::nullopt;
        end = carry_on(stop);
    }
    return end;
}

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
    parts.failure_to_load = failure ? failure : parts.deposits.make(machine(), description());
    return parts.failure_to_load;
}

std::optional<Stop> Run::carry_on(const Stop& stop) {
    if (parts_->monitor) return parts_->monitor->carry_on(stop);
    if (stop.cause != Cause::halt || !parts_->start_key.is_pressed_at(stop, machine())) return stop;
    if (description().listeners.halt_passed) description().listeners.halt_passed(*this, stop);
    return std::nullopt;
}

RunDescription Run::describe_again() const {
    RunDescription again = parts_->as_given;
    const auto require_file = [](const std::optional<Input>& input) {
        if (input && !input->can_be_read_again())
            throw RunRefused(input->name() + " is not a file, and so cannot be read a second time");
    };
    for (const HopperFile& file : again.hopper) require_file(file.text);
    if (again.job) require_file(again.job->file);
    if (again.restore) require_file(again.restore->cards);
    require_file(again.computer.carriage_tape);
    require_file(again.paper_tape);
    require_file(again.punch_feed);
    for (Mount& mount : again.mounts) {
        if (mount.reopen) mount.medium = mount.reopen();
    }
    return again;
}

void Run::mount(Mount mount) { mount_medium(machine().devices, std::move(mount), description()); }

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

bool Run::is_job() const { return parts_->monitor.has_value(); }
Machine& Run::machine() { return parts_->machine; }
const Machine& Run::machine() const { return parts_->machine; }
const SourceMap& Run::source() const { return parts_->source; }
const RunDescription& Run::description() const { return parts_->description; }

}  // namespace ispra::simulator
