#pragma once

// What a kernel remembers from one execution of an instruction to the next. It is always checked before use.

#include <memory>

#include "simulator/fast/fields/lanes.hpp"

namespace ispra::simulator::fast {

/// A field is nearly always as long as it was last time. Going on with that length while it is checked lets
/// the host start on the digits before it has found the word mark.
class LengthHint {
public:
    /// As `length_in`.
    int operator()(Lanes cells) {
        const LaneSet marks = word_marks_set(cells);
        if (marks >> (lane_count - length_) == 1) [[likely]]
            return length_;
        const int found = length_from_last(marks);
        length_ = found <= lane_count ? found : lane_count;
        return found;
    }

    int last() const { return length_; }

private:
    std::uint8_t length_ = 1;
};

/// All of an edit that follows from its control word and the length of its data.
struct EditPlan {
    /// Digits that land next to one another.
    struct Run {
        Lanes bits;
        int shift;
    };

    Lanes control{};  ///< with its word mark; blank at first, which matches none
    int data_length = 0;

    bool is_usable = false;
    std::array<Run, lane_count / 2> runs{};
    int run_count = 0;
    Lanes constants_if_plus{};
    Lanes constants_if_minus{};
    LaneSet rescanned = 0;
    int rescan_length = 0;
    int a_cycles = 0;
};

struct Hints {
    LengthHint a_length;
    LengthHint b_length;
    int quotient_length = 0;
    int long_length = 0;  ///< of a move
    std::unique_ptr<EditPlan> edit;
};

}  // namespace ispra::simulator::fast
