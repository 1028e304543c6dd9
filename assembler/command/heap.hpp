#pragma once

#include <cstddef>

namespace ispra::assembler_command {

/// Readies the heap for assembling a source of this many bytes. A third of a large assembly is otherwise
/// spent in the kernel, taking one small page at a time. Does nothing without glibc.
void prepare_heap(std::size_t source_bytes);

}  // namespace ispra::assembler_command
