// The end of a run.

#include "common/object/memory_cards.hpp"
#include "common/text/strings.hpp"
#include "simulator/machine/dump.hpp"
#include "simulator/machine/report.hpp"
#include "simulator/run/parts.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {
namespace {

void write_memory_cards(const CardOutput& output, const Storage& storage) {
    for (const Card& card : punch_memory_cards(storage.cells()))
        write_card(output, raw_card_text(card), Charset::pierce_a);
}

/// `how_to_go_on` is offered only where it could lead to the cards being read.
Remark remark_on_leftovers(const Leftovers& left, const Stop& halt, const Machine& machine,
                           const std::optional<Advice>& how_to_go_on) {
    Remark remark{.severity = assembler::Severity::note,
                  .message = fmt::format("the machine halted with {}{} still in the hopper, from {}",
                                         left.has_more ? "more than " : "", counted(left.count, "card"),
                                         left.first.text()),
                  .advice = how_to_go_on,
                  .is_routine = true};
    if (how_to_go_on && next_instruction(machine.cpu.registers) == halt.instruction)
        remark.advice = Advice{Advice::Remedy::read_before_final_halt};
    return remark;
}

/// A source behind another is seldom meant to be data for it.
std::optional<Remark> remark_on_second_source(const std::vector<HopperFile>& files) {
    bool is_first = true;
    for (const HopperFile& file : files) {
        if (file.kind != HopperFile::Kind::source || std::exchange(is_first, false)) continue;
        return Remark{assembler::Severity::note,
                      {file.text.name()},
                      "this source was assembled too, and its deck put behind the first program",
                      Advice{.remedy = Advice::Remedy::read_source_as_cards, .file = file.text.name()},
                      true};
    }
    return std::nullopt;
}

}  // namespace

void Run::finish(const Stop& stop) {
    const RunDescription::Outputs& outputs = description().outputs;
    if (parts_->monitor) parts_->monitor->close(stop);
    if (parts_->profile) write_profile(*outputs.profile, *parts_->profile);
    machine().devices.run_out_cards();
    if (outputs.memory_cards.stream != nullptr)
        write_memory_cards(outputs.memory_cards, machine().cpu.storage);
    if (outputs.dump != nullptr && !is_job()) write_dump(*outputs.dump, machine(), outputs.charset);
    if (outputs.report != nullptr)
        *outputs.report << report_json(machine(), stop, parts_->checker ? findings_json(findings()) : "");

    parts_->last_stop = stop;
    Hopper* cards = parts_->monitor ? parts_->monitor->cards() : parts_->cards.get();
    if (cards != nullptr) parts_->leftovers = take_leftovers(*cards, *parts_->feed);
}

void Run::give_way(const Stop& stop) {
    if (parts_->monitor && parts_->is_loaded) parts_->monitor->close(stop);
    machine().devices.run_out_cards();
}

std::vector<Remark> Run::closing_remarks() const {
    const Parts& parts = *parts_;
    std::vector<Remark> remarks;
    if (const std::int64_t lost = parts.pockets.cards_not_kept(); lost > 0) {
        remarks.push_back({.message = counted(lost, "card") + " punched and not kept",
                           .advice = Advice{Advice::Remedy::keep_punched_cards}});
    }
    if (auto remark = parts.glyphs.remark()) remarks.push_back(std::move(*remark));
    if (!parts.control || !parts.control->compile_and_go) {
        if (auto remark = remark_on_second_source(description().hopper))
            remarks.push_back(std::move(*remark));
    }
    if (parts.leftovers.count > 0 && parts.last_stop.cause == Cause::halt) {
        const bool may_go_on = !parts.control || parts.control->operator_at_halts;
        std::optional<Advice> advice =
            Advice{.remedy = may_go_on ? Advice::Remedy::press_start : Advice::Remedy::press_start_in_job,
                   .number = parts.start_key.presses() + 1};
        if (may_go_on && description().starts == RunDescription::every_halt) advice.reset();
        remarks.push_back(remark_on_leftovers(parts.leftovers, parts.last_stop, machine(), advice));
    }
    return remarks;
}

}  // namespace ispra::simulator
