#include "simulator/run/closing_remarks.hpp"

#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

/// A way is offered only where it could lead to the cards being read.
std::optional<Advice> how_to_go_on(const LastStop& last, const RunDescription& description) {
    if (last.has_operator && description.starts == RunDescription::every_halt) return std::nullopt;
    if (last.next == last.stop.instruction) return Advice{Advice::Remedy::read_before_final_halt};
    return Advice{
        .remedy = last.has_operator ? Advice::Remedy::press_start : Advice::Remedy::press_start_in_job,
        .number = last.starts_pressed + 1};
}

}  // namespace

std::optional<Remark> remark_on_lost_cards(const Pockets& pockets, int channel) {
    if (pockets.cards_not_kept() == 0) return std::nullopt;
    return Remark{.message = counted(pockets.cards_not_kept(), "card") + " punched and not kept",
                  .advice = Advice{Advice::Remedy::keep_punched_cards, {Unit::Kind::punch, 0, channel}}};
}

std::optional<Remark> remark_on_second_source(const RunDescription& description) {
    bool is_first = true;
    for (const HopperFile& file : description.hopper) {
        if (file.kind != HopperFile::Kind::source || std::exchange(is_first, false)) continue;
        return Remark{assembler::Severity::note,
                      {file.text.name()},
                      "this source was assembled too, and its deck put behind the first program",
                      Advice{.remedy = Advice::Remedy::read_source_as_cards, .file = file.text.name()},
                      true};
    }
    return std::nullopt;
}

std::optional<Remark> remark_on_leftovers(const Leftovers& left, const LastStop& last,
                                          const RunDescription& description) {
    if (left.count == 0 || last.stop.cause != Cause::halt) return std::nullopt;
    return Remark{.severity = assembler::Severity::note,
                  .message = fmt::format("the machine halted with {}{} still in the hopper, from {}",
                                         left.has_more ? "more than " : "", counted(left.count, "card"),
                                         left.first.text()),
                  .advice = how_to_go_on(last, description),
                  .is_routine = true};
}

std::vector<Remark> present(std::initializer_list<std::optional<Remark>> remarks) {
    std::vector<Remark> found;
    for (const std::optional<Remark>& each : remarks) {
        if (each) found.push_back(*each);
    }
    return found;
}

}  // namespace ispra::simulator
