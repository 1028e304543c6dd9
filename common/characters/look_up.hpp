#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace ispra {

// Every card and every printed line passes through a table a byte at a time. Where the host can, these look
// up 32 bytes at once.

/// `out[n] = table[in[n] % 64]`.
void look_up_characters(const void* in, std::size_t count, std::span<const char, 64> table, char* out);

/// `out[n] = table[in[n]]`, unless `out` is null. Returns all the bits that were found.
std::uint8_t look_up_glyphs(const char* in, std::size_t count, std::span<const std::uint8_t, 256> table,
                            void* out);

}  // namespace ispra
