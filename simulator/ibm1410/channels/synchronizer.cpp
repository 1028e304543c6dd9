#include "simulator/ibm1410/channels/synchronizer.hpp"

#include <algorithm>
#include <utility>

#include "simulator/devices/brushes.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::Stacker;

constexpr Time buffer_cycle = std::chrono::microseconds(11);
constexpr int paper_tape_buffer_length = 80;

void empty_buffer(Exchange& exchange, Area& area, std::span<const Character> buffer) {
    area.store_frames(buffer);
    exchange.leave_and_judge(area);
    exchange.hold_channel(std::ssize(buffer) * buffer_cycle);
}

/// False if the record is of the wrong length, so that the device must not use it.
bool fill_buffer(Exchange& exchange, Area& area, std::size_t filled, int length) {
    if (std::cmp_less(filled, length)) area.overrun();
    exchange.leave_and_judge(area);
    exchange.hold_channel(length * buffer_cycle);
    return !area.is_wrong_length();
}

Cells line_of_word_marks(Area& area, int positions) {
    Cells line;
    for (const Cell cell : area.take(positions)) line.emplace_back(cell.word_mark() ? '1'_bcd : blank);
    return line;
}

/// The separators that load mode makes are not printed.
Cells line_of_characters(Area& area, int positions) {
    if (area.mode() == TransferMode::move) {
        const auto cells = area.take(positions);
        return {cells.begin(), cells.end()};
    }
    Cells line;
    for (const Character frame : area.take_frames(positions))
        line.emplace_back(frame == word_separator ? blank : frame);
    return line;
}

}  // namespace

void Synchronizer::read_card(Exchange& exchange) {
    if (exchange.refuses_all_but(Direction::read, "the card reader")) return;
    if (lacks_card(exchange) || exchange.finds_busy(reading_)) return;
    if (!card_ && devices_.reader.is_empty()) {
        owes_end_of_file_ = false;
        return exchange.indicate(status::condition);
    }
    if (exchange.only_senses()) return;

    Area area = exchange.area();
    exchange.indicate(status::no_transfer, card_.has_value());
    if (!card_) card_ = next_card();
    exchange.indicate(status::data_check, card_->is_invalid);
    empty_buffer(exchange, area, card_->characters);
    if (exchange.option() != '9'_bcd) feed_card(exchange, exchange.option());
}

void Synchronizer::stack_and_feed(Exchange& exchange) {
    if (lacks_card(exchange) || exchange.finds_busy(reading_)) return;
    if (!card_) return exchange.indicate(status::no_transfer);
    feed_card(exchange, exchange.instruction().d);
}

/// The end-of-file key counts as pressed, so the reader stays ready until it has reported that once.
bool Synchronizer::lacks_card(Exchange& exchange) {
    if (owes_end_of_file_ || !devices_.reader.is_empty()) return false;
    exchange.not_ready({Unit::Kind::reader}, exchange.device_name("the card reader") + " has an empty hopper",
                       Cause::hopper_empty);
    return true;
}

Synchronizer::BufferedCard Synchronizer::next_card() {
    BufferedCard card;
    if (!devices_.reader.read_text(card.characters))
        card.characters = simulator::sense_card(devices_.reader.read(simulator::CardMode::bcd)).characters;
    card.is_invalid = devices_.reader.take_error();
    owes_end_of_file_ = true;
    return card;
}

/// A card that failed the check goes to the normal pocket, whichever was asked for.
void Synchronizer::feed_card(Exchange& exchange, Character pocket) {
    if (!card_->is_invalid && (pocket == '1'_bcd || pocket == '2'_bcd))
        devices_.reader.stackers().select(pocket == '1'_bcd ? Stacker::one : Stacker::two_eight);
    card_.reset();
    reading_ = start(exchange, Unit::Kind::reader, simulator::CardReader::cycle);
}

void Synchronizer::punch_card(Exchange& exchange) {
    simulator::CardPunch& punch = devices_.punch;
    if (exchange.refuses_all_but(Direction::write, "the card punch")) return;
    if (!punch.stackers().is_connected())
        return exchange.not_ready({Unit::Kind::punch},
                                  exchange.device_name("the card punch") + " has no cards");
    if (exchange.finds_busy(punching_) || exchange.only_senses()) return;

    Area area = exchange.area();
    const Characters frames = area.take_frames(card_columns);
    if (!fill_buffer(exchange, area, frames.size(), card_columns)) return;
    CardCharacters columns;
    std::ranges::copy(frames, columns.begin());
    const Time length = time_taken(punch, [&] { punch.punch_characters(columns); });
    if (exchange.option() == '4'_bcd) punch.stackers().select(Stacker::four);
    if (exchange.option() == '8'_bcd) punch.stackers().select(Stacker::two_eight);
    punching_ = start(exchange, Unit::Kind::punch, length);
}

/// The line waits in the buffer until the form has stopped.
void Synchronizer::print_line(Exchange& exchange) {
    simulator::Printer& printer = devices_.printer;
    if (exchange.refuses_all_but(Direction::write, "the printer")) return;
    if (lacks_paper(exchange) || exchange.finds_busy(printing_) || exchange.only_senses()) return;

    Area area = exchange.area();
    const int positions = printer.chain().positions;
    const Cells line = exchange.option() == '1'_bcd ? line_of_word_marks(area, positions)
                                                    : line_of_characters(area, positions);
    if (!fill_buffer(exchange, area, line.size(), positions)) return;
    const Time delay = std::max(moving_form_.end() - exchange.end(), Time{});
    printing_ =
        start(exchange, Unit::Kind::printer, delay + time_taken(printer, [&] { printer.print(line); }));
}

/// The form waits for a line that is being printed.
void Synchronizer::control_carriage(Exchange& exchange) {
    simulator::Printer& printer = devices_.printer;
    if (lacks_paper(exchange) || exchange.finds_busy(moving_form_)) return;
    const Time length = time_taken(printer, [&] { printer.control_carriage(exchange.instruction().d); });
    const Time delay = std::max(printing_.end() - exchange.end(), Time{});
    if (length != Time{}) moving_form_ = {exchange.end(), delay + length};
}

/// A test that branches to itself, and cannot be interrupted, waits instead.
bool Synchronizer::is_carriage_busy(Processor& cpu) const {
    const Time end = std::max(moving_form_.end(), printing_.end());
    if (cpu.registers.a == cpu.instruction_address() && !cpu.registers.priority_alert) wait_until(cpu, end);
    return cpu.counts.time < end;
}

bool Synchronizer::lacks_paper(Exchange& exchange) const {
    if (devices_.printer.has_paper()) return false;
    exchange.not_ready({Unit::Kind::printer}, exchange.device_name("the printer") + " has no paper");
    return true;
}

/// The buffer takes 80 characters, or fewer if the record ends first, and all 80 positions are transferred.
void Synchronizer::read_paper_tape(Exchange& exchange) {
    simulator::PaperTapeReader& reader = devices_.paper_tape;
    if (exchange.refuses_all_but(Direction::read, "the 1011")) return;
    if (!reader.is_ready()) {
        return exchange.not_ready({Unit::Kind::paper_tape},
                                  exchange.device_name("the 1011") + " has no paper tape to read");
    }
    if (exchange.finds_busy(reading_paper_tape_) || exchange.only_senses()) return;

    Area area = exchange.area();
    std::array<Character, paper_tape_buffer_length> buffer{};
    const Time length = time_taken(reader, [&] {
        reader.start();
        for (auto at = buffer.begin(); at != buffer.end() && !reader.at_end_of_record(); ++at)
            *at = reader.read();
    });
    empty_buffer(exchange, area, buffer);
    reading_paper_tape_ = start(exchange, Unit::Kind::paper_tape, length);
}

Spell Synchronizer::start(Exchange& exchange, Unit::Kind device, Time length) const {
    const Spell spell(exchange.end(), length);
    Time& request = exchange.channel().unit_record_request;
    if (priority_switch == device) request = std::min(request, spell.end());
    return spell;
}

}  // namespace ispra::ibm1410
