#include "simulator/fast/kernels/editing.hpp"

namespace ispra::simulator::fast {
namespace {

/// Suppresses zeros in the lanes of `scanned`, which must be next to one another. Returns false at a decimal
/// point that may matter: any if `minds_points`, and otherwise one among leading zeros.
bool suppress_in(Lanes& text, LaneSet scanned, bool minds_points) {
    const Lanes is_point = are(text, '.'_bcd);
    const Lanes is_suppressible = are(text, '0'_bcd) | are(text, ','_bcd);
    const LaneSet passing =
        scanned & lane_set(is_suppressible | is_point | are(text, blank) | are(text, '-'_bcd));
    const LaneSet restarting = scanned & ~passing & lane_set(text > 9);
    // Suppression begins at the left and after each restart, and runs on as a carry would through a row of
    // ones.
    const LaneSet starts = (scanned & -scanned) | restarting << 1U;
    const LaneSet suppressing = passing & ~(passing + starts);
    if (((minds_points ? scanned : suppressing) & lane_set(is_point)) != 0) return false;
    text &= ~(lane_mask(suppressing) & is_suppressible);
    return true;
}

bool is_ordinary(const Execution& e, int length) {
    return length <= lane_count && !overtakes(e.a, e.b, length) && e.b < e.cpu.storage.top() &&
           !e.cpu.has(Feature::inverted_edit);
}

/// The bits of a field's characters, but for the sign in the `position`-th lane from the end.
Lanes without_sign(int position) { return characters_in(~(high_order_lane(position) & 060)); }

/// Fills the `openings` from the right, a run of them at a time, and returns those that were filled.
LaneSet plan_runs(EditPlan& plan, LaneSet openings) {
    LaneSet filled = 0;
    plan.run_count = 0;
    for (plan.a_cycles = 0; openings != 0 && plan.a_cycles < plan.data_length; openings &= ~filled) {
        const int passed = length_from_last(openings) - 1;
        const LaneSet closed = ~(openings | last_of(passed)) & last_of(lane_count);
        const int run = std::min(length_from_last(closed) - 1 - passed, plan.data_length - plan.a_cycles);
        const int shift = passed - plan.a_cycles;
        plan.runs.at(plan.run_count++) = {
            (last_lanes(passed + run) ^ last_lanes(passed)) & without_sign(shift + 1), shift};
        filled |= openings & last_of(passed + run);
        plan.a_cycles += run;
    }
    return filled;
}

[[gnu::noinline]] void make_plan(EditPlan& plan, Lanes control_word, int length, int data_length) {
    plan.control = control_word;
    plan.data_length = data_length;
    const LaneSet field = last_of(length);
    const Lanes control = characters_in(control_word);
    const Lanes is_zero_code = are(control, '0'_bcd);
    const LaneSet filled = plan_runs(plan, field & lane_set(is_zero_code | are(control, blank)));
    plan.is_usable = filled != 0;
    if (!plan.is_usable) return;

    // The body lies between the first digit placed and the last, or runs to the end if there is data to
    // spare.
    const bool data_ended = plan.a_cycles == data_length;
    const LaneSet body =
        field & ~last_of(length_from_last(filled)) & (data_ended ? -(filled & -filled) : field);
    plan.is_usable = (body & lane_set(are(control, '*'_bcd) | are(control, '$'_bcd))) == 0;

    // Each digit placed fetches the next, unless it was the last or the control word ends there.
    if (!data_ended && (filled & ~last_of(length - 1)) == 0) ++plan.a_cycles;

    const Lanes outside = ~lane_mask(body);
    const Lanes is_sign = are(control, 'C'_bcd) | are(control, 'R'_bcd) | are(control, '-'_bcd);
    plan.constants_if_minus =
        control & ~(is_zero_code | are(control, '&'_bcd) | (are(control, ','_bcd) & outside));
    plan.constants_if_plus = plan.constants_if_minus & ~(is_sign & outside);

    const LaneSet zero_codes = field & lane_set(is_zero_code);
    plan.rescan_length = zero_codes == 0 ? 0 : length + 1 - length_from_last(zero_codes);
    plan.rescanned = field & ~last_of(length - plan.rescan_length);
}

}  // namespace

bool ShortSuppress::perform(Execution& e) {
    const int length = e.a_length();
    Lanes text = e.a_lanes() & without_sign(1);
    if (!is_ordinary(e, length) || !suppress_in(text, last_of(length), true)) return false;
    e.a_register = *e.a_field(length);
    store_lanes(e.at(e.b), select(last_lanes(length), text, e.b_lanes()));
    e.pass(length, length);
    e.b += length + 1;
    e.cycles += Cycles(length);
    return true;
}

bool ShortEdit::perform(Execution& e) {
    const int length = e.b_length();
    // A lags behind B here, so an overlap either way matters.
    if (!is_ordinary(e, length) || (e.b >= e.a && e.b - e.a < length)) return false;

    EditPlan& plan = *e.hints->edit;
    const Lanes control = e.b_lanes() & last_lanes(length);
    const int data_length = e.a_length();
    if (lane_set(control != plan.control) != 0 || data_length != plan.data_length) [[unlikely]]
        make_plan(plan, control, length, data_length);
    if (!plan.is_usable) return false;

    Lanes text = is_minus(e.at(e.a)->character()) ? plan.constants_if_minus : plan.constants_if_plus;
    for (const EditPlan::Run& run : std::span(plan.runs).first(plan.run_count))
        text |= lanes_at(e.at(e.a) + run.shift) & run.bits;
    if (!suppress_in(text, plan.rescanned, false)) return false;

    e.a_register = *e.a_field(plan.a_cycles);
    store_lanes(e.at(e.b), select(last_lanes(length), text, e.b_lanes()));
    e.pass(plan.a_cycles, length);
    if (plan.rescan_length > 0) e.b += plan.rescan_length + 1;
    e.cycles += Cycles(plan.rescan_length);
    return true;
}

}  // namespace ispra::simulator::fast
