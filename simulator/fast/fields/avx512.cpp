#include "simulator/fast/fields/avx512.hpp"

#if defined(__x86_64__)

#include <algorithm>

#include <immintrin.h>

#define ISPRA_AVX512 [[gnu::target("avx512bw,avx512vbmi")]]

namespace ispra::simulator::fast::avx512 {
namespace {

template <typename Entry>
constexpr std::array<std::uint8_t, width> tabulated(Entry entry) {
    std::array<std::uint8_t, width> table{};
    for (int at = 0; at < width; ++at) table.at(at) = entry(at);
    return table;
}

constexpr auto backwards_table = tabulated([](int at) { return width - 1 - at; });
constexpr auto values_table = tabulated([](int bits) { return digit_value(character_of(bits)); });
constexpr auto codes_table = tabulated([](int sum) { return code(digit(sum % 10)); });

ISPRA_AVX512 __m512i block_at(const Cell* units) { return _mm512_loadu_si512(units - (width - 1)); }

ISPRA_AVX512 __m512i looked_up(__m512i table, __m512i indexes) {
    return _mm512_maskz_permutexvar_epi8(~__mmask64{0}, indexes, table);
}

ISPRA_AVX512 std::uint64_t marks_in(__m512i cells) {
    return _mm512_test_epi8_mask(cells, _mm512_set1_epi8(Cell::word_mark_bit));
}

/// How many positions to pass, 1 to 64, so that no later block straddles two of the host's cache lines.
int unaligned_length(const Cell* units) {
    return static_cast<int>(reinterpret_cast<std::uintptr_t>(units) % width) + 1;
}

/// Adds blocks from right to left.
class BlockAdder {
public:
    // A field of zeros is any field seen through a table of zeros.
    ISPRA_AVX512 explicit BlockAdder(const Addition& addition)
        : augend_values_(addition.augend != nullptr ? _mm512_loadu_si512(&values_table)
                                                    : _mm512_setzero_si512()),
          addend_values_(addition.addend != nullptr ? _mm512_loadu_si512(&values_table)
                                                    : _mm512_setzero_si512()),
          sum_(addition.sum),
          augend_(addition.augend != nullptr ? addition.augend : addition.sum),
          addend_(addition.addend != nullptr ? addition.addend : addition.sum),
          carry_(addition.carry ? 1 : 0) {
        if (addition.complement) addend_values_ = _mm512_sub_epi8(_mm512_set1_epi8(9), addend_values_);
    }

    bool carry() const { return carry_ != 0; }

    /// Whether both fields have nothing but zeros in the block that ends `passed` positions left of the
    /// units.
    ISPRA_AVX512 bool are_zeros(std::ptrdiff_t passed) const {
        const __m512i zeros = _mm512_set1_epi8(code(digit(0)));
        const __m512i differences =
            (block_at(augend_ - passed) ^ zeros) | (block_at(addend_ - passed) ^ zeros);
        return _mm512_test_epi64_mask(differences, differences) == 0;
    }

    /// A sum over 9 starts a carry and a sum of 9 passes one on, as the bits do in a binary addition.
    ISPRA_AVX512 void add(std::ptrdiff_t passed, int count) {
        const __m512i backwards = _mm512_loadu_si512(&backwards_table);
        const __m512i nine = _mm512_set1_epi8(9);
        __m512i sums =
            looked_up(_mm512_add_epi8(_mm512_shuffle_epi8(augend_values_, block_at(augend_ - passed)),
                                      _mm512_shuffle_epi8(addend_values_, block_at(addend_ - passed))),
                      backwards);
        const std::uint64_t starts = _mm512_cmpgt_epi8_mask(sums, nine);
        const std::uint64_t passes = _mm512_cmpeq_epi8_mask(sums, nine);
        const std::uint64_t carries = (2 * starts + passes + carry_) ^ passes;
        carry_ = (starts | (passes & carries)) >> (count - 1) & 1U;

        sums = _mm512_mask_sub_epi8(sums, carries, sums, _mm512_set1_epi8(-1));
        const __m512i digits = looked_up(looked_up(_mm512_loadu_si512(&codes_table), sums), backwards);
        _mm512_mask_storeu_epi8(sum_ - passed - (width - 1), ~__mmask64{0} << (width - count), digits);
    }

private:
    __m512i augend_values_;
    __m512i addend_values_;
    Cell* sum_;
    const Cell* augend_;
    const Cell* addend_;
    std::uint64_t carry_;
};

}  // namespace

bool is_available() { return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi"); }

ISPRA_AVX512 int unmarked_length(const Cell* units, int most) {
    if (const std::uint64_t marks = marks_in(block_at(units))) return __builtin_clzll(marks);
    int passed = unaligned_length(units);
    for (; passed + 4 * width <= most; passed += 4 * width) {
        const Cell* at = units - passed;
        if (marks_in(block_at(at) | block_at(at - width) | block_at(at - 2 * width) |
                     block_at(at - 3 * width)) != 0)
            break;
    }
    for (; passed < most; passed += width) {
        if (const std::uint64_t marks = marks_in(block_at(units - passed)))
            return passed + __builtin_clzll(marks);
    }
    return most;
}

ISPRA_AVX512 void add_all(Addition& addition) {
    BlockAdder adder(addition);
    const int length = addition.length;

    // The first and last blocks may be short. The last holds the word mark, which is no leading zero.
    const int first = std::min(length, unaligned_length(addition.sum));
    const std::ptrdiff_t last = first + std::max(0, length - first - 1) / width * width;
    adder.add(0, first);

    // Leading zeros stay as they are, once the carry is back to what an add starts with.
    std::ptrdiff_t significant = last;
    while (significant > first && adder.are_zeros(significant - width)) significant -= width;
    std::ptrdiff_t passed = first;
    for (; passed < significant; passed += width) adder.add(passed, width);
    for (; passed < last && adder.carry() != addition.complement; passed += width) adder.add(passed, width);

    if (last < length) adder.add(last, static_cast<int>(length - last));
    addition.carry = adder.carry();
    addition.pass(length);
}

}  // namespace ispra::simulator::fast::avx512

#undef ISPRA_AVX512

#else

namespace ispra::simulator::fast::avx512 {

bool is_available() { return false; }
int unmarked_length(const Cell* /*units*/, int /*most*/) { return 0; }
void add_all(Addition& /*addition*/) {}

}  // namespace ispra::simulator::fast::avx512

#endif
