#pragma once

#include "common/ibm1410/operations.hpp"
#include "simulator/ibm1410/processor/registers.hpp"

/// IBM's formulas, less the cycle for each character of the instruction, which the fetch spends. `a` and `b`
/// count the characters read in each field.
namespace ispra::ibm1410::timing {

constexpr Time cycles(std::int64_t count) { return count * storage_cycle; }
constexpr Time half_cycles(std::int64_t count) { return count * (storage_cycle / 2); }

/// A cycle that stores a result takes half as long again.
constexpr Time long_cycles(std::int64_t count) { return half_cycles(3 * count); }

/// What multiply and divide spend on copying the addresses that the instruction does not give.
constexpr Time address_copies(int length) {
    return cycles(length == length::chained ? 2 : length == length::a ? 1 : 0);
}

constexpr Time add(int length, int a, int b) {
    return cycles(1 + (length == length::chained ? 1 : 0) + a) + long_cycles(b);
}
constexpr Time recomplement(int b) { return long_cycles(b); }

// These two are averages: IBM gives nothing that depends on the digits.
constexpr Time multiply(int length, std::int64_t a, std::int64_t multiplier) {
    return cycles(1) + address_copies(length) + half_cycles(5 * multiplier) +
           cycles((5 * multiplier + 3) * (5 * a + 6)) / 4;
}
constexpr Time divide(int length, std::int64_t a, std::int64_t quotient) {
    return cycles(1) + address_copies(length) + 13 * quotient * (cycles(a) + long_cycles(a + 2)) / 2;
}

constexpr Time move(int count) { return cycles(1 + count) + long_cycles(count); }
constexpr Time compare(int count) { return cycles(1 + 2 * count); }
constexpr Time table_lookup(int a, int b) { return cycles(1 + a + b); }
constexpr Time suppress_zeros(int a) { return cycles(1 + 4 * a); }
constexpr Time edit(int a, int b_in_all_scans) { return cycles(1 + a) + long_cycles(b_in_all_scans); }
constexpr Time clear_storage(int b) { return cycles(1 + b); }

inline constexpr Time word_marks = cycles(4);
inline constexpr Time store_register = half_cycles(17);
inline constexpr Time test_indicator = cycles(1);
inline constexpr Time test_character = half_cycles(5);
inline constexpr Time branch_taken = cycles(1);
inline constexpr Time no_operation = cycles(1);
inline constexpr Time halt_and_branch = cycles(2);
inline constexpr Time input_output = cycles(1);

/// In all. No source gives it, so it is the time of reading one address and branching.
inline constexpr Time interrupt = cycles(length::a + 2);

}  // namespace ispra::ibm1410::timing
