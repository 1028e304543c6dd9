#include "simulator/fast/fields/avx2.hpp"

#if defined(__x86_64__)

#include <bit>

#include <immintrin.h>

namespace ispra::simulator::fast::avx2 {
namespace {

[[gnu::target("avx2")]] __m256i block_at(const Cell* units) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(units - (width - 1)));
}

[[gnu::target("avx2")]] __m256i table(__m128i entries) { return _mm256_broadcastsi128_si256(entries); }

/// A bit for each word mark, the units position's being the highest.
[[gnu::target("avx2")]] unsigned marks_in(__m256i cells) {
    return _mm256_movemask_epi8(_mm256_add_epi8(cells, cells));
}

/// The length that is left of two fields, in whole blocks, once the leading zeros that both have are taken
/// away.
[[gnu::target("avx2")]] std::ptrdiff_t significant_length(const Cell* left, const Cell* right,
                                                          std::ptrdiff_t length) {
    const __m256i zeros = _mm256_set1_epi8(code(digit(0)));
    for (; length >= 2 * width; length -= 2 * width) {
        __m256i differences = _mm256_setzero_si256();
        for (const std::ptrdiff_t at : {width - length, 2 * width - length})
            differences |= (block_at(left + at) ^ zeros) | (block_at(right + at) ^ zeros);
        if (_mm256_testz_si256(differences, differences) == 0) break;
    }
    return length;
}

/// A bit for each position. The halves change places in a word, which is quicker than in a vector.
[[gnu::target("avx2")]] unsigned units_first(__m256i halves_reversed) {
    return std::rotl(static_cast<unsigned>(_mm256_movemask_epi8(halves_reversed)), width / 2);
}

/// Which positions a carry comes into, as bytes of -1, given the sums of their digits. A sum over 9 starts a
/// carry and a sum of 9 passes one on, which is just what happens to the bits in a binary addition.
[[gnu::target("avx2")]] __m256i carries_into(__m256i sums, std::uint64_t& carry) {
    const __m256i backwards = table(_mm_set_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
    const __m256i halves_reversed = _mm256_shuffle_epi8(sums, backwards);
    const __m256i nine = _mm256_set1_epi8(9);
    const std::uint64_t starts = units_first(_mm256_cmpgt_epi8(halves_reversed, nine));
    const std::uint64_t passes = units_first(_mm256_cmpeq_epi8(halves_reversed, nine));
    const std::uint64_t total = 2 * starts + passes + carry;
    carry = total >> width;

    constexpr std::int64_t ones = 0x0101'0101'0101'0101;
    const __m256i own_byte = _mm256_setr_epi64x(3 * ones, 2 * ones, ones, 0);
    const __m256i own_bit = _mm256_set1_epi64x(0x0102'0408'1020'4080);
    const __m256i spread = _mm256_shuffle_epi8(_mm256_set1_epi32(static_cast<int>(total ^ passes)), own_byte);
    return _mm256_cmpeq_epi8(_mm256_and_si256(spread, own_bit), own_bit);
}

}  // namespace

bool is_available() { return __builtin_cpu_supports("avx2"); }

[[gnu::target("avx2")]] int unmarked_length(const Cell* units, int most) {
    int passed = 0;
    for (; passed + 4 * width <= most; passed += 4 * width) {
        const Cell* at = units - passed;
        const __m256i right = _mm256_or_si256(block_at(at), block_at(at - width));
        const __m256i left = _mm256_or_si256(block_at(at - 2 * width), block_at(at - 3 * width));
        if (marks_in(_mm256_or_si256(left, right)) != 0) break;
    }
    while (passed + width <= most && marks_in(block_at(units - passed)) == 0) passed += width;
    return passed;
}

[[gnu::target("avx2")]] void add_blocks(Addition& addition) {
    // A shuffle looks up the numeric bits and ignores the zone and the word mark.
    const __m256i values = table(_mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 3, 4, 5, 6, 7));
    const __m256i codes = table(_mm_setr_epi8(10, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 0, 0, 0, 0, 0));
    const __m256i none = _mm256_setzero_si256();
    const __m256i tens = table(_mm_set1_epi8(10));

    // A field of zeros is any field seen through a table of zeros.
    const Cell* augend = addition.augend != nullptr ? addition.augend : addition.sum;
    const Cell* addend = addition.addend != nullptr ? addition.addend : addition.sum;
    const __m256i augend_values = addition.augend != nullptr ? values : none;
    __m256i addend_values = addition.addend != nullptr ? values : none;
    if (addition.complement) addend_values = _mm256_sub_epi8(_mm256_set1_epi8(9), addend_values);

    Cell* const sum = addition.sum;
    const std::ptrdiff_t length = (addition.length - 1) / width * width;
    std::uint64_t carry = addition.carry ? 1 : 0;
    // Leading zeros stay as they are, once the carry is back to what an add starts with.
    const std::ptrdiff_t significant = significant_length(augend, addend, length);
    const std::uint64_t idle_carry = addition.complement ? 1 : 0;
    for (std::ptrdiff_t at = 0; at > -significant || (carry != idle_carry && at > -length); at -= width) {
        __m256i sums = _mm256_add_epi8(_mm256_shuffle_epi8(augend_values, block_at(augend + at)),
                                       _mm256_shuffle_epi8(addend_values, block_at(addend + at)));
        sums = _mm256_sub_epi8(sums, carries_into(sums, carry));
        sums = _mm256_min_epu8(sums, _mm256_sub_epi8(sums, tens));
        _mm256_storeu_si256(reinterpret_cast<__m256i*>(sum + at - (width - 1)),
                            _mm256_shuffle_epi8(codes, sums));
    }
    addition.carry = carry != 0;
    addition.pass(static_cast<int>(length));
}

}  // namespace ispra::simulator::fast::avx2

#else

namespace ispra::simulator::fast::avx2 {

bool is_available() { return false; }
int unmarked_length(const Cell* /*units*/, int /*most*/) { return 0; }
void add_blocks(Addition& /*addition*/) {}

}  // namespace ispra::simulator::fast::avx2

#endif
