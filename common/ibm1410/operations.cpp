#include "common/ibm1410/operations.hpp"

#include <array>

namespace ispra::ibm1410 {
namespace {

constexpr unsigned only(int count) { return 1U << count; }
constexpr unsigned two_addresses = only(length::chained) | only(length::a) | only(length::a_b);
constexpr unsigned two_addresses_and_d = only(length::chained) | only(length::a) | only(length::a_b_d);
constexpr unsigned address_and_d = only(length::chained) | only(length::a_d);
constexpr unsigned any_length = 0;

constexpr auto operation_table = std::to_array<Operation>({
    {Op::add, "add", two_addresses, true},
    {Op::subtract, "subtract", two_addresses, true},
    {Op::zero_and_add, "zero and add", two_addresses, true},
    {Op::zero_and_subtract, "zero and subtract", two_addresses, true},
    {Op::multiply, "multiply", two_addresses, false},
    {Op::divide, "divide", two_addresses, false},
    {Op::move, "move or scan", two_addresses_and_d, false},
    {Op::move_suppress_zeros, "move characters and suppress zeros", two_addresses, false},
    {Op::edit, "move characters and edit", two_addresses, false},
    {Op::compare, "compare", two_addresses, false},
    {Op::table_lookup, "table lookup", two_addresses_and_d, false},
    {Op::set_word_mark, "set word mark", two_addresses, true},
    {Op::clear_word_mark, "clear word mark", two_addresses, true},
    {Op::clear_storage, "clear storage", two_addresses, true},
    {Op::store_register, "store address register", only(length::a_d), false},
    {Op::halt, "halt", only(length::chained) | only(length::a), false},
    {Op::no_operation, "no operation", any_length, false},
    {Op::branch, "branch", address_and_d, true},
    {Op::branch_character_equal, "branch if character equal", two_addresses_and_d, false},
    {Op::branch_bit_equal, "branch if bit equal", two_addresses_and_d, false},
    {Op::branch_word_mark_zone, "branch on word mark or zone", two_addresses_and_d, false},
    {Op::branch_priority, "priority branch", address_and_d, true},
    {Op::branch_status_1, "branch on the status of channel 1", only(length::a_d), true},
    {Op::branch_status_2, "branch on the status of channel 2", only(length::a_d), true},
    {Op::transfer_move, "transfer in move mode", only(length::x_b_d), false},
    {Op::transfer_load, "transfer in load mode", only(length::x_b_d), false},
    {Op::control_unit, "control unit", only(length::x_d), false},
    {Op::control_carriage_1, "control carriage on channel 1", only(length::d), false},
    {Op::control_carriage_2, "control carriage on channel 2", only(length::d), false},
    {Op::select_stacker_1, "select stacker on channel 1", only(length::d), false},
    {Op::select_stacker_2, "select stacker on channel 2", only(length::d), false},
});

constexpr auto operations_by_code = [] {
    std::array<const Operation*, character_count> table{};
    for (const Operation& each : operation_table) table.at(code(op_character(each.op))) = &each;
    return table;
}();

}  // namespace

const Operation* find_operation(Character op_code) { return operations_by_code[code(op_code)]; }

const Operation& operation(Op op) { return *find_operation(op_character(op)); }

}  // namespace ispra::ibm1410
