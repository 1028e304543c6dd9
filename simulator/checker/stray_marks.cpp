// A word mark that ends a field early. To set one for a moment is how a program takes part of a field, so a
// mark is stray only if it stays, or if the same instruction also meets the field without it.

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/checker/field_checks.hpp"

namespace ispra::simulator::checking {
namespace {

/// A DS longer than this is taken for an area that the program will divide into fields.
constexpr int longest_reserved_field = 20;

/// Whether the mark at which the scan ended is what ended the operand.
bool mark_decides(const Step& step, const Scan& scan) {
    if (!scan.ends_at_mark()) return false;
    const Op op = step.op();
    if (scan.side == Side::b && is_arithmetic(op)) return true;
    if (scan.side == Side::b && op != Op::move && op != Op::compare) return false;
    return !step.lengths_agree() || op == Op::load || op == Op::move_suppress_zeros || op == Op::multiply ||
           op == Op::divide;
}

/// Whether the next instruction goes on from where this one stopped.
bool is_continued(const Scene& scene) {
    const Storage& storage = scene.cpu.storage;
    const Address next = scene.cpu.registers.i;
    return storage.holds(next) && op_of(storage[next].character()) == scene.step.op() &&
           (storage[next + 1].word_mark() || (scene.step.is_move() && storage[next + 4].word_mark()));
}

bool cuts_declared_field(const Scene& scene, const Scan& scan) {
    using Kind = Declaration::Kind;
    const Declaration* field = scene.layout.at(scan.units);
    if (field == nullptr || field->last != scan.units || field->first >= scan.high()) return false;
    const Event& setter = scene.shadow[scan.high()].mark.set_by;
    if (!setter) return field->kind == Kind::record_field;
    if (field->is_code() || field->kind == Kind::records) return false;
    const bool has_own_mark = scene.cpu.storage[field->first].word_mark();
    if (field->kind == Kind::reserved && field->length() > longest_reserved_field) return false;
    if (!has_own_mark && setter.op != Op::set_word_mark) return false;
    const auto cut_off = scene.cpu.storage.from(field->first).first(scan.high() - field->first);
    const auto is_zero = [](Cell cell) { return digit_value(cell.character()) == 0; };
    if (scan.side == Side::a && is_arithmetic(scene.step.op()) && std::ranges::all_of(cut_off, is_zero))
        return false;
    // With more marks in it, the field is an area that the program has divided.
    const auto rest = scene.cpu.storage.from(field->first + 1).first(scan.high() - field->first - 1);
    return std::ranges::none_of(rest, &Cell::word_mark);
}

/// Whether a mark in the B field has cut short a text that is only there to be moved whole.
bool cuts_message(const Scene& scene, const Scan& scan) {
    const Scan& source = scene.step.a;
    const Declaration* text = scene.layout.at(source.units);
    const Declaration* target = scene.layout.at(scan.units);
    if (scene.step.op() != Op::move || scan.side != Side::b || text == nullptr || source.is_computed)
        return false;
    if (text->last != source.units || (target != nullptr && !target->is_area()) || source.is_uniform())
        return false;
    for (Address position = text->first; position < source.high(); ++position) {
        const Trail& trail = scene.shadow[position];
        if (!trail.written_by && trail.content.kind == Content::Kind::text &&
            zone(scene.cpu.storage[position].character()) != Zone::none)
            return true;
    }
    return false;
}

Finding stray_finding(const Scene& scene, const Scan& scan, Address field) {
    const Address mark = scan.high();
    const Event& setter = scene.shadow[mark].mark.set_by;
    const std::string how = setter.op == Op::load ? ": LCA brings the word mark of its A field along" : "";
    return scene.finding(
        Check::stray_word_mark, field,
        fmt::format("{} ends early, after {}, because position {} has a stray word mark",
                    scene.layout.words(field), counted(scan.length(), "character"), mark),
        setter ? std::vector{scene.at(setter, fmt::format("the word mark at {} was set here{}", mark, how))}
               : scene.at_declaration(mark, fmt::format("the word mark at {} is declared here", mark)));
}

}  // namespace

void check_stray_mark(const Scene& scene, const Scan& scan, const FieldChecks::Habit& habit) {
    const Step& step = scene.step;
    const Ledger::Key key = scene.key(Check::stray_word_mark, scan.side);
    const bool is_as_before =
        habit.time > 0 && habit.units == scan.units && !scan.is_computed && !step.other(scan).is_computed;
    if (is_as_before && scan.high() < habit.furthest) scene.ledger.confirm(key);

    const MarkHistory& mark = scene.shadow[scan.high()].mark;
    if (!mark_decides(step, scan) || mark.is_computed || is_continued(scene)) return;
    const auto wording = [&] { return stray_finding(scene, scan, scan.units); };
    if (is_as_before && habit.furthest < scan.high() && mark.set_by &&
        (mark.set_by.op == Op::set_word_mark || scan.side == Side::b ||
         scene.layout.at(scan.units) != nullptr)) {
        scene.ledger.report(key, wording);
    } else if (cuts_declared_field(scene, scan)) {
        const bool was_set_for_it = mark.set_by.time == step.event.time - 1 && scan.side == Side::a;
        scene.ledger.suspect(key, {scan.high(), step.event.time, was_set_for_it}, wording);
    } else if (mark.set_by && mark.renewed_at < step.event.time - 1 && cuts_message(scene, scan)) {
        scene.ledger.report(key, [&] { return stray_finding(scene, scan, step.a.units); });
    }
}

}  // namespace ispra::simulator::checking
