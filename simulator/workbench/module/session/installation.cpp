#include "simulator/workbench/module/session/installation.hpp"

#include <algorithm>

#include "common/text/line_reader.hpp"
#include "simulator/run/deck_file.hpp"
#include "simulator/run/units.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {

using assembler::Severity;
using simulator::Remark;
using simulator::RunDescription;

bool Installation::set_up(const std::function<void(RunDescription&)>& adjust) {
    try {
        project.check();
        RunDescription description = project.describe(room.shelf);
        adjust(description);
        make_run(description);
        look_through_hopper(std::move(description));
        if (const ProjectFile* typed = project.file_in("console")) make_lines_ready(*typed);
        return true;
    } catch (const simulator::RunRefused& refusal) {
        add_remark({Severity::error, {}, refusal.what(), refusal.advice()});
    } catch (const InputError& error) {
        add_remark(error);
    } catch (const simulator::SourceErrors& errors) {
        if (std::ranges::count(remarks, Severity::error, &Remark::severity) == 0)
            add_remark({Severity::error, {}, errors.what()});
    }
    return false;
}

void Installation::make_run(RunDescription description) {
    room.receive(description);
    description.listeners.remark = [this](const Remark& remark) { add_remark(remark); };
    description.listeners.assembled = [this](const assembler::Assembly& program) { hear(program); };
    run_ = project.computer->make_run(std::move(description));
    room.cards.watch(run_->devices(1), run_->description().outputs.charset, run_->is_job());
    room.typewriter.seat_operator_at(*run_);
    watch_media();
}

/// Warnings are left to the editor, which shows them at their lines.
void Installation::hear(const assembler::Assembly& program) {
    programs.push_back(program);
    for (const assembler::Diagnostic& diagnostic : program.diagnostics) {
        if (diagnostic.severity == Severity::error)
            add_remark({Severity::error, diagnostic.where.place, diagnostic.message});
    }
}

void Installation::watch_media() {
    const MachineType machine = project.computer->type;
    for (int channel = 1; channel <= simulator::channel_count(machine); ++channel)
        room.watch_media(run_->devices(channel), channel, machine);
}

/// A hopper shows a card only by feeding it, so the cards are taken from a twin of the run.
void Installation::look_through_hopper(RunDescription description) {
    description.mounts.clear();
    description.scratch_medium = nullptr;
    description.listeners = {.hopper_filled = [this](simulator::Hopper& cards) { expect_cards(cards); }};
    project.computer->make_run(std::move(description));
}

void Installation::expect_cards(simulator::Hopper& cards) {
    for (DeckLine card;; room.cards.expect(card)) {
        try {
            if (!cards.take_into(card)) return;
        } catch (const InputError&) {  // the run says so, if it gets that far
            return;
        }
    }
}

void Installation::make_lines_ready(const ProjectFile& typed) {
    const auto stream = typed.input().open();
    LineReader lines(*stream, typed.name);
    while (const auto line = lines.next()) room.typewriter.make_ready(*line, lines.place());
}

void Installation::mount(const ProjectFile& file) {
    check_file_size(file.name, file.content.size());
    if (file.place.unit) {
        run_->mount(file.mount(room.shelf));
        return watch_media();
    }
    if (file.place.id != "hopper")
        throw InputError({file.name},
                         "during a run, only cards, a tape or a pack can be added; load the project again");
    const RunDescription unheard{.input_charset = run_->description().input_charset};
    expect_cards(*open_deck(file.input(), unheard));
    run_->add_cards(file.input());
}

/// An error may be the reason for a refusal, so there is room for one more of those.
void Installation::add_remark(const Remark& remark) {
    const auto is_same = [&](const Remark& other) {
        return other.message == remark.message && other.place.text() == remark.place.text();
    };
    const std::size_t most = limits::remarks - (remark.severity == Severity::error ? 0 : 1);
    if (remarks.size() < most && std::ranges::none_of(remarks, is_same)) remarks.push_back(remark);
}

void Installation::add_remark(const InputError& error) {
    add_remark({Severity::error, error.place(), error.cause()});
}

}  // namespace ispra::workbench
