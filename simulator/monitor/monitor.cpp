#include "simulator/monitor/monitor.hpp"

#include <ostream>

#include "common/object/memory_cards.hpp"
#include "simulator/machine/dump.hpp"
#include "simulator/monitor/closing_message.hpp"
#include "simulator/monitor/saved_memory.hpp"

namespace ispra::simulator {
namespace {

/// The reader throws away a hopper that it has emptied, but the job's cards go on with the next program.
class SharedCards final : public Hopper {
public:
    explicit SharedCards(std::shared_ptr<Hopper> cards) : cards_(std::move(cards)) {}

    std::optional<DeckLine> take() override { return cards_->take(); }
    bool is_empty() override { return cards_->is_empty(); }

private:
    std::shared_ptr<Hopper> cards_;
};

Stop refusal(std::string message, std::string detail) {
    return {.cause = Cause::model_rule, .detail = std::move(detail), .rule = std::move(message)};
}

Stop no_cards(std::string_view wanted) {
    return refusal("EOF AFTER CONTROL CARD", fmt::format("the job ends where {} should be", wanted));
}

void write_boxed(std::ostream& out, std::string_view text) {
    const std::string stars(text.size() + 4, '*');
    out << fmt::format("\n{0}\n* {1} *\n{0}\n", stars, text);
}

}  // namespace

Monitor::Monitor(Machine& machine, ControlCard control, JobSurroundings surroundings)
    : machine_(machine),
      control_(std::move(control)),
      surroundings_(std::move(surroundings)),
      trace_(*surroundings_.listing) {
    machine.cpu.switches = control_.switches;
    if (control_.trace) machine.add_observer(trace_);

    Devices& devices = machine.devices;
    devices.printer.load_paper(surroundings_.listing);
    devices.reader.set_binary_text(BinaryCardText::as_punched);
    devices.punch.set_binary_text(BinaryCardText::as_punched);
    devices.punch.stackers().connect(
        [this](Stacker stacker, std::string_view line) { stack(stacker, line); });
    for (int unit = 1; unit <= tape_unit_count; ++unit)
        devices.tape(unit).settings.density = control_.tapes.at(unit - 1).value_or(Density::high);
}

Stop Monitor::run(std::unique_ptr<JobCards> cards, Hopper* memory_cards) {
    cards_ = std::move(cards);
    Stop stop;
    try {
        stop = run_programs(memory_cards != nullptr ? *memory_cards : *cards_);
    } catch (const Stopped& stopped) {  // interrupted while waiting for a card or for the operator
        stop = stopped.stop();
        stop.instruction = machine_.cpu.registers.i;
    }
    close(stop);
    return stop;
}

Stop Monitor::run_programs(Hopper& memory_cards) {
    if (control_.tape_error)
        return refusal("CONTROL CARD NAMES TAPE 7890 OR REPEATS A TAPE", *control_.tape_error);

    const auto transfer =
        control_.restore_memory ? restore_memory(machine_.cpu.storage, memory_cards) : Transfer();
    if (!transfer) return no_cards("the transfer card");
    if (cards_->is_empty()) cards_->next_program();  // a (PROG) card may stand before the first program too
    if (cards_->is_empty() && !transfer->start && !control_.tape_load) {
        return no_cards(control_.compile_and_go ? "the programs, which with U are named on the command line,"
                                                : "the deck");
    }

    machine_.devices.reader.load(std::make_unique<SharedCards>(cards_));
    machine_.cpu.registers.i = transfer->start.value_or(Address());
    Stop stop = transfer->start ? run_past_halts() : load_and_run(control_.tape_load);
    while (stop.cause == Cause::halt && cards_->next_program()) {
        machine_.devices.reader.empty_hopper();
        machine_.devices.reader.load(std::make_unique<SharedCards>(cards_));
        machine_.cpu.indicators = {};
        stop = load_and_run(false);
    }
    return stop;
}

Stop Monitor::load_and_run(bool from_tape) {
    // The report's load sequences begin by clearing positions 0 to 80.
    std::fill_n(machine_.cpu.storage.at(Address(0)), card_columns + 1, Cell());
    const auto failure = from_tape ? machine_.load_tape() : machine_.load_cards();
    return failure ? *failure : run_past_halts();
}

Stop Monitor::run_past_halts() {
    for (;;) {
        Stop stop = machine_.run(surroundings_.instruction_limit);
        const bool asks =
            stop.cause == Cause::halt && control_.operator_at_halts && surroundings_.press_start;
        if (!asks || !surroundings_.press_start(stop)) return stop;
    }
}

/// There is one pile of output. A card's pocket is not known until it has been punched, so the marker for a
/// change comes after the first card of the new group.
void Monitor::stack(Stacker stacker, std::string_view line) {
    if (!surroundings_.punch) return;
    surroundings_.punch(line);
    Pocket pocket = Pocket::normal;
    if (stacker != Stacker::normal_punch) pocket = stacker == Stacker::four ? Pocket::four : Pocket::eight;
    if (std::exchange(last_pocket_, pocket) != pocket) punch(pocket_marker(pocket));
}

void Monitor::punch(const Card& card) const {
    if (surroundings_.punch) surroundings_.punch(raw_card_text(card));
}

void Monitor::close(const Stop& stop) {
    std::ostream& listing = *surroundings_.listing;
    trace_.write_page();
    listing << '\n' << closing_message(machine_, control_, stop) << '\n';
    write_dump(listing, machine_, surroundings_.charset);
    if (machine_.devices.punch.stackers().ever_selected())
        write_boxed(listing, "LOOK FOR POCKET CHANGE CARDS IN THE CARD OUTPUT");

    machine_.devices.run_out_cards();
    if (!control_.punch_memory) return;
    for (const Card& card : punch_memory_cards(machine_.cpu.storage.cells())) punch(card);
}

}  // namespace ispra::simulator
