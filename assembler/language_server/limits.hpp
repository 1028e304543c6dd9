#pragma once

#include <cstddef>

// How much the language server takes before it refuses. manual/editors.md lists these.
namespace ispra::language_server::limits {

inline constexpr std::size_t message_bytes = 16U << 20U;
inline constexpr int nesting = 64;              ///< of arrays and objects in a message
inline constexpr std::size_t changes = 10'000;  ///< in one message

inline constexpr std::size_t document_bytes = 4U << 20U;
inline constexpr int document_lines = 100'000;
inline constexpr std::size_t documents = 1000;  ///< open at once

}  // namespace ispra::language_server::limits
