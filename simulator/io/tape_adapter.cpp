#include "simulator/io/tape_adapter.hpp"

#include "simulator/io/refusals.hpp"

namespace ispra::simulator {

void TapeAdapter::perform(Processor& cpu, Parity parity) {
    TapeUnit& unit = addressed_unit(cpu);
    if (cpu.instruction().op == Op::control_unit) return control(cpu, unit);
    if (direction_of(cpu) == Direction::read) return read(cpu, unit, parity);
    write(cpu, unit, parity);
}

TapeUnit& TapeAdapter::addressed_unit(const Processor& cpu) {
    const Character unit = cpu.instruction().a_field[2];
    if (unit < '1'_bcd || unit > digit(tape_unit_count)) refuse_device(cpu);
    return devices_.tape(digit_value(unit));
}

void TapeAdapter::control(const Processor& cpu, TapeUnit& unit) {
    const Character d = cpu.instruction().d;
    switch (d) {
    case 'A'_bcd: read_block(unit, Parity::even); return;
    case 'B'_bcd: unit.backspace(); break;
    case 'E'_bcd: unit.erase(); break;
    case 'M'_bcd: unit.write_mark(); break;
    case 'R'_bcd: unit.rewind(); break;
    case 'U'_bcd: unit.unload(); break;
    default: refuse_d_character(cpu);
    }
    error_ = false;
    end_of_file_ = d == 'M'_bcd && unit.past_end_of_reel();
}

/// Blank tape counts as an error, and so does a block whose parity is known to be the other one.
TapeBlock TapeAdapter::read_block(TapeUnit& unit, Parity parity) {
    const TapeBlock block = unit.read(parity);
    const bool is_record = block.kind == TapeBlock::Kind::record;
    const bool is_mark = block.kind == TapeBlock::Kind::mark;
    end_of_file_ = is_mark || (is_record && parity == Parity::even && !block.frames.empty() &&
                               block.frames[0] == tape_mark);
    error_ = block.kind == TapeBlock::Kind::end || block.flagged_bad ||
             (is_record && block.parity.value_or(parity) != parity) ||
             (is_mark && parity == Parity::odd && unit.settings.checks_mark_parity);
    return block;
}

/// A group mark follows the record into storage, unless one with a word mark cuts the record short.
void TapeAdapter::read(Processor& cpu, TapeUnit& unit, Parity parity) {
    cpu.check_area(cpu.registers.b, 1);
    const TapeBlock block = read_block(unit, parity);
    if (block.kind == TapeBlock::Kind::end) return;

    decode(block.frames, parity, transfer_mode(cpu));
    cells_.emplace_back(block.kind == TapeBlock::Kind::mark ? tape_mark : group_mark);
    store_input(cpu, cells_);
}

void TapeAdapter::load(Processor& cpu) {
    const TapeBlock block = read_block(devices_.tape(1), Parity::even);
    if (block.kind != TapeBlock::Kind::record)
        throw DeviceFault(DeviceFault::Kind::not_ready, {Unit::Kind::tape, 1},
                          "the tape on unit 1 has no record to load");
    decode(block.frames, Parity::even, TransferMode::load);
    cells_.emplace_back(group_mark);
    cpu.deposit(read_area, cells_);
    cpu.registers.b = read_area;
    end_transfer(cpu, static_cast<int>(cells_.size()));
}

void TapeAdapter::decode(std::span<const Character> frames, Parity parity, TransferMode mode) {
    cells_.resize(frames.size());
    std::ranges::transform(frames, cells_.begin(), [empty = blank_frame(parity)](Character frame) {
        return Cell(frame == empty ? blank : frame);
    });
    if (mode == TransferMode::load) apply_separators(cells_);
}

void TapeAdapter::write(Processor& cpu, TapeUnit& unit, Parity parity) {
    const auto area = area_to_write(cpu);
    if (area.empty()) stop_machine(Cause::empty_record, "the tape record would have no characters");

    const auto frame_of = [empty = blank_frame(parity)](Cell cell) {
        return cell.character() == blank ? empty : cell.character();
    };
    if (transfer_mode(cpu) == TransferMode::move) {
        frames_.resize(area.size());
        std::ranges::transform(area, frames_.begin(), frame_of);
    } else {
        frames_.clear();
        for (const Cell cell : area) {
            if (cell.word_mark()) frames_.push_back(word_separator);
            frames_.push_back(frame_of(cell));
        }
    }
    unit.write(frames_, parity);
    error_ = false;
    end_of_file_ = unit.past_end_of_reel();
    end_transfer(cpu, static_cast<int>(area.size()) + 1);
}

}  // namespace ispra::simulator
