#pragma once

// Constants for decimal work in vector registers. One shuffle looks up every lane in a table of sixteen.

#include "simulator/fast/native/x86/emitter.hpp"

namespace ispra::simulator::fast {

template <typename Work>
constexpr Sixteen for_each_lane(Work work) {
    Sixteen lanes{};
    for (int lane = 0; lane < lane_count; ++lane) lanes.at(lane) = static_cast<std::uint8_t>(work(lane));
    return lanes;
}

/// In a shuffle, it gives a zero.
inline constexpr std::uint8_t no_lane = 0x80;

inline constexpr Sixteen value_of_code =
    for_each_lane([](int bits) { return digit_value(character_of(bits)); });
inline constexpr Sixteen code_of_value = for_each_lane([](int value) { return code(digit(value % 10)); });
inline constexpr Sixteen first_mark = in_lanes(0, 1, Cell::word_mark_bit);

/// Moves `count` lanes from `from` to `to`, and clears the rest.
constexpr Sixteen moving(int from, int to, int count) {
    return for_each_lane(
        [=](int lane) { return lane >= to && lane < to + count ? lane - to + from : no_lane; });
}

/// The zone bits of the standard sign that each cell stands for. Plus and minus differ by the A bit.
inline constexpr auto sign_of_cell = [] {
    std::array<std::uint8_t, 256> signs{};
    for (unsigned bits = 0; bits < signs.size(); ++bits)
        signs.at(bits) = static_cast<int>(standard_sign(is_minus(character_of(bits)))) << 4U;
    return signs;
}();

inline constexpr int sign_difference = 020;

/// The only word mark in the field must be `mark`, on its first cell. Under a model's rules, a field that the
/// operation computes with may have no odd digit. It costs xmm6 and xmm7.
void check_field(Emitter& x, const x86::Xmm& cells, Bits mark, bool computes);

void look_up(Emitter& x, const x86::Xmm& to, const Sixteen& table, const x86::Xmm& index);

/// Puts the sign of one cell of a field in `to`. It costs r10.
void load_sign(Emitter& x, const x86::Gp& to, const Located& field, int offset);

}  // namespace ispra::simulator::fast
