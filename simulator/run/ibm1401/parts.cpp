#include "simulator/run/ibm1401/parts.hpp"

#include <algorithm>

#include "simulator/monitor/shared_cards.hpp"
#include "simulator/run/compiling.hpp"
#include "simulator/run/ibm1401/program_file.hpp"
#include "simulator/run/mounting.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/run/sorting.hpp"

namespace ispra::simulator {
namespace {

bool is_source_file(const HopperFile& file) { return file.kind == HopperFile::Kind::source; }

void refuse_what_only_a_1410_has(const RunDescription& description) {
    const RunDescription::SecondChannel& second = description.second_channel;
    const auto is_on_second = [](const Mount& mount) { return mount.unit.channel != 1; };
    if (std::ranges::any_of(description.mounts, is_on_second) || !second.decks.empty() ||
        second.carriage_tape || second.paper_tape)
        throw RunRefused("a 1401 has no second channel");
    if (description.priority_switch) throw RunRefused("a 1401 has no priority switch");
}

}  // namespace

Run::Parts::Parts(RunDescription given) : description(std::move(given)) {
    refuse_what_only_a_1410_has(description);
    if (control && description.starts && !control->operator_at_halts) {
        remark(description, {.message = "without H on the control card, the first halt ends the job",
                             .advice = Advice{Advice::Remedy::ask_at_halts}});
    }
    feed->glyphs = &glyphs;
    auto decks = gather_cards();
    equip(machine, description, cetis);
    if (description.restore) restore();
    deposits = Deposits(description, source, machine.cpu.storage);
    mount_media();
    connect_outputs();
    if (control) {
        start_monitor(std::move(decks));
    } else {
        machine.cpu.switches = description.switches;
        cards = std::move(decks);
        machine.devices.reader.load(std::make_unique<SharedCards>(cards));
    }
    glyphs.watch(machine.devices.printer);
}

bool Run::Parts::loads_tape() const {
    return control ? control->tape_load : description.load_key == RunDescription::LoadKey::tape;
}

/// The file that the program comes from.
std::string Run::Parts::program_name() const {
    if (description.restore) return description.restore->cards.name();
    if (description.job && description.job->file && !control->compile_and_go)
        return description.job->file->name();
    return loads_tape() || description.hopper.empty() ? "tape 1" : description.hopper.front().text.name();
}

std::unique_ptr<Hopper> Run::Parts::open_job_file() {
    recognise_leading_file(description);
    const auto& job = description.job;
    return job && job->file ? open_deck(*job->file, description, feed) : nullptr;
}

std::optional<ControlCard> Run::Parts::take_control_card() const {
    const auto& job = description.job;
    if (!job) return std::nullopt;
    if (job->file && job->is_doubtful) {
        remark(description,
               {assembler::Severity::note,
                {job->file->name(), 1},
                "this empty line is taken for a job's control card; take it out if the file is only a deck"});
    }
    const Notify notify = notices_as_remarks(description);
    return job->file ? read_control_card(*job_file, job->file->name(), notify)
                     : parse_control_card(job->control_card, {job->control_card_name, 1}, notify);
}

Model Run::Parts::sort_files_and_choose_model() {
    if (!description.hopper.empty()) {
        const bool job_has_deck = job_file && !control->compile_and_go && !job_file->is_empty();
        const auto& restore = description.restore;
        sort_files(description, {.machine = MachineType::ibm1401,
                                 .loads_tape = loads_tape(),
                                 .has_program = job_has_deck || (restore && !restore->start.empty()),
                                 .compiles_all = control && control->compile_and_go});
    }
    if (control && description.load_key == RunDescription::LoadKey::tape) {
        control->tape_load = true;
        control->tapes[0] = control->tapes[0].value_or(Density::high);
    }
    return chosen_model(description.computer, cetis);
}

std::unique_ptr<Hopper> Run::Parts::gather_cards() {
    const bool compiles_and_goes = control && control->compile_and_go;
    auto decks = std::make_unique<Decks>();
    if (job_file && !compiles_and_goes) decks->add(std::move(job_file));
    const Model& model = machine.cpu.model();
    Compiler compiler(description,
                      {.storage_size = model.storage_size,
                       .overrules_ctl = model.starts_with_noise,
                       .fixed_model = model.is_fixed ? model.name : ""},
                      source, feed);
    for (const HopperFile& file : description.hopper) {
        if (!is_source_file(file)) {
            decks->add(open_deck(file.text, description, feed));
        } else if (compiles_and_goes) {
            add_programs_and_data(*decks, file, compiler, description, feed);
        } else {
            compiler.add_source(*decks, file);
        }
    }
    compiler.require_success();
    if (description.listeners.hopper_filled) description.listeners.hopper_filled(*decks);
    return decks;
}

void Run::Parts::restore() {
    const std::string& name = description.restore->cards.name();
    if (control && control->restore_memory)
        throw RunRefused("the control card has =, so the memory cards must follow it, and not come from " +
                         name);
    restored_start = restore_storage(machine.cpu.storage.cells(), machine.cpu.storage, description, source);
    if (!restored_start) check_loading_after_restore(description);
}

void Run::Parts::mount_media() {
    Devices& devices = machine.devices;
    for (Mount& mount : description.mounts)
        mount_medium(devices, {mount.unit, std::move(mount.medium), mount.protection}, description);
    if (control) match_tapes_to(*control, devices, description);
    paper_tape = mount_paper_tape(devices, description.paper_tape, description);
    if (description.punch_feed) devices.punch.load(open_deck(*description.punch_feed, description));
}

/// Without a trace, a profile or checking, the machine is not watched at all.
void Run::Parts::connect_outputs() {
    const RunDescription::Outputs& outputs = description.outputs;
    machine.devices.printer.load_paper(outputs.printer);
    if (outputs.trace != nullptr) trace.emplace(machine, *outputs.trace, source);
    if (outputs.cycle_trace != nullptr)
        cycle_trace.emplace(machine, *outputs.cycle_trace, source, outputs.charset);
    if (outputs.profile != nullptr) profile.emplace(machine, source);
    if (!description.checking) return;
    if (cycle_trace) throw RunRefused("a run cannot be checked while its cycles are traced");
    checker.emplace(machine, source, Checker::Settings{description.checking->turned_off, program_name()});
}

void Run::Parts::start_monitor(std::unique_ptr<Hopper> decks) {
    const RunDescription::Outputs& outputs = description.outputs;
    job_cards = std::make_unique<JobCards>(std::move(decks),
                                           JobCards::Conventions{control->compile_and_go, cetis.has_value()});
    monitor.emplace(
        machine, *control,
        JobSettings{.listing = outputs.printer != nullptr ? outputs.printer : &unread_listing,
                    .punch = [this](std::string_view card) { pockets.punch(card); },
                    .charset = outputs.charset,
                    .press_start = [this](const Stop& halt) { return operator_presses_start(halt); },
                    .start = restored_start});
}

bool Run::Parts::presses_start_at(const Stop& halt) {
    const Indicators& indicators = machine.cpu.indicators;
    const unsigned settings =
        static_cast<unsigned>(indicators.comparison) * 2 + (indicators.overflow ? 1 : 0);
    return start_key.is_pressed_at(halt, {machine.cpu.storage.cells(), settings, machine.devices.time()});
}

bool Run::Parts::operator_presses_start(const Stop& halt) {
    const RunDescription::Listeners& listeners = description.listeners;
    if (listeners.operator_message) listeners.operator_message(halt_message(machine.cpu.registers));
    if (description.starts) return presses_start_at(halt);
    return listeners.wants_start && listeners.wants_start();
}

}  // namespace ispra::simulator
