#include "simulator/run/run.hpp"

#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/machine/dump.hpp"
#include "simulator/machine/report.hpp"
#include "simulator/monitor/monitor.hpp"
#include "simulator/run/compiling.hpp"
#include "simulator/run/computer.hpp"
#include "simulator/run/mounting.hpp"
#include "simulator/run/pockets.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/run/stop_advice.hpp"
#include "simulator/tracing/profile.hpp"
#include "simulator/tracing/trace.hpp"

namespace ispra::simulator {

/// The members are in the order of their making: the control card decides the model, and that the assembly.
struct Run::Parts {
    explicit Parts(RunDescription given);

    std::unique_ptr<Hopper> open_job_file() const;
    std::optional<ControlCard> take_control_card() const;
    std::unique_ptr<Hopper> gather_cards();
    void mount_media();
    void connect_outputs();
    void start_monitor(std::unique_ptr<Hopper> cards);
    bool takes_a_start();
    bool operator_presses_start();

    RunDescription description;
    SharedCharset charset = std::make_shared<Charset>();
    std::unique_ptr<Hopper> job_file = open_job_file();  ///< what follows the control card
    std::optional<ControlCard> control = take_control_card();
    std::optional<CetisOptions> cetis = chosen_cetis(description, control);
    std::shared_ptr<std::istream> paper_tape;
    Machine machine{chosen_model(description.computer, cetis), description.computer.engine};
    SourceMap source;
    Pockets pockets{machine.devices, description.outputs.pockets};

    std::optional<InstructionTrace> trace;
    std::optional<DataFlowTrace> cycle_trace;
    std::optional<Profile> profile;

    std::ostream unread_listing{nullptr};
    std::optional<Monitor> monitor;
    std::unique_ptr<JobCards> job_cards;  ///< until the monitor starts

    bool is_loaded = false;
    std::int64_t starts_made = 0;
};

Run::Parts::Parts(RunDescription given) : description(std::move(given)) {
    if (control && description.starts && !control->operator_at_halts) {
        remark(description, {.message = "without H on the control card, the first halt ends the job",
                             .advice = Advice{Advice::Remedy::ask_at_halts}});
    }
    auto cards = gather_cards();
    equip(machine, description, cetis);
    mount_media();
    connect_outputs();
    if (control) {
        start_monitor(std::move(cards));
    } else {
        machine.cpu.switches = description.switches;
        machine.devices.reader.load(std::move(cards));
    }
}

std::unique_ptr<Hopper> Run::Parts::open_job_file() const {
    const auto& job = description.job;
    return job && job->file ? open_deck(*job->file, description, charset) : nullptr;
}

std::optional<ControlCard> Run::Parts::take_control_card() const {
    const auto& job = description.job;
    if (!job) return std::nullopt;
    const Notify notify = notices_as_remarks(description);
    return job->file ? read_control_card(*job_file, job->file->name(), notify)
                     : parse_control_card(job->control_card, {job->control_card_name, 1}, notify);
}

std::unique_ptr<Hopper> Run::Parts::gather_cards() {
    if (description.symbols) source = SourceMap(*description.symbols);
    const bool compiles_and_goes = control && control->compile_and_go;
    auto decks = std::make_unique<Decks>();
    if (job_file && !compiles_and_goes) decks->add(std::move(job_file));
    Compiler compiler(description, machine.cpu.model(), source, charset);
    for (const HopperFile& file : description.hopper) {
        if (file.kind == HopperFile::Kind::deck) {
            decks->add(open_deck(file.text, description, charset));
        } else if (compiles_and_goes) {
            compiler.add_programs_and_data(*decks, file);
        } else {
            compiler.add_source(*decks, file);
        }
    }
    compiler.require_success();
    return decks;
}

void Run::Parts::mount_media() {
    Devices& devices = machine.devices;
    for (Mount& mount : description.mounts)
        mount_medium(devices, {mount.unit, std::move(mount.medium), mount.protection}, description);
    if (control) match_tapes_to(*control, devices, description);
    if (description.paper_tape) {
        paper_tape = description.paper_tape->open();
        devices.paper_tape.mount(*paper_tape, description.paper_tape->name(),
                                 description.input_charset.value_or(Charset::pierce_a));
    }
    if (description.punch_feed) devices.punch.load(open_deck(*description.punch_feed, description));
}

/// Without a trace or a profile, the machine is not watched at all.
void Run::Parts::connect_outputs() {
    const RunDescription::Outputs& outputs = description.outputs;
    machine.devices.printer.load_paper(outputs.printer);
    machine.devices.punch.set_charset(outputs.charset);
    if (outputs.trace != nullptr) trace.emplace(machine, *outputs.trace, source);
    if (outputs.cycle_trace != nullptr)
        cycle_trace.emplace(machine, *outputs.cycle_trace, source, outputs.charset);
    if (outputs.profile != nullptr) profile.emplace(machine, source);
}

void Run::Parts::start_monitor(std::unique_ptr<Hopper> cards) {
    const RunDescription::Outputs& outputs = description.outputs;
    job_cards = std::make_unique<JobCards>(std::move(cards),
                                           JobCards::Conventions{control->compile_and_go, cetis.has_value()});
    monitor.emplace(machine, *control,
                    JobSettings{.listing = outputs.printer != nullptr ? outputs.printer : &unread_listing,
                                .punch = [this](std::string_view card) { pockets.punch(card); },
                                .charset = outputs.charset,
                                .press_start = [this](const Stop&) { return operator_presses_start(); }});
}

bool Run::Parts::takes_a_start() { return starts_made++ < description.starts.value_or(0); }

bool Run::Parts::operator_presses_start() {
    const RunDescription::Listeners& listeners = description.listeners;
    if (listeners.operator_message) listeners.operator_message(halt_message(machine.cpu.registers));
    if (description.starts) return takes_a_start();
    return listeners.wants_start && listeners.wants_start();
}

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
    while (!end) {
        const Stop stop = machine().run(pause);
        if (stop.cause == Cause::instruction_limit && pause < limit) return std::nullopt;
        end = carry_on(stop);
    }
    return end;
}

std::optional<Stop> Run::load() {
    parts_->is_loaded = true;
    if (parts_->monitor) return parts_->monitor->start(std::move(parts_->job_cards), parts_->job_file.get());
    return description().load_key == RunDescription::LoadKey::tape ? machine().load_tape()
                                                                   : machine().load_cards();
}

std::optional<Stop> Run::carry_on(const Stop& stop) {
    if (parts_->monitor) return parts_->monitor->carry_on(stop);
    if (stop.cause != Cause::halt || !parts_->takes_a_start()) return stop;
    if (description().listeners.halt_passed) description().listeners.halt_passed(*this, stop);
    return std::nullopt;
}

void Run::finish(const Stop& stop) {
    const RunDescription::Outputs& outputs = description().outputs;
    if (parts_->monitor) parts_->monitor->close(stop);
    if (parts_->profile) write_profile(*outputs.profile, *parts_->profile);
    machine().devices.run_out_cards();
    if (outputs.dump != nullptr && !is_job()) write_dump(*outputs.dump, machine(), outputs.charset);
    if (outputs.report != nullptr) *outputs.report << report_json(machine(), stop);
}

void Run::mount(Mount mount) { mount_medium(machine().devices, std::move(mount), description()); }

void Run::add_cards(const Input& deck) { machine().devices.reader.load(open_deck(deck, description())); }

std::optional<Advice> Run::advice(const Stop& stop) const {
    return advice_for(stop, machine(), description());
}

std::vector<Remark> Run::closing_remarks() const {
    std::vector<Remark> remarks;
    if (const std::int64_t lost = parts_->pockets.cards_not_kept(); lost > 0) {
        remarks.push_back({.message = counted(lost, "card") + " punched and not kept",
                           .advice = Advice{Advice::Remedy::keep_punched_cards}});
    }
    return remarks;
}

bool Run::is_job() const { return parts_->monitor.has_value(); }
Machine& Run::machine() { return parts_->machine; }
const Machine& Run::machine() const { return parts_->machine; }
const SourceMap& Run::source() const { return parts_->source; }
const RunDescription& Run::description() const { return parts_->description; }

}  // namespace ispra::simulator
