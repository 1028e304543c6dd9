#include "simulator/ibm1410/channels/tape_adapter.hpp"

#include <algorithm>

#include "common/characters/charset.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::TapeUnit;

/// How long the channel waits before it gives up on tape where nothing is recorded.
constexpr Time blank_tape_time = std::chrono::milliseconds(10);

/// A tape mark has even parity.
bool is_mark_in_wrong_parity(const TapeUnit& unit, Parity parity) {
    return parity == Parity::odd && unit.settings.checks_mark_parity;
}

}  // namespace

void TapeAdapter::perform(Exchange& exchange, Parity parity) {
    if (zone(exchange.option()) != Zone::none || !has_digit(exchange.option())) {
        return exchange.no_such_device("there is no device " + to_text(exchange.instruction().x));
    }
    const int number = digit_value(exchange.option());
    TapeUnit& unit = devices_.tape(number);
    if (!unit.is_ready()) {
        return exchange.not_ready({Unit::Kind::tape, number},
                                  fmt::format("tape unit {} {}", exchange.name_of_unit(number),
                                              unit.was_unloaded() ? "has been unloaded" : "has no tape"));
    }
    if (exchange.finds_busy(backspacing_) || exchange.finds_busy(rewinding_[number])) return;
    if (exchange.instruction().op == Op::control_unit) return control(exchange, number, parity);
    if (!exchange.direction()) exchange.refuse_d_character();
    if (exchange.only_senses()) return;
    if (exchange.direction() == Direction::read) return read(exchange, unit, parity);
    write(exchange, unit, parity);
}

void TapeAdapter::rest() {
    backspacing_ = {};
    rewinding_.fill({});
}

void TapeAdapter::control(Exchange& exchange, int number, Parity parity) {
    TapeUnit& unit = devices_.tape(number);
    switch (exchange.instruction().d) {
    case 'A'_bcd: pass_block(exchange, unit, parity); break;
    case 'B'_bcd: backspacing_ = {exchange.end(), time_taken(unit, [&] { unit.backspace(); })}; break;
    case 'E'_bcd: unit.erase(); break;
    case 'M'_bcd:
        exchange.hold_channel(time_taken(unit, [&] { unit.write_mark(); }));
        exchange.indicate(status::data_check, is_mark_in_wrong_parity(unit, parity));
        tape_indicator_ = tape_indicator_ || unit.past_end_of_reel();
        break;
    case 'R'_bcd: rewinding_[number] = {exchange.end(), time_taken(unit, [&] { unit.rewind(); })}; break;
    case 'U'_bcd: unit.unload(); break;
    default: exchange.refuse_d_character();
    }
}

/// Blank tape counts as a data check, and so does a record whose parity is known to be the other one.
void TapeAdapter::read(Exchange& exchange, TapeUnit& unit, Parity parity) {
    Area area = exchange.area();
    const TapeBlock block = pass_block(exchange, unit, parity);
    const bool is_mark = block.kind == TapeBlock::Kind::mark;
    Characters frames(block.frames.begin(), block.frames.end());
    if (is_mark) frames = {tape_mark};
    std::ranges::replace(frames, simulator::blank_frame(parity), blank);
    area.store_frames(frames);
    exchange.leave_and_judge(area);
    exchange.indicate(status::data_check, is_mark ? is_mark_in_wrong_parity(unit, parity)
                                                  : block.kind == TapeBlock::Kind::end || block.flagged_bad ||
                                                        block.parity.value_or(parity) != parity);
}

void TapeAdapter::write(Exchange& exchange, TapeUnit& unit, Parity parity) {
    Area area = exchange.area();
    Characters frames = area.take_frames(max_record_length);
    if (frames.empty()) {
        exchange.indicate(status::wrong_length);
        exchange.hold_channel(blank_tape_time);
    } else {
        std::ranges::replace(frames, blank, simulator::blank_frame(parity));
        exchange.hold_channel(time_taken(unit, [&] { unit.write(frames, parity); }));
        meet_end(exchange, unit.past_end_of_reel());
    }
    exchange.leave(area);
}

TapeBlock TapeAdapter::pass_block(Exchange& exchange, TapeUnit& unit, Parity parity) {
    TapeBlock block;
    const Time length = time_taken(unit, [&] { block = unit.read(parity); });
    exchange.hold_channel(block.kind == TapeBlock::Kind::end ? blank_tape_time : length);
    const bool starts_as_mark = !block.frames.empty() && block.frames.front() == tape_mark &&
                                block.parity.value_or(parity) == Parity::even;
    meet_end(exchange, block.kind == TapeBlock::Kind::mark || starts_as_mark);
    return block;
}

void TapeAdapter::meet_end(Exchange& exchange, bool is_met) {
    exchange.indicate(status::condition, is_met);
    tape_indicator_ = tape_indicator_ || is_met;
}

}  // namespace ispra::ibm1410
