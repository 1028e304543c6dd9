#include "common/machine/operations.hpp"

#include <algorithm>
#include <array>

namespace ispra {
namespace {

constexpr auto operation_table = std::to_array<Operation>({
    {Op::read, "read a card", "1245"},
    {Op::print, "write a line", "1245"},
    {Op::print_read, "write and read", "1245"},
    {Op::punch, "punch a card", "1245"},
    {Op::read_punch, "read and punch", "1245"},
    {Op::print_punch, "write and punch", "1245"},
    {Op::print_read_punch, "write, read and punch", "1245"},
    {Op::start_read_feed, "start read feed", "14", Feature::read_punch_release},
    {Op::start_punch_feed, "start punch feed", "14", Feature::read_punch_release},
    {Op::add, "add", "147"},
    {Op::subtract, "subtract", "147"},
    {Op::zero_and_add, "zero and add", "147"},
    {Op::zero_and_subtract, "zero and subtract", "147"},
    {Op::multiply, "multiply", "147", Feature::multiply_divide},
    {Op::divide, "divide", "147", Feature::multiply_divide},
    {Op::modify_address, "modify address", "147", Feature::modify_address},
    {Op::store_a_address, "store A-address register", "147", Feature::store_address},
    {Op::store_b_address, "store B-address register", "147", Feature::store_address},
    {Op::move, "move", "1478"},
    {Op::load, "load", "1478"},
    {Op::move_numeric, "move numeric", "147"},
    {Op::move_zone, "move zone", "147"},
    {Op::move_record, "move record", "147", Feature::move_record},
    {Op::move_suppress_zeros, "move and suppress zeros", "147"},
    {Op::move_insert_zeros, "move and insert zeros", "147", Feature::compressed_tape},
    {Op::edit, "move and edit", "147"},
    {Op::compare, "compare", "147"},
    {Op::clear_storage, "clear storage", "147"},
    {Op::set_word_mark, "set word mark", "147"},
    {Op::clear_word_mark, "clear word mark", "147"},
    {Op::halt, "halt", "124578"},
    {Op::no_operation, "no operation", "12345678"},
    {Op::branch, "branch", "14578"},
    {Op::branch_word_mark_zone, "branch if word mark or zone", "178"},
    {Op::branch_bit_equal, "branch if bit equal", "178", Feature::bit_test},
    {Op::control_carriage, "control carriage", "25"},
    {Op::select_stacker, "select stacker", "25"},
    {Op::control_unit, "control unit", "5"},
});

using Form = OperandForm;

constexpr auto mnemonic_table = std::to_array<Mnemonic>({
    {"A", Op::add},
    {"S", Op::subtract},
    {"ZA", Op::zero_and_add},
    {"ZS", Op::zero_and_subtract},
    {"M", Op::multiply},
    {"D", Op::divide},
    {"MA", Op::modify_address},
    {"SAR", Op::store_a_address},
    {"SBR", Op::store_b_address},
    {"MCW", Op::move},
    {"MLC", Op::move},
    {"MU", Op::move},
    {"LCA", Op::load},
    {"MLCWA", Op::load},
    {"LU", Op::load},
    {"MN", Op::move_numeric},
    {"MLNS", Op::move_numeric},
    {"MZ", Op::move_zone},
    {"MLZS", Op::move_zone},
    {"MCM", Op::move_record},
    {"MRCM", Op::move_record},
    {"MCS", Op::move_suppress_zeros},
    {"MCE", Op::edit},
    {"MIZ", Op::move_insert_zeros},
    {"C", Op::compare},
    {"CS", Op::clear_storage},
    {"SW", Op::set_word_mark},
    {"CW", Op::clear_word_mark},
    {"H", Op::halt},
    {"NOP", Op::no_operation},
    {"B", Op::branch},
    {"BCE", Op::branch},
    {"BWZ", Op::branch_word_mark_zone},
    {"BBE", Op::branch_bit_equal},
    {"R", Op::read},
    {"W", Op::print},
    {"WR", Op::print_read},
    {"P", Op::punch},
    {"RP", Op::read_punch},
    {"WP", Op::print_punch},
    {"WRP", Op::print_read_punch},
    {"SRF", Op::start_read_feed},
    {"SPF", Op::start_punch_feed},

    {"BAV", Op::branch, Form::general, 'Z'_bcd},
    {"BC9", Op::branch, Form::general, '9'_bcd},
    {"BCV", Op::branch, Form::general, '@'_bcd},
    {"BE", Op::branch, Form::general, 'S'_bcd},
    {"BU", Op::branch, Form::general, '/'_bcd},
    {"BH", Op::branch, Form::general, 'U'_bcd},
    {"BL", Op::branch, Form::general, 'T'_bcd},
    {"BEF", Op::branch, Form::general, 'K'_bcd},
    {"BER", Op::branch, Form::general, 'L'_bcd},
    {"BLC", Op::branch, Form::general, 'A'_bcd},
    {"BPB", Op::branch, Form::general, 'P'_bcd},
    {"BPCB", Op::branch, Form::general, 'R'_bcd},
    {"BW", Op::branch_word_mark_zone, Form::general, '1'_bcd},
    {"BM", Op::branch_word_mark_zone, Form::general, 'K'_bcd},
    {"WM", Op::print, Form::general, ')'_bcd},
    {"WSS", Op::print, Form::general, 'S'_bcd},
    {"RCB", Op::read, Form::general, 'C'_bcd},
    {"PCB", Op::punch, Form::general, 'C'_bcd},
    {"RF", Op::punch, Form::general, 'R'_bcd},
    {"WRF", Op::print_punch, Form::general, 'R'_bcd},
    {"MBC", Op::move, Form::general, 'B'_bcd},
    {"MBD", Op::move, Form::general, 'A'_bcd},

    {"BIN", Op::branch, Form::address_and_d},
    {"BSS", Op::branch, Form::address_and_d},
    {"CCB", Op::control_carriage, Form::address_and_d},
    {"SSB", Op::select_stacker, Form::address_and_d},
    {"CU", Op::control_unit, Form::address_and_d},
    {"CC", Op::control_carriage, Form::d_only},
    {"SS", Op::select_stacker, Form::d_only},

    {"RT", Op::move, Form::unit_and_area, 'R'_bcd, "%U"},
    {"WT", Op::move, Form::unit_and_area, 'W'_bcd, "%U"},
    {"RTB", Op::move, Form::unit_and_area, 'R'_bcd, "%B"},
    {"WTB", Op::move, Form::unit_and_area, 'W'_bcd, "%B"},
    {"RTW", Op::load, Form::unit_and_area, 'R'_bcd, "%U"},
    {"WTW", Op::load, Form::unit_and_area, 'W'_bcd, "%U"},

    {"BSP", Op::control_unit, Form::unit, 'B'_bcd, "%U"},
    {"SKP", Op::control_unit, Form::unit, 'E'_bcd, "%U"},
    {"WTM", Op::control_unit, Form::unit, 'M'_bcd, "%U"},
    {"RWD", Op::control_unit, Form::unit, 'R'_bcd, "%U"},
    {"RWU", Op::control_unit, Form::unit, 'U'_bcd, "%U"},

    {"SD", Op::move, Form::area, 'R'_bcd, "%F0"},
    {"RD", Op::move, Form::area, 'R'_bcd, "%F1"},
    {"RDW", Op::load, Form::area, 'R'_bcd, "%F1"},
    {"WD", Op::move, Form::area, 'W'_bcd, "%F1"},
    {"WDW", Op::load, Form::area, 'W'_bcd, "%F1"},
    {"RDT", Op::move, Form::area, 'R'_bcd, "%F2"},
    {"RDTW", Op::load, Form::area, 'R'_bcd, "%F2"},
    {"WDT", Op::move, Form::area, 'W'_bcd, "%F2"},
    {"WDTW", Op::load, Form::area, 'W'_bcd, "%F2"},
    {"WDC", Op::move, Form::area, 'W'_bcd, "%F3"},
    {"WDCW", Op::load, Form::area, 'W'_bcd, "%F3"},

    {"DCR", Op::control_unit, Form::none, 'D'_bcd, "%S1"},
    {"ECR", Op::control_unit, Form::none, 'E'_bcd, "%S1"},
});

constexpr auto operations_by_code = [] {
    std::array<const Operation*, character_count> table{};
    for (const Operation& operation : operation_table)
        table.at(code(op_character(operation.op))) = &operation;
    return table;
}();

/// Up to seven letters as one number, which is quicker to compare than they are.
constexpr std::uint64_t name_key(std::string_view name) {
    std::uint64_t key = std::min<std::size_t>(name.size(), 8);
    for (const char letter : name.substr(0, 7)) key = key << 8U | static_cast<unsigned char>(letter);
    return key;
}

struct KeyedMnemonic {
    std::uint64_t key;
    const Mnemonic* mnemonic;
};

constexpr auto mnemonics_by_key = [] {
    std::array<KeyedMnemonic, mnemonic_table.size()> table{};
    std::ranges::transform(mnemonic_table, table.begin(), [](const Mnemonic& mnemonic) {
        return KeyedMnemonic{name_key(mnemonic.name), &mnemonic};
    });
    std::ranges::sort(table, {}, &KeyedMnemonic::key);
    return table;
}();

}  // namespace

const Operation* find_operation(Op op) { return operations_by_code[code(op_character(op))]; }

std::span<const Mnemonic> mnemonics() { return mnemonic_table; }

const Mnemonic* find_mnemonic(std::string_view name) {
    const std::uint64_t key = name_key(name);
    const auto found = std::ranges::lower_bound(mnemonics_by_key, key, {}, &KeyedMnemonic::key);
    return found != mnemonics_by_key.end() && found->key == key ? found->mnemonic : nullptr;
}

}  // namespace ispra
