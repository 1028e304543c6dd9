#include "common/media/medium.hpp"

#include <algorithm>

namespace ispra {

std::span<const std::uint8_t> MemoryMedium::read(std::uint64_t offset, std::size_t length) {
    if (offset >= bytes_.size()) return {};
    return std::span(bytes_).subspan(offset, std::min<std::uint64_t>(length, bytes_.size() - offset));
}

void MemoryMedium::write(std::uint64_t offset, std::span<const std::uint8_t> bytes) {
    if (offset + bytes.size() > bytes_.size()) bytes_.resize(offset + bytes.size());
    std::ranges::copy(bytes, bytes_.begin() + static_cast<std::ptrdiff_t>(offset));
}

void MemoryMedium::truncate(std::uint64_t size) {
    bytes_.resize(std::min<std::uint64_t>(size, bytes_.size()));
}

}  // namespace ispra
