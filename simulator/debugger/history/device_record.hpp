#pragma once

#include <deque>

#include "simulator/debugger/history/target.hpp"

namespace ispra::simulator::debugger {

/// All that the devices have given the processor, in order, so that a run can be repeated without them.
///
/// An input-output instruction takes about a dozen bytes, and one more for each position that it alters.
/// A test of an indicator takes nothing unless its answer differs from the one before.
class DeviceRecord {
public:
    /// A place in the record, counted from the beginning of the run.
    struct Place {
        std::uint64_t bytes = 0;
        std::uint64_t tests = 0;
        std::uint64_t flips = 0;
    };

    Place end() const { return end_; }

    /// An instruction is any number of deposits, each noted before it is stored, and then its effects.
    void add_deposit(StorageView storage, Address first, std::span<const Cell> cells);
    void add_effects(const State& before, const State& after);
    void add_answer(bool answer);

    /// Does to the core's storage, and to `state`, what the instruction at `place` did. These two move
    /// `place` on.
    void repeat(Place& place, Core& core, State& state) const;
    bool answer(Place& place) const;

    void forget_from(Place place);
    void forget_before(Place place);

    /// The memory that the record takes, and that it would take if nothing had ever been forgotten.
    std::size_t bytes() const { return size_of(bytes_.size(), flips_.size()); }
    std::uint64_t bytes_ever() const { return bytes() + forgotten_; }

private:
    static std::size_t size_of(std::size_t bytes, std::size_t flips);
    void add_number(std::int64_t number);

    std::deque<Cell> bytes_;           ///< a Cell is a byte, and the deposits are most of them
    std::deque<std::uint64_t> flips_;  ///< the tests at which the answer changed, which is false at first
    Place begin_;
    Place end_;
    std::uint64_t forgotten_ = 0;
};

}  // namespace ispra::simulator::debugger
