#include "common/characters/look_up.hpp"

#include <algorithm>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace ispra {
namespace {

#if defined(__x86_64__)

constexpr std::size_t at_once = 32;

bool is_worth_vectors(std::size_t count) { return count >= at_once && __builtin_cpu_supports("avx2"); }

/// A shuffle looks in one row of sixteen, and gives zero where the index has its top bit. An index that is
/// not in the row gets that bit from the saturating add.
template <int first_row, int rows>
[[gnu::target("avx2")]] __m256i found_in_rows(const void* table, __m256i indexes) {
    __m256i found = _mm256_setzero_si256();
#pragma GCC unroll 8
    for (int row = first_row; row < first_row + rows; ++row) {
        const __m256i entries =
            _mm256_broadcastsi128_si256(_mm_loadu_si128(static_cast<const __m128i*>(table) + row));
        const __m256i in_row = indexes ^ _mm256_set1_epi8(static_cast<char>(16 * row));
        found |= _mm256_shuffle_epi8(entries, _mm256_adds_epu8(in_row, _mm256_set1_epi8(0x70)));
    }
    return found;
}

// The last 32 may overlap those before them.

[[gnu::target("avx2")]] void look_up_many(const std::uint8_t* in, std::size_t count, const char* table,
                                          char* out) {
    for (std::size_t done = 0; done < count; done += at_once) {
        const std::size_t at = std::min(done, count - at_once);
        const __m256i codes =
            _mm256_loadu_si256(reinterpret_cast<const __m256i*>(in + at)) & _mm256_set1_epi8(077);
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(out + at), found_in_rows<0, 4>(table, codes));
    }
}

/// Returns -1 if some glyph is not among the 64 from the blank to the underscore, which are all that most
/// cards have.
[[gnu::target("avx2")]] int look_up_capitals(const char* in, std::size_t count, const std::uint8_t* table,
                                             std::uint8_t* out) {
    __m256i strays = _mm256_setzero_si256();
    __m256i bits = _mm256_setzero_si256();
    for (std::size_t done = 0; done < count; done += at_once) {
        const std::size_t at = std::min(done, count - at_once);
        const __m256i glyphs = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(in + at));
        const __m256i found = found_in_rows<2, 4>(table, glyphs);
        strays |= _mm256_sub_epi8(glyphs, _mm256_set1_epi8(' '));
        bits |= found;
        if (out != nullptr) _mm256_storeu_si256(reinterpret_cast<__m256i*>(out + at), found);
    }
    if (_mm256_testz_si256(strays, _mm256_set1_epi8(static_cast<char>(0xC0))) == 0) return -1;
    auto word = static_cast<std::uint64_t>(bits[0] | bits[1] | bits[2] | bits[3]);
    for (const unsigned shift : {32, 16, 8}) word |= word >> shift;
    return static_cast<int>(word & 0xFFU);
}

#endif

}  // namespace

void look_up_characters(const void* in, std::size_t count, std::span<const char, 64> table, char* out) {
    const auto* codes = static_cast<const std::uint8_t*>(in);
#if defined(__x86_64__)
    if (is_worth_vectors(count)) return look_up_many(codes, count, table.data(), out);
#endif
#pragma GCC unroll 4
    for (std::size_t at = 0; at < count; ++at) out[at] = table[codes[at] % table.size()];
}

std::uint8_t look_up_glyphs(const char* in, std::size_t count, std::span<const std::uint8_t, 256> table,
                            void* out) {
    auto* found = static_cast<std::uint8_t*>(out);
#if defined(__x86_64__)
    const int all_bits = is_worth_vectors(count) ? look_up_capitals(in, count, table.data(), found) : -1;
    if (all_bits >= 0) return all_bits;
#endif
    std::uint8_t bits = 0;
#pragma GCC unroll 4
    for (std::size_t at = 0; at < count; ++at) {
        const std::uint8_t entry = table[static_cast<unsigned char>(in[at])];
        if (found != nullptr) found[at] = entry;
        bits |= entry;
    }
    return bits;
}

}  // namespace ispra
