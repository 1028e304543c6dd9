#include "simulator/workbench/module/room/drive.hpp"

#include "common/inspection/recording.hpp"
#include "common/media/disk_images.hpp"
#include "common/media/tape_names.hpp"

namespace ispra::workbench {
namespace {

using simulator::Movement;

constexpr StepNumber unwritten = -2;

template <typename Sector>
Drive::Record sector_of(const Sector& cells) {
    return {Drive::Record::Kind::sector, {cells.begin(), cells.end()}};
}

}  // namespace

Drive::Drive(simulator::Unit its_unit, Medium& its_medium, simulator::Protection its_protection)
    : unit(its_unit), medium(its_medium), protection(its_protection) {
    if (is_tape())
        format_ = TapeFormat::found_in(medium, container_for_blank_tape(medium.name()), std::nullopt);
}

void Drive::note(Movement movement, StepNumber step) {
    marks_.add(step);
    movements_.push_back({static_cast<std::int32_t>(movement.head), movement.kind});
    if (movement.kind != Movement::Kind::write && movement.kind != Movement::Kind::write_mark) return;
    const auto index = static_cast<std::size_t>(is_tape() ? movement.head - 1 : movement.head);
    written_.resize(std::max(written_.size(), index + 1), unwritten);
    written_[index] = step;
    offsets_.resize(std::min(offsets_.size(), index + 1));
    is_rewritten_ = true;
}

void Drive::pull_back_to(StepNumber step) {
    if (marks_.before(step + 1) == marks_.size()) return;
    marks_.pull_back_to(step);
    for (StepNumber& written : written_) written = std::min(written, step);
}

std::optional<Movement> Drive::movement_before(StepNumber step) const {
    const std::int64_t count = marks_.before(step);
    if (count == 0) return std::nullopt;
    return Movement{movements_[count - 1].kind, movements_[count - 1].head};
}

std::int64_t Drive::records() {
    if (unit.kind == simulator::Unit::Kind::ramac) return Disk1405(lent()).sectors_stored();
    if (!is_tape()) return Pack1311(lent()).sectors_stored();
    if (std::exchange(is_rewritten_, false)) format_->truncated_at(offsets_.back());
    try {
        for (;;) {
            const TapeFormat::Extent next = format_->locate(medium, offsets_.back());
            if (next.kind == TapeBlock::Kind::end) break;
            offsets_.push_back(static_cast<std::uint32_t>(next.end));
        }
    } catch (const TapeDamage&) {  // the run says so, if it gets that far
    }
    return std::ssize(offsets_) - 1;
}

Drive::Record Drive::record(std::int64_t index) {
    const auto sector = static_cast<int>(index);
    Record found = is_tape()                                   ? tape_record(index)
                   : unit.kind == simulator::Unit::Kind::ramac ? sector_of(Disk1405(lent()).read(sector))
                                                               : sector_of(Pack1311(lent()).read(sector));
    if (index < std::ssize(written_) && written_[index] != unwritten) found.written = written_[index];
    return found;
}

Drive::Record Drive::tape_record(std::int64_t index) {
    const TapeFormat::Extent extent = format_->locate(medium, offsets_.at(index));
    if (extent.kind == TapeBlock::Kind::mark) return {Record::Kind::mark};
    Characters frames(extent.length);
    const auto parity = format_->decode(medium, extent, frames);
    return {Record::Kind::record, inspection::cells_in({extent.kind, frames, extent.flagged_bad, parity})};
}

}  // namespace ispra::workbench
