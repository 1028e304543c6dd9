#pragma once

#include <bitset>
#include <deque>
#include <memory>
#include <span>
#include <vector>

#include "simulator/fast/native/native_code.hpp"
#include "simulator/fast/steps/step.hpp"

namespace ispra::simulator::fast {

/// The translation of one path through the program. It is entered only at its head.
struct Block {
    Address head;
    std::vector<Step> steps;
    std::deque<Site> sites;
    std::deque<Exit> exits;

    /// The block that had this head before. It is for the other setting of a program switch.
    const Step* alternative = &no_block;

    /// Those that it relies on, or stores into without looking at the barrier.
    std::bitset<address_space / Claims::chunk> chunks;
    bool is_dropped = false;
    bool is_native = false;
};

/// The blocks, and the claims that they make. Whenever something proves a claim wrong, it drops the blocks
/// that made it.
class BlockCache {
public:
    BlockCache(const Processor& cpu, Vectors vectors) : context(cpu, vectors) {}

    Context context;

    const Step* entry(Address address) const { return context.entries[address.value()]; }
    bool has_block(Address address) const { return entry(address) != &no_block; }

    /// Begins a block. It may be dropped before it is published.
    Block& open(Address head);
    void publish(Block& block);

    /// Whether there is room for another block with this head.
    bool has_room_at(Address head) const;
    bool is_full() const;

    // What a block takes for granted, and what it does, as it is being translated.
    void rely_on(Block& block, Address position, Bits bits);
    Address& number(Address first);
    void will_store(Block& block, Positions positions, Bits bits);

    /// Puts things right after a store from outside the blocks. Returns how many cells of code it changed.
    int settle(Positions stored);

    void drop_blocks_at(Address position);

    /// Gives native code to the blocks that have run `times` or more. Returns whether there were any.
    bool make_native(Processor& cpu, int times, bool counts);

    /// Forgets everything.
    void clear();

    /// Adds what each instruction has done since it was last asked, by address.
    void collect_counts(std::span<Counts> counts);

private:
    std::vector<std::unique_ptr<Block>> blocks_;  ///< dropped ones too, since they may hold counts
    std::vector<Block*> live_;
    std::vector<NativeCode> native_;
    std::size_t size_ = 0;  ///< in steps
    std::array<std::uint8_t, address_space> variants_{};
    std::bitset<address_space> changed_before_;
};

}  // namespace ispra::simulator::fast
