#include <doctest/doctest.h>

#include "simulator/fast/fields/decimal.hpp"

namespace ispra::simulator::fast {

TEST_CASE("the portable way to gather lanes agrees with the host's") {
    int agreeing = 0;
    for (LaneSet set = 0; set <= last_of(lane_count); ++set)
        agreeing += multiplied_lane_set(lane_mask(set)) == set && lane_set(lane_mask(set)) == set ? 1 : 0;
    CHECK(agreeing == 1 << lane_count);
}

TEST_CASE("every group of four digits turns into characters, and back") {
    int right = 0;
    for (std::uint64_t group = 0; group < 10'000; ++group) {
        const std::uint64_t number = (group * 10'000 + (9'999 - group)) * (eight_digits + 1);
        const Lanes digits = digits_of(number);
        right +=
            lane_set((digits < 1) | (digits > 10)) == 0 && number_in(digits, lane_count) == number ? 1 : 0;
    }
    CHECK(right == 10'000);
}

}  // namespace ispra::simulator::fast
