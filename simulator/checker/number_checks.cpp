#include "simulator/checker/number_checks.hpp"

#include <algorithm>
#include <array>

#include "common/text/strings.hpp"
#include "simulator/operations/adder.hpp"

namespace ispra::simulator::checking {
namespace {

constexpr int address_length = 3;
constexpr int longest_quotation = 24;

/// The dividend, with the zeros before it that the divide reads.
Scan dividend_of(const Step& step) {
    Scan dividend{Side::b, step.b_range.last, {}};
    for (const StorageCycle& cycle : step.cycles) {
        if (cycle.phase == Phase::reverse_scan) dividend.cells.push_back(cycle.b_register);
    }
    std::ranges::reverse(dividend.cells);
    return dividend;
}

Scan multiplier_of(const Step& step) {
    const int cleared = std::min(step.a.length() + 1, step.b.length());
    return {Side::b, step.b.units - cleared, Cells(step.b.cells.begin() + cleared, step.b.cells.end())};
}

bool is_address_place(const Scene& scene, Address position) {
    return is_index_register(position) || scene.layout.is_code(position);
}

/// Without a map: whether the field is an address that stands after something like an op code.
bool is_in_instruction(const Scene& scene, const Scan& field) {
    return std::ranges::any_of(std::array{3, 6}, [&](int offset) {
        const Address op_code = field.units - offset;
        if (op_code < Address(0) || op_code > field.high() || scene.shadow[op_code].content.read_by)
            return false;
        const Cell cell = scene.cpu.storage[op_code];
        return cell.word_mark() && zone(cell.character()) != Zone::none && field.length() >= address_length &&
               scene.shadow[op_code].mark.was_loaded && find_operation(op_of(cell.character())) != nullptr &&
               (op_code < field.high() || field.at(op_code) == cell);
    });
}

/// Addresses have zones for their thousands, and carry into them.
bool works_on_address(const Scene& scene) {
    const Step& step = scene.step;
    if (step.op() == Op::modify_address || is_address_place(scene, step.b.units)) return true;
    if (!scene.layout.is_known() && is_in_instruction(scene, step.b)) return true;
    const auto is_address = [&](const Scan& scan) {
        return scan.length() >= address_length &&
               scene.shadow[scan.units].content.kind == Content::Kind::address;
    };
    return is_address(step.b) || (step.b.length() == address_length && is_address(step.a));
}

bool check_unset(const Scene& scene, const Scan& scan) {
    for (Address position = scan.units; position >= scan.high(); --position) {
        const Content& content = scene.shadow[position].content;
        // The loader leaves blanks, so a digit has come from the console.
        if (content.kind != Content::Kind::unset || numeric(scan.at(position).character()) != 0) continue;
        scene.ledger.report(scene.key(Check::uninitialized, scan.side), [&] {
            const Layout& layout = scene.layout;
            auto notes = scene.at_declaration(
                content.origin,
                fmt::format("{} is declared here, which puts nothing in it", layout.words(content.origin)));
            if (content.origin != position)
                notes.insert(notes.begin(),
                             scene.at(scene.shadow[position].written_by,
                                      fmt::format("this move brought characters that began in {}",
                                                  layout.words(content.origin))));
            return scene.finding(Check::uninitialized, scan.units,
                                 fmt::format("{} is used before it has a value: position {} holds nothing "
                                             "that the program loaded or wrote",
                                             layout.words(scan.units), position),
                                 std::move(notes));
        });
        return true;
    }
    return false;
}

bool is_letter(const Scene& scene, const Scan& scan, Address position) {
    const Character character = scan.at(position).character();
    const Content& content = scene.shadow[position].content;
    if (content.kind != Content::Kind::text) return false;
    if (numeric(character) > 10) return true;
    if (zone(character) == Zone::none || character == alternate_blank) return false;
    if (position == scan.units && zone(character) != Zone::a) return false;  // a sign
    if (content.read_by) return true;
    // A constant may be written to add to the overflow zones, and without a map any may be an address.
    if (position == scan.high() && numeric(character) == 10) return false;
    return scene.layout.is_known() || scan.length() > address_length;
}

std::string quotation(const Scan& scan, Address letter) {
    const Address first = std::max(scan.high(), letter - (longest_quotation / 2));
    const Address last = std::min(scan.units, first + (longest_quotation - 1));
    std::string text = first > scan.high() ? "..." : "";
    for (Address position = first; position <= last; ++position)
        text += glyph(scan.at(position).character(), Charset::pierce_a);
    return last < scan.units ? text + "..." : text;
}

std::vector<Finding::Comment> where_letters_came_from(const Scene& scene, Address letter) {
    const Trail& trail = scene.shadow[letter];
    std::vector<Finding::Comment> notes;
    if (trail.written_by && trail.written_by.time != trail.content.read_by.time)
        notes.push_back(scene.at(trail.written_by, "the characters were stored here"));
    if (trail.content.read_by)
        notes.push_back(scene.at(trail.content.read_by, "the characters were read here"));
    return notes.empty() ? scene.at_declaration(letter, "the characters are declared here") : notes;
}

bool check_letters(const Scene& scene, const Scan& scan) {
    const bool is_address = works_on_address(scene);
    for (Address position = scan.units; position >= scan.high(); --position) {
        if (!is_letter(scene, scan, position) || (is_address && !scene.shadow[position].content.read_by))
            continue;
        scene.ledger.report(scene.key(Check::not_numeric, scan.side), [&] {
            return scene.finding(Check::not_numeric, scan.units,
                                 fmt::format("{} is used as a number, but it holds \"{}\"",
                                             scene.layout.words(scan.units), quotation(scan, position)),
                                 where_letters_came_from(scene, position));
        });
        return true;
    }
    return false;
}

bool check_number(const Scene& scene, const Scan& scan) {
    return check_unset(scene, scan) || check_letters(scene, scan);
}

/// The indicator cannot tell: it may have been on already, and a field of one position never sets it.
bool carries_out(const Step& step) {
    const bool a_is_minus = is_minus(step.a.cells.front().character()) != (step.op() == Op::subtract);
    if (a_is_minus != is_minus(step.b.cells.front().character())) return false;
    Adder adder;
    for (int place = 0; place < step.b.length(); ++place)
        adder.add(place < step.a.length() ? step.a.cells[place].character() : blank,
                  step.b.cells[place].character());
    return adder.carry();
}

/// A divide that overflows stores no remainder.
bool divide_gave_up(const Step& step) {
    return std::ranges::count(step.cycles, Phase::b, &StorageCycle::phase) == 1;
}

void suspect_carry(const Scene& scene, const Scan& field, std::string_view what) {
    scene.ledger.suspect(scene.key(Check::lost_carry), {field.high(), scene.step.event.time}, [&] {
        const std::string name = scene.layout.words(field.units);
        const Declaration* declared = scene.layout.at(field.units);
        const int room = declared != nullptr && !declared->is_area() ? declared->length() : field.length();
        return scene.finding(
            Check::lost_carry, field.units,
            fmt::format("{} {}, and the program never tests for overflow", what, name),
            scene.at_declaration(field.units, fmt::format("{} is declared here, and has room for {}", name,
                                                          counted(room, "digit"))));
    });
}

/// An add ends with its B field, so it never sees the leading digits of a longer A field.
void check_digits_left_out(const Scene& scene) {
    const Step& step = scene.step;
    const Declaration* addend = scene.layout.at(step.a.units);
    const Declaration* sum = scene.layout.at(step.b.units);
    const auto is_whole = [](const Declaration* field, Address units) {
        return field != nullptr && field->last == units && field->kind == Declaration::Kind::constant &&
               !field->name.empty();
    };
    if (step.a.ends_at_mark() || !is_whole(addend, step.a.units) || !is_whole(sum, step.b.units) ||
        sum->first != step.b.high())
        return;
    const auto unseen =
        scene.cpu.storage.from(addend->first).first(std::max(step.a.high() - addend->first, 0));
    if (std::ranges::all_of(unseen, [](Cell cell) { return digit_value(cell.character()) == 0; })) return;
    scene.ledger.report(scene.key(Check::lost_carry, Side::b), [&] {
        return scene.finding(
            Check::lost_carry, step.b.units,
            fmt::format("the leading digits of {} are lost, because {} is shorter", addend->name, sum->name),
            scene.at_declaration(step.b.units, fmt::format("{} is declared here, and has room for {}",
                                                           sum->name, counted(sum->length(), "digit"))));
    });
}

void check_sum(const Scene& scene) {
    const Step& step = scene.step;
    if (step.clears()) return;
    const bool in_a = !step.has_one_field() && check_number(scene, step.a);
    if (check_number(scene, step.b) || in_a || works_on_address(scene)) return;
    check_digits_left_out(scene);
    if (carries_out(step)) suspect_carry(scene, step.b, "a carry is lost from the left of");
}

}  // namespace

void check_numbers(const Scene& scene) {
    const Step& step = scene.step;
    if (step.was_stopped || step.a.cells.empty() || step.b.cells.empty()) return;
    switch (step.op()) {
    case Op::add:
    case Op::subtract: return check_sum(scene);
    case Op::zero_and_add:
    case Op::zero_and_subtract:
        // On one field, these are the way to strip zones.
        if (!check_unset(scene, step.a) && !step.has_one_field()) check_letters(scene, step.a);
        return;
    case Op::multiply:
        check_number(scene, step.a);
        check_number(scene, multiplier_of(step));
        return;
    case Op::divide:
        check_number(scene, step.a);
        if (!check_number(scene, dividend_of(step)) && divide_gave_up(step))
            suspect_carry(scene, dividend_of(step), "the divisor is zero, or the quotient does not fit in");
        return;
    case Op::modify_address: check_unset(scene, step.b); [[fallthrough]];
    case Op::edit:
    case Op::move_suppress_zeros: check_unset(scene, step.a); return;
    default: return;
    }
}

void follow_carries(const Scene& scene) {
    const Step& step = scene.step;
    const Op op = step.op();
    const auto dismiss = [&](const Scan& scan) {
        if (!scan.cells.empty()) scene.ledger.dismiss(Check::lost_carry, {scan.high(), scan.units});
    };
    if (op == Op::branch && step.length == 5 && scene.cpu.instruction().d == 'Z'_bcd) {
        scene.ledger.dismiss(Check::lost_carry, {Address(0), Address(address_space)});
    } else if (op == Op::branch || op == Op::branch_word_mark_zone || op == Op::branch_bit_equal) {
        dismiss(step.b);
    } else if (op == Op::move_zone || op == Op::modify_address ||
               (step.is_move() && !step.b.cells.empty() && is_address_place(scene, step.b.units))) {
        dismiss(step.a);
    }
}

}  // namespace ispra::simulator::checking
