// A field that runs past its start. The machine cannot tell that from several fields taken as one, so each
// rule here looks for some evidence of where the field was meant to end.

#include <algorithm>

#include "common/machine/areas.hpp"
#include "simulator/checker/field_checks.hpp"

namespace ispra::simulator::checking {
namespace {

struct Overrun {
    Address start;                  ///< where the word mark should be
    std::optional<Address> victim;  ///< in the field that it ran into, if that is known
    bool start_is_known = true;
};

class OverrunRules {
public:
    OverrunRules(const Scene& scene, const Scan& scan)
        : scene_(scene), layout_(scene.layout), step_(scene.step), scan_(scan), high_(scan.high()) {
        // A compare that finds no mark on its B field takes that for the longer, and so never for equal.
        const bool compares_longer =
            step_.op() == Op::compare && scan.side == Side::b && !scan.ends_at_mark();
        if (compares_longer && high_ > Address(0)) --high_;
        is_one_value_ = compares_longer || is_arithmetic(step_.op()) || step_.op() == Op::edit ||
                        (step_.op() == Op::move_suppress_zeros && scan.side == Side::a);
    }

    /// The same instruction has stopped at a word mark which is gone.
    std::optional<Overrun> against_habit(const FieldChecks::Habit& habit) const {
        if (!habit.ended_at_mark || habit.units != scan_.units || habit.high <= high_) return std::nullopt;
        const MarkHistory& lost = mark(habit.high);
        if (!lost.cleared_by || lost.is_computed || step_.other(scan_).is_computed) return std::nullopt;
        if (scan_.ends_at_mark() && mark(high_).set_by.time > habit.time) return std::nullopt;
        return Overrun{habit.high, neighbour_below(habit.high)};
    }

    /// An edit has used up its edit word, or the word was moved without its mark.
    std::optional<Overrun> of_edit_word() const {
        if (step_.op() != Op::edit || scan_.side != Side::b) return std::nullopt;
        const Event& writer = scene_.shadow[scan_.units].written_by;
        if (!writer || (writer.op != Op::edit && writer.op != Op::move)) return std::nullopt;
        Address start = scan_.units;
        while (start > high_ && scene_.shadow[start - 1].written_by.time == writer.time) --start;
        if (start == high_) return std::nullopt;
        const bool is_patched =
            scan_.ends_at_mark() && (mark(high_).set_by.op == Op::load || layout_.at(scan_.units) != nullptr);
        if (writer.op == Op::move && is_patched) return std::nullopt;
        return Overrun{start, neighbour_below(start)};
    }

    std::optional<Overrun> against_declaration(const std::set<Address>& joints) const {
        const Declaration* owner = whole_field();
        if (owner == nullptr || owner->is_code() || high_ >= owner->first || joints.contains(owner->first))
            return std::nullopt;
        const MarkHistory& lost = mark(owner->first);
        if (lost.cleared_by && (lost.is_computed || has_newer_mark(lost))) return std::nullopt;

        Address victim = owner->first - 1;
        while (!had_mark(owner->first) && victim >= high_ && is_filler(victim)) --victim;
        if (victim < high_ || is_meant(*owner, victim)) return std::nullopt;
        return Overrun{owner->first, victim};
    }

    /// In the read area and other bare storage, only labels and the program's own SW say where fields are.
    std::optional<Overrun> in_bare_storage() const {
        const Declaration* owner = layout_.at(scan_.units);
        if (owner != nullptr && !owner->is_area()) return std::nullopt;
        const bool moves_card_field = step_.is_move() && scan_.side == Side::a && in_read_area(scan_.units);
        if (!is_one_value_ && !moves_card_field && !(step_.ran_off_storage && high_ == Address(0)))
            return std::nullopt;

        const auto lost = lost_mark();
        const auto passed = passed_field(lost.has_value());
        const bool was_cleared = lost && mark(*lost).cleared_by.op == Op::clear_word_mark;
        const bool was_wiped = lost && !was_cleared && !has_newer_mark(mark(*lost));
        const bool is_wrong = is_one_value_ ? !(step_.clears() && scan_.ends_at_mark() && !was_wiped) &&
                                                  (passed || was_wiped || (lost && !scan_.ends_at_mark()))
                                            : !was_cleared && !copies_card_image() &&
                                                  (was_wiped || (passed && is_moved_by_name(*passed)));
        if (!is_wrong && !leaves_its_area()) return std::nullopt;
        if (lost && (!passed || *lost > *passed)) return Overrun{*lost, passed};
        return Overrun{passed ? *passed + 1 : scan_.units, passed, false};
    }

private:
    const MarkHistory& mark(Address position) const { return scene_.shadow[position].mark; }
    bool had_mark(Address position) const { return mark(position).was_loaded || mark(position).set_by; }
    bool is_filler(Address position) const {
        return layout_.at(position) != nullptr && layout_.at(position)->is_filler();
    }

    /// Whether the program has laid the storage out afresh since that mark went.
    bool has_newer_mark(const MarkHistory& lost) const {
        return scan_.ends_at_mark() && mark(high_).renewed_at >= lost.cleared_by.time;
    }

    /// An unlabelled DC is the tail of what stands before it.
    const Declaration* whole_field() const {
        const Declaration* field = layout_.at(scan_.units);
        while (field != nullptr && field->is_filler() && !had_mark(field->first))
            field = layout_.at(field->first - 1);
        return field;
    }

    std::optional<Address> neighbour_below(Address start) const {
        for (Address position = start - 1; position >= high_; --position) {
            const Declaration* declared = layout_.at(position);
            if (layout_.equate_at(position) != nullptr ||
                (declared != nullptr && declared != layout_.at(scan_.units)))
                return position;
        }
        return std::nullopt;
    }

    /// Whether going from `owner` into the position before it is one of the idioms.
    bool is_meant(const Declaration& owner, Address position) const {
        const Declaration* victim = layout_.at(position);
        const bool ends_at_own_mark = scan_.ends_at_mark() && mark(high_).set_by;
        if (victim == nullptr) return ends_at_own_mark;
        if (victim->is_code() || victim->kind == Declaration::Kind::literal)
            return ends_at_own_mark && !had_mark(owner.first);

        const bool is_joined =
            !had_mark(owner.first) || mark(owner.first).cleared_by.op == Op::clear_word_mark;
        if (is_joined && (step_.clears() || layout_.has_dividend(high_, scan_.units))) return true;
        // A long field often has a label for its high-order position too.
        const bool labels_high_end = victim->length() == 1 && position == high_ && !had_mark(owner.first);
        if (labels_high_end &&
            (position < owner.first - 1 || (ends_at_own_mark && !layout_.is_operand(position))))
            return true;
        if (is_one_value_) return false;
        if (step_.stores_in(scan_)) return fills_several_fields(owner);
        if (!is_joined)
            return owner.kind == Declaration::Kind::record_field && is_in_record(owner) &&
                   scan_.length() == step_.other(scan_).length() &&
                   !layout_.mentions(step_.event.line, &owner);
        return had_mark(owner.first) || step_.lengths_agree() || !are_two_messages(owner, *victim);
    }

    bool is_in_record(const Declaration& field) const {
        return layout_.at(high_) != nullptr && layout_.at(high_)->whole == field.whole;
    }

    /// Several fields may be filled at once, but not to the middle of one, nor from one field of another
    /// length.
    bool fills_several_fields(const Declaration& owner) const {
        const Scan& source = step_.a;
        if (source.units > scan_.units && source.high() <= scan_.units) return true;  // it fills itself
        const Declaration* from = layout_.at(source.units);
        const bool is_one_field = from != nullptr && !from->is_area() && source.high() >= from->first;
        const Declaration* last = layout_.at(high_);
        if (last != nullptr && last->first == high_ && !last->is_code())
            return !is_one_field || source.ends_at_mark() || source.is_uniform();
        return !is_one_field && is_in_record(owner);
    }

    /// Two texts that never change, each with a label that the program uses.
    bool are_two_messages(const Declaration& owner, const Declaration& victim) const {
        const auto is_message = [&](const Declaration& text) {
            if (text.kind != Declaration::Kind::constant || !scene_.cpu.storage.holds(text.last))
                return false;
            bool has_letter = false;
            for (Address position = text.first; position <= text.last; ++position) {
                if (scene_.shadow[position].written_by) return false;
                has_letter = has_letter || zone(scene_.cpu.storage[position].character()) != Zone::none;
            }
            return has_letter && layout_.is_operand(text.last);
        };
        return is_message(owner) && is_message(victim);
    }

    /// The nearest position passed that was given a mark to keep, and has lost it.
    std::optional<Address> lost_mark() const {
        for (Address position = scan_.units; position > high_; --position) {
            const MarkHistory& history = mark(position);
            const bool was_to_keep =
                history.set_by ? history.set_by.op == Op::set_word_mark : history.was_loaded;
            if (history.cleared_by && was_to_keep && !history.is_computed) return position;
        }
        return std::nullopt;
    }

    /// The nearest position passed at which another field ends.
    std::optional<Address> passed_field(bool has_lost_mark) const {
        const bool is_card = in_read_area(scan_.units);
        if (scan_.ends_at_mark() && !is_card) return std::nullopt;
        for (Address position = scan_.units - 1; position >= high_; --position) {
            const Declaration* label = layout_.equate_at(position);
            if (!scan_.ends_at_mark()) {
                if (label != nullptr || (is_card && layout_.is_operand(position))) return position;
            } else if (label != nullptr && (position > high_ || layout_.is_operand(position))) {
                return has_lost_mark || !mark_is_meant_for_it(*label) ? std::optional(position)
                                                                      : std::nullopt;
            }
        }
        return std::nullopt;
    }

    /// Labels overlap where there are several kinds of card, or where a field has named parts.
    bool mark_is_meant_for_it(const Declaration& passed) const {
        const Event& setter = mark(high_).set_by;
        if (layout_.mentions(setter.line, &passed)) return false;
        return layout_.mentions(setter.line, layout_.equate_at(scan_.units)) ||
               mark(high_).renewed_at > scene_.shadow[scan_.units].written_by.time;
    }

    bool copies_card_image() const {
        return step_.b.ends_at_mark() || (step_.b.units - step_.a.units) % 100 == 0 ||
               scan_.length() == card_columns;
    }

    bool is_moved_by_name(Address passed) const {
        return layout_.is_operand(passed) && layout_.at(step_.b.units) == nullptr &&
               layout_.mentions(step_.event.line, layout_.equate_at(scan_.units));
    }

    bool leaves_its_area() const {
        if (step_.ran_off_storage && high_ == Address(0)) return true;
        if (!is_one_value_ ||
            (scan_.ends_at_mark() && mark(high_).set_by && high_ > read_area + card_columns))
            return false;
        const auto leaves = [&](Address first, int length) {
            return scan_.units >= first && scan_.units < first + length && scan_.high() < first;
        };
        return leaves(punch_area, card_columns) || leaves(print_area, print_positions);
    }

    const Scene& scene_;
    const Layout& layout_;
    const Step& step_;
    const Scan& scan_;
    Address high_;
    bool is_one_value_ = false;  ///< the operation makes no sense of several fields together
};

std::vector<Finding::Comment> blame_for(const Scene& scene, const Scan& scan, const Overrun& overrun) {
    const Event& clearer = scene.shadow[overrun.start].mark.cleared_by;
    const Event& writer = scene.shadow[scan.units].written_by;
    const bool is_edit_word = scene.step.op() == Op::edit && scan.side == Side::b;
    if (is_edit_word && writer && writer.op == Op::move)
        return {scene.at(writer,
                         "the edit word was moved here without its word mark; LCA would bring the mark too")};
    if (overrun.start_is_known && clearer) {
        std::string_view how;
        if (clearer.op == Op::clear_storage) how = ": CS clears word marks too, down to the next hundred";
        if (clearer.op == Op::edit) how = ": an edit uses up its edit word, so load a fresh one each time";
        if (clearer.op == Op::load) how = ": LCA replaces the word marks of the field that it loads";
        if (clearer.op == Op::move_suppress_zeros) how = ": MCS clears the word marks of its B field";
        return {scene.at(clearer, fmt::format("the word mark at {} was cleared here{}", overrun.start, how))};
    }
    const std::string field = scene.layout.words(scan.units);
    const Declaration* declared = scene.layout.at(overrun.start);
    if (overrun.start_is_known && declared != nullptr && scan.at(overrun.start).word_mark())
        return scene.at_declaration(overrun.start, fmt::format("{} is declared here, with a length of {}",
                                                               field, declared->length()));
    const bool is_constant = declared != nullptr && declared->kind == Declaration::Kind::constant;
    const bool is_reserved = declared != nullptr && declared->kind == Declaration::Kind::reserved;
    const char* other_cure = is_reserved ? "DCW in place of DS would give it one, and a value"
                                         : "set one on its first position with SW";
    return scene.at_declaration(overrun.start_is_known ? overrun.start : scan.units,
                                fmt::format("{} is declared here with no word mark; {}", field,
                                            is_constant ? "DCW would give it one" : other_cure));
}

Finding overrun_finding(const Scene& scene, const Scan& scan, const Overrun& overrun) {
    std::string message = scene.layout.words(scan.units) + " runs past its start";
    if (overrun.victim && scene.layout.line_at(*overrun.victim) != no_line)
        message += " into " + scene.layout.words(*overrun.victim);
    if (!overrun.start_is_known) {
        message += fmt::format(", as far as position {}, because no word mark ends it", scan.high());
    } else if (scan.at(overrun.start).word_mark()) {
        message += fmt::format(", because {} is longer", scene.layout.words(scene.step.a.units));
    } else {
        message += fmt::format(", because position {} has no word mark", overrun.start);
    }
    return scene.finding(Check::field_overrun, scan.units, message, blame_for(scene, scan, overrun));
}

}  // namespace

bool check_overrun(const Scene& scene, const Scan& scan, const FieldChecks::Habit& habit,
                   const std::set<Address>& joints) {
    const OverrunRules rules(scene, scan);
    auto overrun = rules.of_edit_word();
    if (!overrun) overrun = rules.against_habit(habit);
    if (!overrun) overrun = rules.against_declaration(joints);
    if (!overrun) overrun = rules.in_bare_storage();
    if (!overrun) return false;
    scene.ledger.report(scene.key(Check::field_overrun, scan.side),
                        [&] { return overrun_finding(scene, scan, *overrun); });
    return true;
}

}  // namespace ispra::simulator::checking
