#include "assembler/encoding/closing_marks.hpp"

#include <algorithm>
#include <utility>

#include "common/ibm1410/object/loader.hpp"

namespace ispra::assembler {

void ClosingMarks::pass(Extent extent, bool is_instruction) {
    const Address next = extent.last() + 1;
    const auto size = static_cast<int>(taken_.size());
    std::fill(taken_.begin() + std::min(extent.first.value(), size),
              taken_.begin() + std::min(next.value(), size), true);
    if (is_instruction && next.value() < size && !ibm1410::is_loaders_own({next, 1})) wanted_.push_back(next);
}

std::vector<Address> ClosingMarks::take() {
    std::vector<Address> marks;
    for (const Address position : std::exchange(wanted_, {})) {
        if (taken_[position.value()]) continue;
        taken_[position.value()] = true;
        marks.push_back(position);
    }
    return marks;
}

}  // namespace ispra::assembler
