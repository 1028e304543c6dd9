#include "simulator/ibm1410/channels/tape_adapter.hpp"

#include <algorithm>

#include "common/characters/charset.hpp"

namespace ispra::ibm1410 {
namespace {

/// IBM's tape diagnostic looks for busy some twenty instructions after it starts the tape.
Spell tape_motion(const Exchange& exchange, Time length) {
    return {exchange.end(), length, std::chrono::milliseconds(2)};
}

/// A tape mark has even parity.
bool is_mark_in_wrong_parity(const TapeDrive& drive, Parity parity) {
    return parity == Parity::odd && drive.unit().settings.checks_mark_parity;
}

/// The adapter looks only at a record's first character.
bool counts_as_mark(const TapeBlock& block, Parity parity) {
    return block.kind == TapeBlock::Kind::mark ||
           (!block.frames.empty() && block.frames.front() == tape_mark &&
            block.parity.value_or(parity) == Parity::even);
}

/// Blank tape counts as a data check.
bool fails_check(const TapeDrive::Reading& reading, const TapeDrive& drive, Parity parity) {
    if (reading.block.kind == TapeBlock::Kind::mark) return is_mark_in_wrong_parity(drive, parity);
    return reading.block.kind == TapeBlock::Kind::end || reading.block.flagged_bad || reading.is_garbled;
}

/// The ASTERISK INSERT switch is on, so a character with bad parity is stored as one.
Characters characters_of(const TapeDrive::Reading& reading, Parity parity) {
    if (reading.block.kind == TapeBlock::Kind::mark) return {tape_mark};
    Characters characters(reading.block.frames.begin(), reading.block.frames.end());
    if (reading.is_garbled) std::ranges::fill(characters, '*'_bcd);
    std::ranges::replace(characters, simulator::blank_frame(parity), blank);
    return characters;
}

}  // namespace

TapeAdapter::TapeAdapter(simulator::Devices& devices, int channel) {
    for (int unit = 0; unit < tape_units_per_channel; ++unit) {
        if (unit == 0 || unit > simulator::tape_unit_count) devices.more_tapes.try_emplace(unit, unit);
        devices.tape(unit) = simulator::TapeUnit(unit_name({Unit::Kind::tape, unit, channel}));
        devices.tape(unit).settings.error_indicator = "data check and wrong length";
        drives_.emplace_back(devices.tape(unit));
    }
}

void TapeAdapter::perform(Exchange& exchange, Parity parity) {
    if (zone(exchange.option()) != Zone::none || !has_digit(exchange.option())) {
        return exchange.no_such_device("there is no device " + to_text(exchange.instruction().x));
    }
    const int number = digit_value(exchange.option());
    TapeDrive& drive = drives_[number];
    if (!drive.unit().is_ready()) {
        return exchange.not_ready(
            {Unit::Kind::tape, number},
            fmt::format("tape unit {} {}", exchange.name_of_unit(number),
                        drive.unit().was_unloaded() ? "has been unloaded" : "has no tape"));
    }
    if (exchange.finds_busy(moving_) || exchange.finds_busy(rewinding_[number])) return;
    if (exchange.instruction().op == Op::control_unit) return control(exchange, number, parity);
    if (!exchange.direction()) exchange.refuse_d_character();
    if (exchange.only_senses()) return;
    if (exchange.direction() == Direction::read) return read(exchange, drive, parity);
    write(exchange, drive, parity);
}

bool TapeAdapter::take_tape_indicator(Time now) {
    if (now < tape_indicator_) return false;
    tape_indicator_ = never;
    return true;
}

void TapeAdapter::rest() {
    moving_ = {};
    rewinding_.fill({});
    if (tape_indicator_ != never) tape_indicator_ = {};
}

/// Only the writing of a tape mark keeps the channel.
void TapeAdapter::control(Exchange& exchange, int number, Parity parity) {
    TapeDrive& drive = drives_[number];
    switch (exchange.instruction().d) {
    case 'A'_bcd: pass_record(exchange, drive, parity); break;
    case 'B'_bcd: moving_ = tape_motion(exchange, drive.backspace()); break;
    case 'E'_bcd: drive.erase(); break;
    case 'M'_bcd: write_mark(exchange, drive, parity); break;
    case 'R'_bcd: rewinding_[number] = tape_motion(exchange, drive.rewind()); break;
    case 'U'_bcd: drive.unload(); break;
    default: exchange.refuse_d_character();
    }
}

/// The instruction is over long before the record is, so a tape mark cannot set condition. IBM's chart says
/// that it does, but IBM's diagnostic T022 then fails.
void TapeAdapter::pass_record(Exchange& exchange, TapeDrive& drive, Parity parity) {
    const auto reading = drive.read(parity);
    moving_ = tape_motion(exchange, reading.length);
    if (counts_as_mark(reading.block, parity)) turn_on_tape_indicator(exchange.end() + reading.gap);
}

/// The end of the reel does not set condition here.
void TapeAdapter::write_mark(Exchange& exchange, TapeDrive& drive, Parity parity) {
    exchange.hold_channel(drive.write_mark());
    exchange.indicate(status::data_check, is_mark_in_wrong_parity(drive, parity));
    if (drive.unit().past_end_of_reel()) turn_on_tape_indicator(exchange.end());
}

void TapeAdapter::read(Exchange& exchange, TapeDrive& drive, Parity parity) {
    Area area = exchange.area();
    const auto reading = drive.read(parity);
    area.store_frames(characters_of(reading, parity));
    exchange.leave_and_judge(area);
    exchange.hold_channel(reading.length);
    exchange.indicate(status::data_check, fails_check(reading, drive, parity));
    if (counts_as_mark(reading.block, parity)) meet_end(exchange);
}

void TapeAdapter::write(Exchange& exchange, TapeDrive& drive, Parity parity) {
    Area area = exchange.area();
    Characters frames = area.take_frames(max_record_length);
    if (frames.empty()) {
        exchange.indicate(status::wrong_length);
        exchange.hold_channel(TapeDrive::blank_tape_time);
    } else {
        std::ranges::replace(frames, blank, simulator::blank_frame(parity));
        exchange.hold_channel(drive.write(frames, parity));
        if (drive.unit().past_end_of_reel()) meet_end(exchange);
    }
    exchange.leave(area);
}

void TapeAdapter::meet_end(const Exchange& exchange) {
    exchange.indicate(status::condition);
    turn_on_tape_indicator(exchange.end());
}

}  // namespace ispra::ibm1410
