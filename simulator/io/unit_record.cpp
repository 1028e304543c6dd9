#include "simulator/io/unit_record.hpp"

#include "simulator/devices/brushes.hpp"
#include "simulator/io/refusals.hpp"

namespace ispra::simulator {
namespace {

// The op code is the sum of what it does.
constexpr bool reads(Op op) { return (code(op_character(op)) & 1) != 0; }
constexpr bool prints(Op op) { return (code(op_character(op)) & 2) != 0; }
constexpr bool punches(Op op) { return (code(op_character(op)) & 4) != 0; }

/// What the d-character of a read, print or punch asks for.
enum class Variant : std::uint8_t { plain, column_binary, word_marks, no_spacing, feed_read };

Variant variant_of(const Processor& cpu) {
    const Instruction& instruction = cpu.instruction();
    if (!instruction.has_d()) return Variant::plain;
    if (instruction.d == 'C'_bcd && instruction.op != Op::print) {
        cpu.require(Feature::column_binary);
        return Variant::column_binary;
    }
    if (instruction.d == 'S'_bcd && prints(instruction.op)) {
        cpu.require(Feature::space_suppression);
        return Variant::no_spacing;
    }
    if (instruction.d == 'R'_bcd && punches(instruction.op) && !reads(instruction.op)) {
        cpu.require(Feature::punch_feed_read);
        return Variant::feed_read;
    }
    if (instruction.d == lozenge && prints(instruction.op)) return Variant::word_marks;
    refuse_d_character(cpu);
}

void branch_if_addressed(Processor& cpu) {
    if (cpu.instruction().has_a_address() && !cpu.instruction().has_b_address()) cpu.branch();
}

/// Word marks stay where they are.
void store_columns(Processor& cpu, Address first, const CardCharacters& characters) {
    std::array<Cell, card_columns> cells;
    const Cell* old = cpu.storage.at(first);
    for (int column = 0; column < card_columns; ++column)
        cells[column] =
            Cell::from_bits((old[column].bits() & Cell::word_mark_bit) | code(characters[column]));
    cpu.deposit(first, cells);
    cpu.registers.b = first + card_columns;
}

CardCharacters halves_of(const Card& card, Character (*half)(Punches)) {
    CardCharacters characters;
    std::ranges::transform(card.columns, characters.begin(), half);
    return characters;
}

bool stops_at_check(const Processor& cpu, const CardReader& reader) {
    return reader.has_error() && cpu.switches.io_check_stop();
}

/// Stores the halves of a card that is read in column binary, and returns what the brushes make of any card.
CardCharacters read_holes(Processor& cpu, CardReader& reader, CardMode mode) {
    const Card card = reader.read(mode);
    if (mode == CardMode::column_binary) {
        store_columns(cpu, binary_upper_area, halves_of(card, upper_half));
        store_columns(cpu, binary_lower_area, halves_of(card, lower_half));
    }
    if (!reader.may_have_any_holes()) return card.characters();
    return sense_card(card, stops_at_check(cpu, reader) ? SpoilingHoles::added : SpoilingHoles::ignored)
        .characters;
}

CardCharacters characters_at(Processor& cpu, Address first) {
    CardCharacters characters;
    std::ranges::transform(cpu.output_area(first, card_columns), characters.begin(),
                           [](Cell cell) { return cell.character(); });
    return characters;
}

Card column_binary_pattern(Processor& cpu) {
    Card card;
    std::ranges::transform(characters_at(cpu, binary_upper_area), characters_at(cpu, binary_lower_area),
                           card.columns.begin(), join_halves);
    return card;
}

/// The position before each area counts the rows of the card, and is left with the last of them.
void leave_row_count(Processor& cpu, Address area, Character last_row) {
    cpu.deposit(area - 1, std::array{Cell(last_row)});
}

void punch_card(Processor& cpu, CardPunch& punch, CardMode mode) {
    if (mode == CardMode::column_binary) {
        punch.punch(column_binary_pattern(cpu), mode);
    } else {
        punch.punch_characters(characters_at(cpu, punch_area));
    }
    leave_row_count(cpu, punch_area, '0'_bcd);
    cpu.registers.b = punch_area + card_columns;
}

void print_line(Processor& cpu, Printer& printer, Variant variant) {
    const auto area = cpu.output_area(print_area, print_positions);
    if (variant == Variant::word_marks) {
        std::array<Cell, print_positions> marks;
        std::ranges::transform(area, marks.begin(),
                               [](Cell cell) { return Cell(cell.word_mark() ? '1'_bcd : blank); });
        printer.print(marks);
    } else {
        printer.print(area, variant == Variant::no_spacing ? Spacing::suppressed : Spacing::normal);
    }
    cpu.registers.b = print_area + print_positions;
}

}  // namespace

void read_print_punch(Processor& cpu, Devices& devices, bool waited_for_card) {
    const Op op = cpu.instruction().op;
    const Variant variant = variant_of(cpu);
    const CardMode mode = variant == Variant::column_binary ? CardMode::column_binary : CardMode::bcd;
    if (variant == Variant::feed_read) devices.punch.require_card_to_read();
    if (prints(op) && !waited_for_card) print_line(cpu, devices.printer, variant);
    if (reads(op)) read_card(cpu, devices.reader, mode);
    if (punches(op)) punch_card(cpu, devices.punch, mode);
    if (variant == Variant::feed_read)
        store_columns(cpu, read_area, sense_card(devices.punch.card_read()).characters);
    branch_if_addressed(cpu);
}

void read_card(Processor& cpu, CardReader& reader, CardMode mode) {
    CardCharacters characters;
    const bool is_plain = mode == CardMode::bcd && reader.read_text(characters);
    if (!is_plain) characters = read_holes(cpu, reader, mode);
    store_columns(cpu, read_area, characters);
    leave_row_count(cpu, read_area, '&'_bcd);
    if (stops_at_check(cpu, reader))
        stop_machine(Cause::reader_check,
                     fmt::format("the card at {} is not valid BCD", reader.place().text()));
}

/// Starting a feed early changes only the timing of the read or punch that follows.
void start_feed(Processor& cpu) { branch_if_addressed(cpu); }

void select_stacker(Processor& cpu, Devices& devices) {
    switch (cpu.instruction().d) {
    case '1'_bcd: devices.reader.stackers().select(Stacker::one); break;
    case '2'_bcd: devices.reader.stackers().select(Stacker::two_eight); break;
    case '4'_bcd: devices.punch.stackers().select(Stacker::four); break;
    case '8'_bcd: devices.punch.stackers().select(Stacker::two_eight); break;
    case '$'_bcd:  // overlap on, off and reset
    case '.'_bcd:
    case lozenge: cpu.require(Feature::overlap); break;
    default: refuse_d_character(cpu);
    }
    branch_if_addressed(cpu);
}

void control_carriage(Processor& cpu, Printer& printer) {
    printer.control_carriage(cpu.instruction().d);
    branch_if_addressed(cpu);
}

}  // namespace ispra::simulator
