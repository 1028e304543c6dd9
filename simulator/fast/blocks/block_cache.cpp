#include "simulator/fast/blocks/block_cache.hpp"

#include <algorithm>
#include <utility>

namespace ispra::simulator::fast {
namespace {

constexpr int most_variants = 4;

/// About 8 MB of steps, with their sites and exits.
constexpr std::size_t most_steps = 20'000;

/// What a block costs besides its steps, and a batch of native code besides its blocks, counted as steps.
constexpr std::size_t block_overhead = 6;
constexpr std::size_t page_overhead = 12;

std::size_t chunk_of(Address position) { return position.value() / Claims::chunk; }

}  // namespace

Block& BlockCache::open(Address head) {
    Block& block = *blocks_.emplace_back(std::make_unique<Block>());
    block.head = head;
    block.chunks.set(chunk_of(head));
    live_.push_back(&block);
    return block;
}

void BlockCache::publish(Block& block) {
    size_ += block.steps.size() + block_overhead;
    if (block.is_dropped || block.sites.empty()) {
        std::erase(live_, &block);
        blocks_.pop_back();
        return;
    }
    block.alternative = std::exchange(context.entries[block.head.value()], block.steps.data());
    ++variants_[block.head.value()];
}

bool BlockCache::has_room_at(Address head) const { return variants_[head.value()] < most_variants; }
bool BlockCache::is_full() const { return size_ > most_steps; }

void BlockCache::rely_on(Block& block, Address position, Bits bits) {
    block.chunks.set(chunk_of(position));
    if (bits != 0) context.claims.rely_on(position, bits);
}

/// Steps that store there already would not keep the number up to date.
Address& BlockCache::number(Address first) {
    for (Address at = first; !context.claims.has_number(first) && at < first + 3; ++at) {
        if ((context.claims.unsteady(at) & Cell::character_bits) != 0) drop_blocks_at(at);
    }
    return context.claims.number(first);
}

void BlockCache::will_store(Block& block, Positions positions, Bits bits) {
    for (Address at = positions.first; at <= positions.last; ++at) {
        if ((context.claims.relied_on(at) & bits) != 0) drop_blocks_at(at);
        context.claims.mark_unsteady(at, bits);
    }
    for (std::size_t chunk = chunk_of(positions.first); chunk <= chunk_of(positions.last); ++chunk)
        block.chunks.set(chunk);
}

/// A cell that changes once may belong to an overlay. One that changes twice is taken to be a variable.
int BlockCache::settle(Positions stored) {
    Claims& claims = context.claims;
    if (claims.absorb(stored)) return 0;
    std::vector<Address> changes;
    // `absorb` looks a little way beyond the store, but nothing has changed there.
    for (Address at = stored.first; at <= stored.last; ++at) {
        const Bits bits = claims.changed(at);
        if (bits == 0) continue;
        changes.push_back(at);
        if (changed_before_[at.value()])
            claims.mark_unsteady(at, (bits & Cell::word_mark_bit) |
                                         ((bits & Cell::character_bits) != 0 ? Cell::character_bits : 0));
        changed_before_.set(at.value());
    }
    for (const Address at : changes) {
        if (claims.relied_on(at) != 0) drop_blocks_at(at);
    }
    return static_cast<int>(changes.size());
}

/// The variants at a head lead to one another, so they go together.
void BlockCache::drop_blocks_at(Address position) {
    for (Block* block : live_) {
        if (!block->chunks[chunk_of(position)]) continue;
        block->is_dropped = true;
        context.entries[block->head.value()] = &no_block;
        variants_[block->head.value()] = 0;
    }
    std::erase_if(live_, [](const Block* block) { return block->is_dropped; });
    context.claims.release_chunk(position);
}

bool BlockCache::make_native(Processor& cpu, int times, bool counts) {
    std::vector<NativeCode::Source> hot;
    for (Block* block : live_) {
        if (block->is_native) continue;
        std::int64_t runs = 0;
        for (const Exit& exit : block->exits) runs += exit.times_taken;
        block->is_native = runs >= times;
        if (block->is_native) hot.push_back({block->head, block->steps});
    }
    if (hot.empty()) return false;
    native_.emplace_back(cpu, context, hot, counts);
    size_ += page_overhead;
    return true;
}

void BlockCache::clear() {
    blocks_.clear();
    live_.clear();
    native_.clear();
    size_ = 0;
    variants_.fill(0);
    changed_before_.reset();
    context.entries.fill(&no_block);
    context.claims.clear();
}

/// An instruction has run as often as the block was left beyond it.
void BlockCache::collect_counts(std::span<Counts> counts) {
    std::vector<std::int64_t> left_after;
    for (const auto& block : blocks_) {
        left_after.assign(block->sites.size() + 1, 0);
        const auto note = [&](Exit& exit) {
            left_after[instructions_in(exit.cost)] += std::exchange(exit.times_taken, 0);
        };
        for (Exit& exit : block->exits) note(exit);
        for (Site& site : block->sites) note(site.before);

        std::int64_t runs = 0;
        for (std::size_t done = block->sites.size(); done > 0; --done) {
            Site& site = block->sites[done - 1];
            runs += left_after[done];
            counts[site.address().value()].instructions += runs;
            counts[site.address().value()].cycles +=
                runs * site.usual_time + std::exchange(site.extra_time, {});
        }
    }
}

}  // namespace ispra::simulator::fast
