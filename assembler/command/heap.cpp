#include "assembler/command/heap.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace ispra::assembler_command {

void prepare_heap([[maybe_unused]] std::size_t source_bytes) {
#ifdef __GLIBC__
    constexpr std::size_t huge_page = 2U << 20U;
    constexpr std::size_t most = 256U << 20U;
    constexpr std::size_t heap_bytes_per_source_byte = 48;
    const std::size_t expected = std::min(source_bytes * heap_bytes_per_source_byte, most);
    if (expected < huge_page) return;

    // Grow one heap, keep it, and ask for huge pages in all but its unaligned start.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
    char* const block = static_cast<char*>(std::malloc(expected + huge_page));
    if (block == nullptr) return;
    const std::size_t unaligned = -reinterpret_cast<std::uintptr_t>(block) % huge_page;
    madvise(block + unaligned, expected, MADV_HUGEPAGE);
    std::free(block);
#endif
}

}  // namespace ispra::assembler_command
