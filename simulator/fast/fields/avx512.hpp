#pragma once

// As avx2.hpp, but 64 cells at a time, and with masks that let an add do the whole of its field.

#include "simulator/fast/fields/long_fields.hpp"

namespace ispra::simulator::fast::avx512 {

inline constexpr int width = 64;

bool is_available();
int unmarked_length(const Cell* units, int most);
void add_all(Addition& addition);

}  // namespace ispra::simulator::fast::avx512
