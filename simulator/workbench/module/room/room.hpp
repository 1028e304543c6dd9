#pragma once

#include "simulator/workbench/module/room/card_trays.hpp"
#include "simulator/workbench/module/room/drive.hpp"
#include "simulator/workbench/module/room/paper.hpp"
#include "simulator/workbench/module/room/shelf.hpp"
#include "simulator/workbench/module/room/typewriter.hpp"

namespace ispra::workbench {

/// What a person would see of the devices, with each thing marked by the step that made it. The devices
/// themselves never go back, so this is how the page shows them as they were.
class Room {
public:
    Room() = default;
    Room(const Room&) = delete;
    Room& operator=(const Room&) = delete;

    Clock clock = [] { return StepNumber{-1}; };
    Paper paper{clock};
    CardTrays cards{clock};
    Typewriter typewriter{clock};
    Shelf shelf;
    std::deque<Drive> drives;  ///< in the order of their mounting

    /// Sends a run's paper and punched cards here.
    void receive(simulator::RunDescription& description);

    /// Starts to follow each reel or pack that has been mounted on these units since the last call.
    void watch_media(simulator::Devices& devices, int channel, MachineType machine);

    /// What was last mounted there; null if nothing was.
    Drive* drive_on(simulator::Unit unit);

    /// Whether the run has made all that the page will hold, and the same by throwing limits::Reached.
    bool is_full() const { return !excess().empty(); }
    void require_space() const;

    /// When the steps that lay ahead are forgotten, what they did to the devices stays done. This gives it to
    /// the last step that there still is.
    void pull_back_to(StepNumber step);

    Marks stops;         ///< these count towards the limit on movements
    Marks passed_halts;  ///< the steps after those at which START was pressed unasked

private:
    template <typename Device>
    void watch(Device& device, simulator::Unit unit);
    std::string excess() const;
};

}  // namespace ispra::workbench
