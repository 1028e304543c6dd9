#include "simulator/checker/shadow.hpp"

#include <algorithm>
#include <utility>

namespace ispra::simulator::checking {
namespace {

bool is_data_cycle(const StorageCycle& cycle) {
    return cycle.phase == Phase::a || cycle.phase == Phase::b || cycle.phase == Phase::transfer;
}

/// Digits, with perhaps a sign on the last.
bool is_signed_number(const Declaration& constant, const Storage& storage) {
    const auto cells = storage.from(constant.first).first(constant.length() - 1);
    const Character units = storage[constant.last].character();
    return has_digit(units) && zone(units) >= Zone::b && std::ranges::all_of(cells, [](Cell cell) {
               return has_digit(cell.character()) && zone(cell.character()) == Zone::none;
           });
}

}  // namespace

Shadow::Shadow() : trails_(address_space) {
    for (Address position; position.value() < address_space; ++position)
        trail(position).content.origin = position;
}

void Shadow::take_all_as_loaded(const Storage& storage) {
    for (Address position; storage.holds(position); ++position) {
        trail(position).content.kind = Content::Kind::text;
        trail(position).mark.was_loaded = storage[position].word_mark();
    }
}

void Shadow::forget_program() {
    for (Address position; position.value() < address_space; ++position)
        trail(position) = {{trail(position).content.kind, position, {}}, {}, {}};
}

void Shadow::follow_loader(const Step& step) {
    for (const StorageCycle& cycle : step.cycles) {
        if (!is_data_cycle(cycle)) continue;
        Trail& loaded = trail(cycle.star);
        const bool clears = step.op() == Op::clear_storage;
        const bool stores =
            cycle.phase == Phase::transfer || (cycle.phase == Phase::b && (clears || step.copies()));
        if (stores) loaded = {{clears ? Content::Kind::unset : Content::Kind::text, cycle.star, {}}, {}, {}};
        if (stores || step.op() == Op::set_word_mark || step.op() == Op::clear_word_mark) {
            loaded.mark = {};
            loaded.mark.was_loaded = cycle.stored.word_mark() && !in_read_area(cycle.star);
        }
    }
}

void Shadow::classify(const Layout& layout, const Storage& storage) {
    const Declaration* previous = nullptr;
    Content::Kind kind = Content::Kind::text;
    for (Address position; storage.holds(position); ++position) {
        const Declaration* declaration = layout.at(position);
        if (declaration == nullptr || !storage.holds(declaration->last)) continue;
        if (declaration != std::exchange(previous, declaration)) {
            kind = is_signed_number(*declaration, storage) ? Content::Kind::number : Content::Kind::text;
            if (layout.holds_address(*declaration)) kind = Content::Kind::address;
        }
        Trail& loaded = trail(position);
        if (!loaded.written_by && loaded.content.kind == Content::Kind::text) loaded.content.kind = kind;
    }
}

void Shadow::follow(const Step& step) {
    Address source;
    for (const StorageCycle& cycle : step.cycles) {
        if (!is_data_cycle(cycle)) continue;
        if (cycle.phase == Phase::a) source = cycle.star;
        if (const auto content = stored_content(step, cycle, source)) {
            trail(cycle.star).content = *content;
            trail(cycle.star).written_by = step.event;
        }
        follow_mark(step, cycle);
    }
}

/// Empty if the cycle stores no character.
std::optional<Content> Shadow::stored_content(const Step& step, const StorageCycle& cycle,
                                              Address source) const {
    using Kind = Content::Kind;
    const Op op = step.op();
    const auto fresh = [&](Kind kind) { return Content{kind, cycle.star, {}}; };
    if (cycle.phase == Phase::transfer) return Content{Kind::text, cycle.star, step.event};
    if (op == Op::store_a_address || op == Op::store_b_address) return fresh(Kind::address);
    if (cycle.phase == Phase::a) return std::nullopt;

    const Content& old = (*this)[cycle.star].content;
    if (op == Op::modify_address) return fresh(Kind::address);
    if (op == Op::clear_storage || op == Op::edit) return fresh(Kind::text);
    if (op == Op::move_zone) return old.kind == Kind::text ? fresh(Kind::number) : old;
    if (op == Op::move_numeric && old.kind > Kind::text && (*this)[source].content.kind != Kind::unset)
        return old;
    if (step.copies()) return (*this)[source].content;
    if (!is_arithmetic(op)) return std::nullopt;
    const bool adds_to_it = (op == Op::add || op == Op::subtract) && !step.has_one_field();
    return fresh(adds_to_it && old.kind == Kind::address ? Kind::address : Kind::number);
}

void Shadow::follow_mark(const Step& step, const StorageCycle& cycle) {
    const Op op = step.op();
    MarkHistory& mark = trail(cycle.star).mark;
    // The mark that an edit sets to end its second scan is gone when the edit is over.
    const bool edits = cycle.phase == Phase::b && (op == Op::edit || op == Op::move_suppress_zeros);
    const bool had = cycle.b_register.word_mark();
    const bool has = cycle.stored.word_mark() && !edits;
    if (has && (op == Op::set_word_mark || (op == Op::load && cycle.phase != Phase::a)))
        mark.renewed_at = step.event.time;
    if (had == has) return;
    (has ? mark.set_by : mark.cleared_by) = step.event;
    if (has) mark.cleared_by = {};
    mark.is_computed = (op == Op::set_word_mark || op == Op::clear_word_mark) &&
                       (cycle.phase == Phase::a ? step.a : step.b).is_computed;
}

bool Shadow::address_was_stored(Address first) const {
    return (*this)[first].written_by || (*this)[first + 1].written_by || (*this)[first + 2].written_by;
}

}  // namespace ispra::simulator::checking
