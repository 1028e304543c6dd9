#pragma once

#include <cstdint>
#include <vector>

#include "common/object/memory_image.hpp"

// Ispra's own loader for the 1410, since IBM's has not been found.
namespace ispra::ibm1410 {

/// Both are on channel 1. The tape is unit 0, in odd parity.
enum class LoadDevice : std::uint8_t { reader, tape };

/// Where the loader stays while it works. A program cannot be loaded there, or into position 0.
inline constexpr Extent loader_extent{Address(228), 272};

/// Whether the loader cannot load all of these positions.
constexpr bool is_loaders_own(Extent extent) {
    return extent.first <= Address(0) ||
           (extent.first <= loader_extent.last() && extent.last() >= loader_extent.first);
}

/// Where an overlay branches to have the next one loaded, as with IBM's loader.
inline constexpr Address loader_entry{281};

/// The loader's cards, without their numbers and identification. The first is read into position 1 and
/// started there. Together they clear the storage that is named, and then read object cards.
std::vector<Characters> loader_cards(LoadDevice device, int storage_size);

}  // namespace ispra::ibm1410
