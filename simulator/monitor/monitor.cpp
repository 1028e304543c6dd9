#include "simulator/monitor/monitor.hpp"

#include <ostream>

#include "common/object/memory_cards.hpp"
#include "simulator/machine/dump.hpp"
#include "simulator/monitor/closing_message.hpp"
#include "simulator/monitor/saved_memory.hpp"
#include "simulator/monitor/shared_cards.hpp"

namespace ispra::simulator {
namespace {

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

std::string halt_message(const Registers& registers) {
    return fmt::format(
        "IREG {:0>5}  AREG {:0>5}  BREG {:0>5}\n"
        "PROGRAMMED 1401 HALT. PRESS START TO CONTINUE. TURN ON SIGN KEY AND START TO END 1401 JOB.",
        register_text(registers.i), register_text(registers.a), register_text(registers.b));
}

Monitor::Monitor(Machine& machine, ControlCard control, JobSettings settings)
    : machine_(machine),
      control_(std::move(control)),
      settings_(std::move(settings)),
      trace_(*settings_.listing) {
    machine.cpu.switches = control_.switches;
    if (control_.trace) machine.add_observer(trace_);

    Devices& devices = machine.devices;
    devices.printer.load_paper(settings_.listing);
    devices.reader.set_binary_text(BinaryCardText::as_punched);
    devices.punch.set_binary_text(BinaryCardText::as_punched);
    devices.punch.stackers().connect(
        [this](Stacker stacker, std::string_view line) { stack(stacker, line); });
    for (int unit = 1; unit <= tape_unit_count; ++unit)
        devices.tape(unit).settings.density = control_.tapes.at(unit - 1).value_or(Density::high);
}

Stop Monitor::run(std::unique_ptr<JobCards> cards, Hopper* memory_cards) {
    std::optional<Stop> end = start(std::move(cards), memory_cards);
    while (!end) end = carry_on(machine_.run(settings_.instruction_limit));
    close(*end);
    return *end;
}

std::optional<Stop> Monitor::start(std::unique_ptr<JobCards> cards, Hopper* memory_cards) {
    cards_ = std::move(cards);
    try {
        return load_first_program(memory_cards != nullptr ? *memory_cards : *cards_);
    } catch (const Stopped& stopped) {
        return interruption(stopped);
    }
}

std::optional<Stop> Monitor::carry_on(const Stop& stop) {
    try {
        return stop.cause == Cause::halt ? pass_halt(stop) : stop;
    } catch (const Stopped& stopped) {
        return interruption(stopped);
    }
}

std::optional<Stop> Monitor::load_first_program(Hopper& memory_cards) {
    if (control_.tape_error)
        return refusal("CONTROL CARD NAMES TAPE 7890 OR REPEATS A TAPE", *control_.tape_error);

    const auto transfer = control_.restore_memory ? restore_memory(machine_.cpu.storage, memory_cards)
                                                  : Transfer{settings_.start};
    if (!transfer) return no_cards("the transfer card");
    if (cards_->is_empty()) cards_->next_program();  // a (PROG) card may stand before the first program too
    if (!transfer->start && !control_.tape_load && transfer->unread.empty()) {
        if (auto lack = check_for_deck()) return lack;
    }

    auto unread = std::make_unique<CardStack>();
    for (const DeckLine& card : transfer->unread) unread->add(card);
    machine_.devices.reader.load(std::move(unread));
    machine_.devices.reader.load(std::make_unique<SharedCards>(cards_));
    machine_.cpu.registers.i = transfer->start.value_or(Address());
    return transfer->start ? std::nullopt : press_load(control_.tape_load);
}

std::optional<Stop> Monitor::check_for_deck() {
    if (cards_->is_at_end_of_file())
        return refusal("EOF AFTER CONTROL CARD",
                       "a 7-8 card, which is an end of file, stands where the deck should be");
    if (!cards_->is_empty()) return std::nullopt;
    return no_cards(control_.compile_and_go
                        ? "the programs, which with U are assembled from sources given beside it,"
                        : "the deck");
}

std::optional<Stop> Monitor::pass_halt(const Stop& halt) {
    if (control_.operator_at_halts && settings_.press_start && settings_.press_start(halt))
        return std::nullopt;
    if (!cards_->next_program()) return halt;
    machine_.devices.reader.empty_hopper();
    machine_.devices.reader.load(std::make_unique<SharedCards>(cards_));
    machine_.cpu.indicators = {};
    return press_load(false);
}

std::optional<Stop> Monitor::press_load(bool from_tape) {
    // The report's load sequences begin by clearing positions 0 to 80.
    std::fill_n(machine_.cpu.storage.at(Address(0)), card_columns + 1, Cell());
    if (!from_tape) return machine_.load_cards();
    auto failure = machine_.load_tape();
    // Its sequence also sets the word mark that LOAD does, so a record need not bring one.
    Cell& first = machine_.cpu.storage[read_area];
    if (!failure) first = first.with_word_mark(true);
    return failure;
}

/// It came while the monitor waited for a card or for the operator, so no instruction was in progress.
Stop Monitor::interruption(const Stopped& stopped) const {
    Stop stop = stopped.stop();
    stop.instruction = machine_.cpu.registers.i;
    return stop;
}

/// There is one pile of output. A card's pocket is not known until it has been punched, so the marker for a
/// change comes after the first card of the new group.
void Monitor::stack(Stacker stacker, std::string_view line) {
    if (!settings_.punch) return;
    settings_.punch(line);
    Pocket pocket = Pocket::normal;
    if (stacker != Stacker::normal_punch) pocket = stacker == Stacker::four ? Pocket::four : Pocket::eight;
    if (std::exchange(last_pocket_, pocket) != pocket) punch(pocket_marker(pocket));
}

void Monitor::punch(const Card& card) const {
    if (settings_.punch) settings_.punch(raw_card_text(card));
}

void Monitor::close(const Stop& stop) {
    std::ostream& listing = *settings_.listing;
    trace_.write_page();
    listing << '\n' << closing_message(machine_, control_, stop) << '\n';
    write_dump(listing, machine_, settings_.charset);
    if (machine_.devices.punch.stackers().ever_selected())
        write_boxed(listing, "LOOK FOR POCKET CHANGE CARDS IN THE CARD OUTPUT");

    machine_.devices.run_out_cards();
    if (!control_.punch_memory) return;
    for (const Card& card : punch_memory_cards(machine_.cpu.storage.cells())) punch(card);
}

}  // namespace ispra::simulator
