#pragma once

#include <deque>

#include "simulator/compatibility/debugger/entry.hpp"

namespace ispra::simulator::debugger {

/// Those entries of a chapter that cannot be worked out again, each with its place in the chapter.
///
/// A device fills one stretch of storage, so an entry's changes are held as that stretch, at a byte a
/// position. What was there before is found again in replaying.
class KeptEntries {
    struct Kept {
        Entry entry;  ///< without its changes
        std::uint32_t place = 0;
        std::int16_t first = 0;
        std::int16_t length = 0;
    };

public:
    /// Gives the entries back in order.
    class Reader {
    public:
        explicit Reader(const KeptEntries& all)
            : next_(all.kept_.begin()), end_(all.kept_.end()), cell_(all.cells_.begin()) {}

        bool comes_at(std::size_t place) const { return next_ != end_ && next_->place == place; }
        Entry next(const Storage& before);

    private:
        std::deque<Kept>::const_iterator next_;
        std::deque<Kept>::const_iterator end_;
        std::deque<Cell>::const_iterator cell_;
    };

    void add(std::size_t place, const Entry& entry, const Storage& after);
    void forget_from(std::size_t place);
    std::size_t bytes() const { return bytes_; }

private:
    static std::size_t size_of(const Kept& kept);

    std::deque<Kept> kept_;
    std::deque<Cell> cells_;  ///< the stretches, end to end
    std::size_t bytes_ = 0;
};

}  // namespace ispra::simulator::debugger
