#include "simulator/checker/step.hpp"

#include <algorithm>

namespace ispra::simulator::checking {
namespace {

/// A position that is visited again, as in recomplementing, counts once.
void extend(Scan& scan, const StorageCycle& cycle) {
    if (scan.cells.empty()) scan.units = cycle.star;
    if (cycle.star == scan.units - scan.length()) scan.cells.push_back(cycle.b_register);
}

bool takes_digit(Cell control) { return control.character() == blank || control.character() == '0'_bcd; }

}  // namespace

bool Scan::is_uniform() const {
    return std::ranges::all_of(cells,
                               [&](Cell cell) { return cell.character() == cells.back().character(); });
}

void Step::read_cycles() {
    a.cells.clear();
    b.cells.clear();
    b_range = {};
    for (const StorageCycle& cycle : cycles) {
        if (cycle.phase == Phase::a) extend(a, cycle);
        if (cycle.phase == Phase::b) extend(b, cycle);
        if (cycle.phase == Phase::b || cycle.phase == Phase::reverse_scan || cycle.phase == Phase::transfer)
            b_range.take_in({cycle.star, cycle.star});
    }
    // An edit fetches each digit before it knows that there is a place for it.
    if (op() == Op::edit && a.length() > 1 && !a.ends_at_mark() &&
        a.length() > std::ranges::count_if(b.cells, takes_digit))
        a.cells.pop_back();
}

bool Step::works_on_fields() const {
    if (is_transfer || a.cells.empty() || b.cells.empty()) return false;
    return is_arithmetic(op()) || is_move() || op() == Op::compare || op() == Op::edit ||
           op() == Op::move_suppress_zeros;
}

bool Step::copies() const {
    return is_move() || op() == Op::move_numeric || op() == Op::move_record ||
           op() == Op::move_suppress_zeros;
}

bool Step::clears() const {
    if (op() == Op::subtract) return has_one_field();
    return (op() == Op::zero_and_add || op() == Op::zero_and_subtract) && !has_one_field() &&
           std::ranges::all_of(a.cells, [](Cell cell) { return digit_value(cell.character()) == 0; });
}

}  // namespace ispra::simulator::checking
