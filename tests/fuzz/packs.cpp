// Any bytes as a 1311 pack and as a 1405 disk: each sector is read or refused, and a write changes one alone.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "common/media/disk_images.hpp"
#include "common/text/errors.hpp"

using namespace ispra;

namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

template <typename Disk>
void exercise(const std::vector<std::uint8_t>& bytes) {
    try {
        Disk disk(std::make_shared<MemoryMedium>("disk", bytes));
        std::vector<typename Disk::Sector> sectors(std::min(disk.sectors_stored() + 2, Disk::sector_count));
        for (int sector = 0; sector < std::ssize(sectors); ++sector) sectors[sector] = disk.read(sector);

        const int chosen = static_cast<int>(bytes.size() % sectors.size());
        sectors[chosen].fill(group_mark_word_mark);
        disk.write(chosen, sectors[chosen]);
        for (int sector = 0; sector < std::ssize(sectors); ++sector)
            require(disk.read(sector) == sectors[sector]);
    } catch (const InputError&) {
        // It is damaged, or is no image of this kind.
    }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::vector bytes(data, data + size);
    exercise<Pack1311>(bytes);
    exercise<Disk1405>(bytes);

    // Whatever passes for a pack has addresses that can be read.
    const auto medium = std::make_shared<MemoryMedium>("pack", bytes);
    if (!Pack1311::is_likely(*medium)) return 0;
    Pack1311 pack(medium);
    for (int sector = 0; sector < pack.sectors_stored(); ++sector) {
        const auto address = pack.address(sector);
        require(!address || has_digit(address->front()));
    }
    return 0;
}
