#pragma once

#include <array>
#include <optional>

#include "simulator/devices/devices.hpp"
#include "simulator/workbench/module/room/line_store.hpp"
#include "simulator/workbench/module/room/marks.hpp"

namespace ispra::workbench {

/// The cards in the 1402's hopper and pockets. A card that is still on its way is shown in the pocket that it
/// is bound for.
class CardTrays {
public:
    struct Shown {
        DeckLine line;
        std::optional<StepNumber> step;  ///< that read or punched it
    };

    explicit CardTrays(const Clock& clock) : clock_(clock) {}

    /// Where the run is to write what the punch sends to that pocket.
    std::ostream& punch_stream(simulator::Stacker stacker);

    /// In a job, the punch has one pile of output.
    void watch(simulator::Devices& devices, Charset punch_charset, bool has_one_pile);

    /// Tells of a card that the reader is going to find.
    void expect(const DeckLine& card);

    std::int64_t hopper_size() const { return std::ssize(hopper_.cards); }
    Shown in_hopper(std::int64_t index) const;

    /// How many there are in that pocket once the machine has taken this many steps.
    std::int64_t pocket_size(simulator::Stacker stacker, StepNumber step) const;
    Shown in_pocket(simulator::Stacker stacker, std::int64_t index) const;

    void pull_back_to(StepNumber step);
    const Marks& reads() const { return hopper_.marks; }
    const Marks& punches() const { return punches_; }

private:
    struct Held {
        std::string_view text;
        Charset charset = Charset::pierce_a;
        const std::string* file = nullptr;
        std::int32_t line = 0;
    };

    struct Tray {
        std::deque<Held> cards;
        Marks marks;
    };

    struct Feed {
        simulator::CardInTransit* transit = nullptr;
        Held card;  ///< on its way; only the reader's has its text
        std::optional<StepNumber> step;
    };

    static DeckLine line_of(const Held& card);
    void note_read(const Place& place);
    void drop(Feed& feed, simulator::Stacker stacker, std::string_view text);
    std::vector<const Feed*> feeds_bound_for(simulator::Stacker stacker) const;
    const Tray& pocket(simulator::Stacker stacker) const {
        return pockets_.at(static_cast<std::size_t>(stacker));
    }

    const Clock& clock_;
    LineStore store_;
    std::deque<std::string> files_;
    std::deque<PieceStream> streams_;
    Tray hopper_;
    std::array<Tray, static_cast<std::size_t>(simulator::Stacker::normal_punch) + 1> pockets_;
    Marks punches_;
    Feed reader_;
    Feed punch_;
    bool has_one_pile_ = false;
};

}  // namespace ispra::workbench
