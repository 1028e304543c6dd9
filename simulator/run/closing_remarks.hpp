#pragma once

// What the user may have overlooked in a run that has finished. Each is empty if there is nothing to say.

#include "simulator/run/pockets.hpp"

namespace ispra::simulator {

std::optional<Remark> remark_on_lost_cards(const Pockets& pockets, int channel = 1);

/// A source behind another is seldom meant to be data for it.
std::optional<Remark> remark_on_second_source(const RunDescription& description);

struct LastStop {
    Stop stop;
    Address next;  ///< where START would lead
    std::int64_t starts_pressed = 0;
    bool has_operator = true;  ///< a job has one only if its control card asks for one
};

std::optional<Remark> remark_on_leftovers(const Leftovers& left, const LastStop& last,
                                          const RunDescription& description);

/// Those that are not empty.
std::vector<Remark> present(std::initializer_list<std::optional<Remark>> remarks);

}  // namespace ispra::simulator
