#pragma once

#include <optional>

#include "common/characters/cell.hpp"
#include "common/media/tape_format.hpp"
#include "simulator/devices/device.hpp"
#include "simulator/devices/movement.hpp"
#include "simulator/workbench/module/room/marks.hpp"

namespace ispra::workbench {

/// A reel or a pack on its unit, with every movement that it has made there.
class Drive {
public:
    struct Record {
        enum class Kind : std::uint8_t { record, mark, sector };

        Kind kind;
        Cells cells;
        std::optional<StepNumber> written;
    };

    Drive(simulator::Unit its_unit, Medium& its_medium, simulator::Protection its_protection);

    const simulator::Unit unit;
    Medium& medium;
    const simulator::Protection protection;

    bool is_tape() const { return unit.kind == simulator::Unit::Kind::tape; }

    void note(simulator::Movement movement, StepNumber step);
    void pull_back_to(StepNumber step);
    const Marks& marks() const { return marks_; }

    /// The last that it made before that step.
    std::optional<simulator::Movement> movement_before(StepNumber step) const;

    /// These two are about the medium as the latest step left it. A tape ends at any damage.
    std::int64_t records();
    Record record(std::int64_t index);

private:
    struct Noted {
        std::int32_t head;
        simulator::Movement::Kind kind;
    };

    /// The medium outlasts this, so nothing need own it.
    std::shared_ptr<Medium> lent() const { return {std::shared_ptr<Medium>(), &medium}; }
    Record tape_record(std::int64_t index);

    Marks marks_;
    std::deque<Noted> movements_;
    std::vector<StepNumber> written_;  ///< by record; `unwritten` for one that the run has left alone

    std::unique_ptr<TapeFormat> format_;
    std::vector<std::uint32_t> offsets_{0};  ///< of each record that has been found, and of what follows
    bool is_rewritten_ = false;              ///< since `format_` last saw the tape
};

}  // namespace ispra::workbench
