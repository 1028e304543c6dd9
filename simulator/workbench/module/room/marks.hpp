#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <functional>

namespace ispra::workbench {

/// How many steps the machine has taken since LOAD. It is -1 while the LOAD key itself is at work.
using StepNumber = std::int64_t;

/// Gives the step that the machine is in the middle of.
using Clock = std::function<StepNumber()>;

/// The steps that made each of a series of things.
class Marks {
public:
    void add(StepNumber step) { steps_.push_back(steps_.empty() ? step : std::max(step, steps_.back())); }
    void forget_from(StepNumber step) { steps_.resize(before(step)); }

    /// Marks with that step whatever has a later one.
    void pull_back_to(StepNumber step) { std::fill(steps_.begin() + before(step), steps_.end(), step); }

    std::int64_t size() const { return std::ssize(steps_); }
    StepNumber operator[](std::int64_t index) const { return steps_[index]; }

    /// How many of the things there are once the machine has taken this many steps.
    std::int64_t before(StepNumber step) const {
        return std::ranges::lower_bound(steps_, step) - steps_.begin();
    }
    bool has(StepNumber step) const { return std::ranges::binary_search(steps_, step); }

private:
    std::deque<StepNumber> steps_;
};

}  // namespace ispra::workbench
