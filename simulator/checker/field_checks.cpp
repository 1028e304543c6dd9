#include "simulator/checker/field_checks.hpp"

#include <algorithm>

namespace ispra::simulator::checking {

bool FieldChecks::inspect(const Scene& scene) {
    const Step& step = scene.step;
    for (const StorageCycle& cycle : step.cycles) {
        if (cycle.b_register.word_mark() && !cycle.stored.word_mark())
            scene.ledger.dismiss(Check::stray_word_mark, {cycle.star, cycle.star});
    }
    if (!step.works_on_fields()) return false;
    const bool in_a = !step.has_one_field() && inspect_operand(scene, step.a);
    if (step.op() == Op::divide) return check_quotient(scene) || in_a;
    if (step.op() == Op::multiply && !in_a && check_product(scene, joints_)) return true;
    // A move that takes too much also stores too much, which is one mistake.
    return (in_a && step.copies()) || inspect_operand(scene, step.b) || in_a;
}

bool FieldChecks::inspect_operand(const Scene& scene, const Scan& scan) {
    Habit& habit = habits_[2 * scene.step.event.address.value() + static_cast<int>(scan.side)];
    if (check_stepping(scene, scan, habit) || check_overrun(scene, scan, habit, joints_)) return true;
    check_stray_mark(scene, scan, habit);
    habit.furthest =
        habit.time > 0 && habit.units == scan.units ? std::min(habit.furthest, scan.high()) : scan.high();
    habit.time = scene.step.event.time;
    habit.units = scan.units;
    habit.high = scan.high();
    habit.ended_at_mark = scan.ends_at_mark();
    return false;
}

}  // namespace ispra::simulator::checking
