#pragma once

#include <span>

#include "simulator/devices/records.hpp"
#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410 {

using simulator::TransferMode;

/// The positions that a transfer uses. They run rightward up to a group mark with a word mark, or to the top
/// of storage.
class Area {
public:
    enum class End : std::uint8_t { group_mark, top_of_storage };

    /// Stops the machine unless `first` is in storage.
    Area(Processor& cpu, Address first, TransferMode mode, End end);

    TransferMode mode() const { return mode_; }

    /// The positions that have not been used yet.
    std::span<const Cell> rest() const { return rest_; }

    /// Uses up to `most` positions, and gives what they hold.
    std::span<const Cell> take(std::size_t most);

    // For the console and the disks, which carry word marks themselves.

    /// Stores as much of `record` as fits. In move mode its cells first take the word marks that are there.
    void store(std::span<Cell> record);

    // For all other devices. In load mode they carry a word mark as a word separator before its character,
    // and a word separator as two.

    void store_frames(std::span<const Character> frames);

    /// Uses as many positions as make `most` frames.
    Characters take_frames(std::size_t most);

    /// The device wanted more than the area had.
    void overrun() { was_overrun_ = true; }
    bool was_overrun() const { return was_overrun_; }

    /// Whether the record did not end where the area does, even if that is the top of storage.
    bool is_wrong_length() const { return was_overrun_ || !rest_.empty(); }

    /// What is left in the address register: it steps over the place where the group mark should be.
    Address final_address() const;

private:
    Processor& cpu_;
    Address next_;
    TransferMode mode_;
    std::span<const Cell> rest_;
    bool was_overrun_ = false;
};

}  // namespace ispra::ibm1410
