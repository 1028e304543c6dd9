#pragma once

#include <cstdint>
#include <string_view>

#include "common/characters/character.hpp"

namespace ispra::ibm1410 {

/// The operation codes. Each value is the op character.
enum class Op : std::uint8_t {
    add = code('A'_bcd),
    subtract = code('S'_bcd),
    zero_and_add = code('?'_bcd),
    zero_and_subtract = code('!'_bcd),
    multiply = code('@'_bcd),
    divide = code('%'_bcd),
    move = code('D'_bcd),  ///< the 64 moves and scans
    move_suppress_zeros = code('Z'_bcd),
    edit = code('E'_bcd),
    compare = code('C'_bcd),
    table_lookup = code('T'_bcd),
    set_word_mark = code(','_bcd),
    clear_word_mark = code(')'_bcd),
    clear_storage = code('/'_bcd),
    store_register = code('G'_bcd),
    halt = code('.'_bcd),
    no_operation = code('N'_bcd),
    branch = code('J'_bcd),
    branch_character_equal = code('B'_bcd),
    branch_bit_equal = code('W'_bcd),
    branch_word_mark_zone = code('V'_bcd),
    branch_priority = code('Y'_bcd),
    branch_status_1 = code('R'_bcd),
    branch_status_2 = code('X'_bcd),
    transfer_move = code('M'_bcd),
    transfer_load = code('L'_bcd),
    control_unit = code('U'_bcd),
    control_carriage_1 = code('F'_bcd),
    control_carriage_2 = code('2'_bcd),
    select_stacker_1 = code('K'_bcd),
    select_stacker_2 = code('4'_bcd),
};

constexpr Character op_character(Op op) { return static_cast<Character>(op); }

/// The lengths of instructions, by what follows the op code. An x-control field has three characters.
namespace length {
inline constexpr int chained = 1, d = 2, x_d = 5, a = 6, a_d = 7, x_b_d = 10, a_b = 11, a_b_d = 12;
inline constexpr int longest = a_b_d;
}  // namespace length

struct Operation {
    Op op;
    std::string_view name;  ///< in words, for messages
    unsigned lengths;       ///< a bit for each length that it may have; none means any length at all
    bool doubles_address;   ///< an A address with no B address goes into the B register too

    constexpr bool suits_length(int count) const {
        return lengths == 0 || (count <= length::longest && (lengths >> count & 1U) != 0);
    }
};

/// Null if the character is no operation code.
const Operation* find_operation(Character op_code);
const Operation& operation(Op op);

/// The d-character of a move or scan. Its numeric bits 1, 2 and 4 say what is copied.
struct MoveControl {
    static constexpr unsigned digit_bit = 1, zone_bit = 2, word_mark_bit = 4;

    /// The direction, and what ends the move. The values are the B, A and 8 bits.
    enum class End : std::uint8_t {
        left_single = 000,
        left_a_mark = 020,
        left_b_mark = 040,
        left_either_mark = 060,
        right_either_mark = 010,
        right_record_mark = 030,
        right_group_mark = 050,  ///< with a word mark
        right_record_or_group_mark = 070,
    };

    Character d;

    constexpr bool copies(unsigned bit) const { return (code(d) & bit) != 0; }
    constexpr End end() const { return static_cast<End>(code(d) & 070U); }
    constexpr bool goes_right() const { return (code(d) & 010U) != 0; }
};

}  // namespace ispra::ibm1410
