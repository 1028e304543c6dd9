#pragma once

// Sixteen cells at once, in whatever vector registers every host of its kind has. The last lane is a field's
// units position. A comparison gives lanes of all ones or none, which serve as masks.

#include <array>

#include "simulator/fast/fields/words.hpp"

namespace ispra::simulator::fast {

inline constexpr int lane_count = 16;

using Lanes [[gnu::vector_size(lane_count)]] = std::int8_t;
using LaneHalves [[gnu::vector_size(lane_count)]] = std::uint64_t;

/// A bit for each lane, the first lane's being the lowest.
using LaneSet = unsigned;

inline Lanes load_lanes(const void* first) {
    Lanes lanes;
    std::memcpy(&lanes, first, sizeof lanes);
    return lanes;
}

inline Lanes lanes_at(const Cell* units) { return load_lanes(units - (lane_count - 1)); }

inline void store_lanes(Cell* units, Lanes lanes) {
    std::memcpy(static_cast<void*>(units - (lane_count - 1)), &lanes, sizeof lanes);
}

inline LaneHalves halves_of(Lanes lanes) { return std::bit_cast<LaneHalves>(lanes); }
inline Lanes join_lanes(std::uint64_t first, std::uint64_t last) {
    return std::bit_cast<Lanes>(LaneHalves{first, last});
}

inline Lanes select(Lanes mask, Lanes chosen, Lanes otherwise) {
    return (chosen & mask) | (otherwise & ~mask);
}

/// A mask of the last `count` lanes, 0 to 16.
inline Lanes last_lanes(int count) {
    static constexpr std::array<std::uint64_t, 4> ramp = {0, 0, ~0ULL, ~0ULL};
    return load_lanes(reinterpret_cast<const char*>(ramp.data()) + count);
}

/// A mask of the high-order position alone, in a field of `length`.
inline Lanes high_order_lane(int length) { return last_lanes(length) ^ last_lanes(length - 1); }

/// For hosts with no instruction that gathers the top bits.
inline LaneSet multiplied_lane_set(Lanes mask) {
    const auto gather = [](std::uint64_t half) {
        return ((half & all<8, 0x80>)*0x0002'0408'1020'4081U) >> 56U;
    };
    return gather(halves_of(mask)[0]) | gather(halves_of(mask)[1]) << 8U;
}

/// The lanes whose top bit is on.
inline LaneSet lane_set(Lanes mask) {
#if defined(__SSE2__)
    using Chars [[gnu::vector_size(lane_count)]] = char;
    return __builtin_ia32_pmovmskb128(std::bit_cast<Chars>(mask));
#elif defined(__wasm_simd128__)
    return __builtin_wasm_bitmask_i8x16(mask);
#else
    return multiplied_lane_set(mask);
#endif
}

inline Lanes lane_mask(LaneSet set) {
    constexpr std::uint64_t own_bits = 0x8040'2010'0804'0201U;
    return (join_lanes((set & 0xFFU) * all<8, 1>, (set >> 8U & 0xFFU) * all<8, 1>) &
            join_lanes(own_bits, own_bits)) != 0;
}

/// The last `count` lanes.
inline LaneSet last_of(int count) { return 0xFFFF'0000U >> count & 0xFFFFU; }

inline Lanes characters_in(Lanes cells) { return cells & Cell::character_bits; }

inline Lanes are(Lanes characters, Character wanted) {
    return characters == static_cast<std::int8_t>(wanted);
}

/// How many lanes there are from the last one in the set to the end; 17 if it is empty.
inline int length_from_last(LaneSet set) { return __builtin_clz(2 * set + 1) - (31 - lane_count - 1); }

inline LaneSet word_marks_set(Lanes cells) { return lane_set(cells >= Cell::word_mark_bit); }

/// The length of the field that ends in the last lane; 17 if it is longer than the lanes.
inline int length_in(Lanes cells) { return length_from_last(word_marks_set(cells)); }

}  // namespace ispra::simulator::fast
