#include "simulator/fast/fields/long_fields.hpp"

#include <algorithm>

#include "simulator/fast/fields/avx2.hpp"
#include "simulator/fast/fields/avx512.hpp"
#include "simulator/fast/fields/decimal.hpp"

namespace ispra::simulator::fast {
namespace {

Lanes values_at(const Cell* units) { return units == nullptr ? Lanes{} : digit_values(lanes_at(units)); }

void add_lanes(Addition& addition, int count) {
    const Lanes addend = values_at(addition.addend);
    const Lanes raw =
        raw_sum(values_at(addition.augend), addition.complement ? 9 - addend : addend, addition.carry);
    addition.carry = carried(raw, count);
    store_lanes(addition.sum, select(last_lanes(count), settled_digits(raw), lanes_at(addition.sum)));
    addition.pass(count);
}

}  // namespace

Vectors best_vectors() {
    if (avx512::is_available()) return Vectors::avx512;
    return avx2::is_available() ? Vectors::avx2 : Vectors::portable;
}

void add_digits(Addition& addition, Vectors vectors) {
    if (vectors == Vectors::avx512 && addition.length > 2 * lane_count) return avx512::add_all(addition);
    if (vectors == Vectors::avx2 && addition.length >= 2 * avx2::width) {
        // A store that straddles two of the host's cache lines costs double.
        while (const auto odd =
                   static_cast<int>(reinterpret_cast<std::uintptr_t>(addition.sum + 1) % avx2::width))
            add_lanes(addition, std::min(odd, lane_count));
        avx2::add_blocks(addition);
    }
    while (addition.length > 0) add_lanes(addition, std::min(addition.length, lane_count));
}

int long_field_length(const Cell* units, int most, Vectors vectors) {
    // Most fields that are not short end within a second set of lanes, before wider vectors would pay.
    if (const int rest = length_in(lanes_at(units - lane_count)); rest <= lane_count)
        return lane_count + rest;
    int passed = 0;
    if (vectors == Vectors::avx2) passed = avx2::unmarked_length(units, most);
    if (vectors == Vectors::avx512) passed = avx512::unmarked_length(units, most);
    for (; passed < most; passed += lane_count) {
        if (const int rest = length_in(lanes_at(units - passed)); rest <= lane_count) return passed + rest;
    }
    return most + 1;
}

}  // namespace ispra::simulator::fast
