// Chooses the quick step for an instruction, from the fields as they are when it is translated.

#include <algorithm>

#include "simulator/fast/blocks/reading.hpp"
#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/fast/steps/handlers.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator::fast {
namespace {

using Choice = std::optional<QuickPlan>;
using Kind = Step::Kind;

class Planner {
public:
    Planner(Processor& cpu, const Context& context, const Reading& reading)
        : cpu_(cpu), context_(context), reading_(reading) {}

    Choice choose() const;

private:
    /// More than `longest_quick_field` if the field is long, or outside storage.
    int length_at(const Loaded& operand) const {
        return cpu_.storage.holds(operand.now) ? length_in(lanes_at(cpu_.storage.at(operand.now)))
                                               : lane_count + 1;
    }

    static Place place(const Loaded& operand, int length, int limit) {
        return place_of(operand, length, limit - length);
    }

    static std::optional<Address> constant(const Loaded& operand, int passed = 0) {
        return operand.varies() ? std::nullopt : std::optional(operand.now - passed);
    }

    static void note_store(QuickPlan& plan, const Loaded& operand, int length, Bits bits) {
        if (!operand.varies()) plan.stores.push_back({{operand.now - (length - 1), operand.now}, bits});
    }

    bool fits(const Loaded& operand, int length) const {
        return length <= longest_quick_field && has_room(operand.now, length, cpu_.storage.size());
    }

    QuickPlan without_step() const { return {.after = {constant(a_), constant(b_), reading_.a_register}}; }

    Choice scan(Kind kind, int a_length, int b_length) const;
    Choice scan(Kind kind, int length) const { return scan(kind, length, length); }
    Choice move_bits(Bits bits) const;
    Choice mark(Bits word_mark) const;
    Choice compare() const;
    Choice add(Kind kind) const;
    Choice store_address() const;
    Choice modify_address() const;
    Choice clear() const;
    Choice branch() const;
    Choice test_position(Bits mask, Bits wanted, bool branches_if) const;
    Choice test_indicator() const;

    Processor& cpu_;
    const Context& context_;
    const Reading& reading_;
    const Op op_ = reading_.instruction.op;
    const int length_ = reading_.instruction.length;
    const Loaded& a_ = reading_.a;
    const Loaded& b_ = reading_.b;
    const Varying varying_{a_.varies(), b_.varies()};
};

/// What is common to the operations that pass leftwards through both fields.
Choice Planner::scan(Kind kind, int a_length, int b_length) const {
    const Bits stored = bits_stored_by(op_);
    if (!fits(a_, a_length) || !fits(b_, b_length) || (stored != 0 && overtakes(a_.now, b_.now, a_length)))
        return {};
    const int size = cpu_.storage.size();
    QuickPlan plan{.step = {.kind = kind,
                            .a = place(a_, a_length, size),
                            .b = place(b_, b_length, size),
                            .length = b_length,
                            .a_length = a_length},
                   .time = Cycles(a_length + b_length),
                   .after = {constant(a_, a_length), constant(b_, b_length), {}}};
    if (stored != 0) note_store(plan, b_, b_length, stored);
    return plan;
}

Choice Planner::move_bits(Bits bits) const {
    Choice plan = scan(Kind::move_bits, 1);
    if (plan) plan->step.mask = bits;
    return plan;
}

Choice Planner::mark(Bits word_mark) const {
    Choice plan = scan(Kind::mark, 1);
    if (!plan) return {};
    plan->step.wanted = word_mark;
    note_store(*plan, a_, 1, Cell::word_mark_bit);
    return plan;
}

/// A chained compare carries on from the one before, and a B field that is the longer is always high.
Choice Planner::compare() const {
    if (length_ == 1 || length_at(a_) < length_at(b_)) return {};
    return scan(Kind::compare, length_at(b_));
}

Choice Planner::add(Kind kind) const {
    const int length = length_at(b_);
    const int a_length = std::min(length_at(a_), length);
    Choice plan = scan(kind, a_length, length);
    if (!plan) return {};
    Step& step = plan->step;
    step.a_mark = length_at(a_) == a_length ? Cell::word_mark_bit : 0;
    step.subtracts = op_ == Op::subtract || op_ == Op::zero_and_subtract;
    // The A register ends with the A field's last cell, or with a zero if that field ran out first.
    step.mask = a_length < length ? 0 : whole_cell;
    step.wanted = a_length < length ? code(digit(0)) : 0;
    if (kind == Kind::add) plan->time += Cycles(2);  // to compare the signs
    return plan;
}

Choice Planner::store_address() const {
    if (!fits(a_, 3) || !has_room(b_.now, 0, context_.address_limit)) return {};
    QuickPlan plan{.step = {.kind = Kind::store_address,
                            .a = place(a_, 3, cpu_.storage.size()),
                            .b = place(b_, 0, context_.address_limit)},
                   .time = Cycles(op_ == Op::store_a_address ? 4 : 3),
                   .after = {constant(a_, 3), constant(b_), {}},
                   .numbered = constant(a_, 2)};
    note_store(plan, a_, 3, Cell::character_bits);
    return plan;
}

Choice Planner::modify_address() const {
    Choice plan = scan(Kind::modify_address, 3);
    const auto value = [&](const Loaded& operand) {
        return (operand.varies() ? plain_address : context_.claims.values_at(operand.now - 2))(
            cpu_.storage.at(operand.now - 2));
    };
    if (!plan || value(a_) + value(b_) >= not_an_address) return {};
    plan->time += Cycles(2);
    plan->after.b.reset();  // it depends on a carry
    plan->numbers_a = !varying_.a;
    plan->numbered = constant(b_, 2);
    return plan;
}

Choice Planner::clear() const {
    const Storage& storage = cpu_.storage;
    if (varying_.a || varying_.b || !storage.holds(b_.now) || (length_ >= 7 && !storage.holds(a_.now)))
        return {};
    const int length = b_.now.value() % 100 + 1;
    QuickPlan plan = without_step();
    plan.step = {.kind = Kind::clear, .b = place(b_, length, storage.size()), .length = length};
    plan.time = Cycles(length);
    plan.after.b = b_.now.value() < length ? storage.top() : b_.now - length;
    plan.sequel = length_ >= 7 ? Sequel::branch : Sequel::next;
    note_store(plan, b_, length, whole_cell);
    return plan;
}

Choice Planner::test_position(Bits mask, Bits wanted, bool branches_if) const {
    if (!fits(b_, 1)) return {};
    return QuickPlan{.step = {.kind = Kind::test,
                              .b = place(b_, 1, cpu_.storage.size()),
                              .subject = bits_of(*cpu_.storage.at(b_.now)),
                              .mask = mask,
                              .wanted = wanted,
                              .leaves_if = branches_if},
                     .time = Cycles(1),
                     .after = {a_.now, constant(b_, 1), reading_.a_register},
                     .sequel = Sequel::test};
}

Choice Planner::test_indicator() const {
    const Character d = reading_.a_register->character();
    if (!can_test_at_once(cpu_, d)) return {};
    QuickPlan plan = without_step();
    plan.sequel = Sequel::test;
    plan.step = {.kind = Kind::indicator, .wanted = code(d), .leaves_if = true};
    if (const auto outcomes = comparisons_tested_by(d); outcomes != 0)
        plan.step = {.kind = Kind::test, .subject = bits_of(cpu_.indicators.comparison), .mask = outcomes};
    return plan;
}

Choice Planner::branch() const {
    if (!cpu_.storage.holds(a_.now)) return {};
    if (op_ == Op::branch && length_ == 4) {
        if (!varying_.a) return QuickPlan{.after = without_step().after, .sequel = Sequel::branch};
        return QuickPlan{.step = {.kind = Kind::jump,
                                  .a = place(a_, 0, cpu_.storage.size()),
                                  .subject = bits_of(*cpu_.storage.at(reading_.following() - 1))},
                         .sequel = Sequel::jump};
    }
    if (varying_.a || !reading_.a_register) return {};
    const Bits d = code(reading_.a_register->character());
    if (op_ == Op::branch)
        return length_ == 5 ? test_indicator() : test_position(Cell::character_bits, d, true);
    if (op_ == Op::branch_bit_equal) return test_position(d, 0, false);
    if ((d & 3U) == 1) return test_position(Cell::word_mark_bit, Cell::word_mark_bit, true);
    return (d & 3U) == 2 ? test_position(zone_bits, d & zone_bits, true) : std::nullopt;
}

Choice Planner::choose() const {
    if (op_ == Op::no_operation && length_ == 1) return without_step();
    if (!a_.is_plain() || !b_.is_plain()) return {};
    switch (op_) {
    case Op::move: return scan(Kind::move, std::min(length_at(a_), length_at(b_)));
    case Op::load: return scan(Kind::load, length_at(a_));
    case Op::compare: return compare();
    case Op::move_numeric: return move_bits(numeric_bits);
    case Op::move_zone: return move_bits(zone_bits);
    case Op::set_word_mark: return mark(Cell::word_mark_bit);
    case Op::clear_word_mark: return mark(0);
    case Op::add:
    case Op::subtract: return add(Kind::add);
    case Op::zero_and_add:
    case Op::zero_and_subtract: return add(Kind::zero_and_add);
    case Op::store_a_address:
    case Op::store_b_address: return store_address();
    case Op::modify_address: return modify_address();
    case Op::clear_storage: return clear();
    case Op::branch:
    case Op::branch_word_mark_zone:
    case Op::branch_bit_equal: return branch();
    case Op::no_operation: return varying_.a || varying_.b ? Choice() : without_step();
    default: return {};
    }
}

}  // namespace

std::optional<QuickPlan> plan_quickly(Processor& cpu, const Context& context, const Reading& reading) {
    const Op op = reading.instruction.op;
    // A quick add gives back any field with an odd digit. The other quick steps do not look.
    const bool is_add = op == Op::add || op == Op::subtract;
    if (context.rules != nullptr && context.rules->concern(op) && !(is_add && context.rules->pass_digits(op)))
        return {};
    return Planner(cpu, context, reading).choose();
}

}  // namespace ispra::simulator::fast
