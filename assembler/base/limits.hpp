#pragma once

#include <cstddef>

// How much the assembler takes before it refuses. manual/assembler.md lists these.
namespace ispra::assembler::limits {

inline constexpr std::size_t file_bytes = 32U << 20U;
inline constexpr std::size_t statements = 250'000;  ///< lines of one file, and of the program once expanded
inline constexpr std::size_t statement_columns = 256;
inline constexpr std::size_t name_length = 10;

inline constexpr int macro_depth = 64;
inline constexpr std::size_t macro_parameters = 99;
inline constexpr std::size_t model_statements = 1'000'000;  ///< looked at, whether kept or dropped

/// Summed over all overlays, with a word mark set by itself counting as one.
inline constexpr std::size_t positions_loaded = 2'000'000;

inline constexpr int errors = 100;
inline constexpr int repeated_errors = 10'000;  ///< those not shown, because they were already said
inline constexpr int warnings = 100;

}  // namespace ispra::assembler::limits
