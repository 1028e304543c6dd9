// Overruns that no word mark could have stopped: a product, a quotient or a table that has too little room.

#include <cstdlib>

#include "simulator/checker/field_checks.hpp"

namespace ispra::simulator::checking {
namespace {

bool report_lack_of_room(const Scene& scene, Check check, Side side, Address field,
                         const std::function<std::string()>& message) {
    scene.ledger.report(scene.key(check, side), [&] {
        const Declaration* declared = scene.layout.at(field);
        const std::string size =
            declared == nullptr ? "" : fmt::format(", with a length of {}", declared->length());
        return scene.finding(check, field, message(),
                             scene.at_declaration(field, fmt::format("{} is declared here{}",
                                                                     scene.layout.words(field), size)));
    });
    return true;
}

/// Whether one instruction put digits both in the multiplier and in the positions that the product clears.
bool multiplier_is_cut(const Scene& scene, Address multiplier) {
    const Scan& field = scene.step.b;
    const Event& writer = scene.shadow[multiplier].written_by;
    if (!writer ||
        (writer.op != Op::zero_and_add && writer.op != Op::zero_and_subtract && writer.op != Op::move))
        return false;
    for (Address position = multiplier + 1; position <= field.units; ++position) {
        if (scene.shadow[position].written_by.time != writer.time) return false;
        if (digit_value(field.at(position).character()) != 0) return true;
    }
    return false;
}

/// Whether `next` may be one more entry of the table that has `entry`, such as a last one with a label.
bool continues_table(const Scene& scene, const Declaration& entry, const Declaration& next, int stride) {
    if (next.is_code() || next.kind == Declaration::Kind::literal) return false;
    if (next.name.empty() && next.kind != Declaration::Kind::record_field) return true;
    if (entry.kind == Declaration::Kind::constant && entry.length() <= std::abs(stride))
        return next.kind == entry.kind && next.length() == entry.length();
    const Declaration& right = stride > 0 ? next : entry;
    return next.length() == 1 ||
           (right.kind == Declaration::Kind::constant && !scene.shadow[right.first].mark.was_loaded);
}

}  // namespace

bool check_product(const Scene& scene, std::set<Address>& joints) {
    const Scan& field = scene.step.b;
    const int cleared = scene.step.a.length() + 1;
    const Address multiplier = field.units - cleared;
    const Declaration* declared = scene.layout.at(field.units);
    const auto too_short = [&] {
        return fmt::format(
            "{} is too short for the product, which needs {} positions to the right of the multiplier",
            scene.layout.words(field.units), cleared);
    };
    // A stack or other shared storage has marks left over from its earlier uses.
    if (multiplier < field.high() || (declared == nullptr && field.is_computed)) return false;
    // The multiplier may have a declaration of its own.
    const Declaration* before = scene.layout.at(multiplier);
    const bool is_own =
        before != nullptr && before->last == multiplier &&
        scene.shadow[multiplier].written_by.time > scene.shadow[multiplier + 1].written_by.time;
    if (is_own) joints.insert(multiplier + 1);
    if (joints.contains(multiplier + 1)) return false;

    for (Address position = field.units; position > multiplier; --position) {
        if (field.at(position).word_mark() && (declared == nullptr || position <= declared->first))
            return report_lack_of_room(scene, Check::field_overrun, Side::b, field.units, too_short);
    }
    if (!multiplier_is_cut(scene, multiplier)) return false;
    scene.ledger.report(scene.key(Check::field_overrun, Side::b), [&] {
        return scene.finding(
            Check::field_overrun, field.units,
            fmt::format("the product runs into the multiplier in {}, and wipes out some of its digits",
                        scene.layout.words(field.units)),
            {scene.at(scene.shadow[multiplier].written_by,
                      fmt::format(
                          "the multiplier was stored here; it must end {} positions before the product does",
                          cleared))});
    });
    return true;
}

bool check_quotient(const Scene& scene) {
    const Address first = scene.step.b_range.first;
    const Address last = scene.step.b_range.last;
    const Address dividend = first + (scene.step.a.length() + 1);
    const Declaration* declared = scene.layout.at(dividend);
    if (declared == nullptr || declared->is_code() || scene.step.was_stopped) return false;
    const auto starts_field = [&](Address position) { return scene.shadow[position].mark.was_loaded; };
    if (last > declared->last && starts_field(declared->last + 1) &&
        scene.shadow[last].written_by.time != scene.shadow[dividend].written_by.time) {
        return report_lack_of_room(scene, Check::field_overrun, Side::b, dividend, [&] {
            return fmt::format(
                "the divide runs past the end of {}, because the dividend has no sign; ZA would give it one",
                scene.layout.words(dividend));
        });
    }
    const Declaration* room = scene.layout.at(first);
    const bool has_room =
        room != nullptr && (room->is_filler() || (starts_field(first) && room->length() > 1));
    if (first >= declared->first || !starts_field(declared->first) || has_room) return false;
    return report_lack_of_room(scene, Check::field_overrun, Side::b, dividend, [&] {
        return fmt::format(
            "the quotient runs past the start of {}, because it needs {} positions to the left of the "
            "dividend",
            scene.layout.words(dividend), dividend - first);
    });
}

bool check_stepping(const Scene& scene, const Scan& scan, FieldChecks::Habit& habit) {
    if (!scan.is_computed || habit.time == 0 || scan.units == habit.units) return false;
    const Layout& layout = scene.layout;
    const int stride = scan.units - habit.units;
    const Declaration* entry = layout.at(habit.units);
    const Declaration* next = layout.at(scan.units);
    const bool stays = entry != nullptr && next != nullptr &&
                       (entry->whole == next->whole || continues_table(scene, *entry, *next, stride));
    // After it has left the table, the habit stays at the last entry, so that every further step is counted.
    const bool keeps_pace =
        habit.is_in_table && stride % habit.stride == 0 && stride / habit.stride == habit.steps_beyond + 1;
    if (entry == nullptr || next == nullptr || !keeps_pace || (stays && habit.steps_beyond == 0)) {
        habit.stride = stride;
        habit.steps_beyond = 0;
        habit.is_in_table = stays && !next->is_code() && next->kind != Declaration::Kind::literal;
        return false;
    }
    ++habit.steps_beyond;
    const Check check =
        next->is_code() && scene.step.stores_in(scan) ? Check::code_overwrite : Check::field_overrun;
    return report_lack_of_room(scene, check, scan.side, habit.units, [&] {
        return fmt::format("the address has stepped past the {} of {} into {}", stride > 0 ? "end" : "start",
                           layout.words(habit.units), layout.words(scan.units));
    });
}

}  // namespace ispra::simulator::checking
