#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "common/characters/character.hpp"
#include "common/machine/features.hpp"

namespace ispra {

/// The operation codes. Each value is the op character, so any character converts; `find_operation` tells
/// whether it is one of these.
enum class Op : std::uint8_t {
    read = code('1'_bcd),
    print = code('2'_bcd),
    print_read = code('3'_bcd),
    punch = code('4'_bcd),
    read_punch = code('5'_bcd),
    print_punch = code('6'_bcd),
    print_read_punch = code('7'_bcd),
    start_read_feed = code('8'_bcd),
    start_punch_feed = code('9'_bcd),
    add = code('A'_bcd),
    subtract = code('S'_bcd),
    zero_and_add = code('?'_bcd),
    zero_and_subtract = code('!'_bcd),
    multiply = code('@'_bcd),
    divide = code('%'_bcd),
    modify_address = code('#'_bcd),
    store_a_address = code('Q'_bcd),
    store_b_address = code('H'_bcd),
    move = code('M'_bcd),
    load = code('L'_bcd),
    move_numeric = code('D'_bcd),
    move_zone = code('Y'_bcd),
    move_record = code('P'_bcd),
    move_suppress_zeros = code('Z'_bcd),
    move_insert_zeros = code('X'_bcd),
    edit = code('E'_bcd),
    compare = code('C'_bcd),
    clear_storage = code('/'_bcd),
    set_word_mark = code(','_bcd),
    clear_word_mark = code(')'_bcd),
    halt = code('.'_bcd),
    no_operation = code('N'_bcd),
    branch = code('B'_bcd),
    branch_word_mark_zone = code('V'_bcd),
    branch_bit_equal = code('W'_bcd),
    control_carriage = code('F'_bcd),
    select_stacker = code('K'_bcd),
    control_unit = code('U'_bcd),
};

constexpr Op op_of(Character character) { return static_cast<Op>(character); }
constexpr Character op_character(Op op) { return static_cast<Character>(op); }

struct Operation {
    Op op;
    std::string_view name;     ///< in words, for messages
    std::string_view lengths;  ///< a digit for each instruction length that has a use, as in "147"
    std::optional<Feature> feature = std::nullopt;

    constexpr bool suits_length(int length) const {
        return length <= 8 && lengths.find(static_cast<char>('0' + length)) != std::string_view::npos;
    }
};

/// Null if the character is no operation code.
const Operation* find_operation(Op op);

/// How a mnemonic's operands are written.
enum class OperandForm : std::uint8_t {
    general,        ///< A, B and d, as many as are written; an implied d follows them
    address_and_d,  ///< A,d
    d_only,         ///< d
    unit_and_area,  ///< n,B: the A address is `device` followed by the digit n
    unit,           ///< n
    area,           ///< B: the A address is `device`
    none,           ///< the A address is `device`
};

/// A name that Autocoder gives to an operation, perhaps with a d-character and a device built in.
struct Mnemonic {
    std::string_view name;
    Op op;
    OperandForm form = OperandForm::general;
    std::optional<Character> d = std::nullopt;
    std::string_view device = {};  ///< in Pierce A: "%U" where a unit follows, or whole as in "%F1"
};

/// Every mnemonic. Of two with one meaning, the first is the one to show.
std::span<const Mnemonic> mnemonics();

/// Null if `name`, in capitals, is no mnemonic.
const Mnemonic* find_mnemonic(std::string_view name);

}  // namespace ispra
