#include "simulator/ibm1410/processor/storage.hpp"

#include <algorithm>
#include <stdexcept>

namespace ispra::ibm1410 {

Storage::Storage(int size) : size_(size) {
    if (std::ranges::find(storage_sizes, size) == storage_sizes.end())
        throw std::invalid_argument("a 1410 holds 10,000, 20,000, 40,000, 60,000 or 80,000 positions");
    cells_.resize(size + margin);
}

std::span<const Cell> Storage::field(Address units) const {
    if (!holds(units)) return {};
    Address first = units;
    while (first > Address(0) && !(*this)[first].word_mark()) --first;
    return from(first).first(units - first + 1);
}

}  // namespace ispra::ibm1410
