#pragma once

#include <vector>

#include "common/object/memory_image.hpp"
#include "simulator/processor/cycle_log.hpp"
#include "simulator/processor/storage.hpp"

namespace ispra::simulator {

/// Remembers which card or record each position's character came from, however often it has been moved. They
/// count from 1, in the order that they were read; 0 is none.
class Origins {
public:
    /// Takes account of the cycles of one instruction, or of the LOAD key.
    void follow(const CycleLog& cycles);

    std::size_t of(Address address) const { return origins_.at(address.value()); }
    std::size_t blocks_read() const { return blocks_read_; }

    /// The positions from `first` up that hold something, or that were loaded with a blank. The blanks and
    /// the group mark with which a record in the read area has spilt over its end do not count.
    MemoryImage loaded_part(const Storage& storage, Address first) const;

private:
    std::vector<std::uint32_t> origins_ = std::vector<std::uint32_t>(address_space);
    std::vector<bool> is_scrap_ = std::vector<bool>(address_space);
    std::uint32_t blocks_read_ = 0;
};

}  // namespace ispra::simulator
