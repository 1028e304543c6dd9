#pragma once

#include "simulator/debugger/history/entry.hpp"

namespace ispra::simulator::debugger {

/// The subroutines that have been entered and not yet left. The 1401 has no call instruction and no stack, so
/// this goes by custom: a subroutine starts by saving the B-address register, and returns to the instruction
/// after the branch, or to one past the parameters that follow it.
class Calls {
public:
    /// `storage` is as the entry left it.
    void follow(const Entry& entry, const Storage& storage);

    bool is_empty() const { return calls_.empty(); }

    /// Where a branch could end one of these calls, or begin it afresh.
    std::vector<Address> landings() const;

    /// Every place in storage at which a subroutine may start.
    static std::vector<Address> entrances(const Storage& storage);

private:
    struct Call {
        Address subroutine;
        Address return_address;
    };

    std::vector<Call> calls_;
};

}  // namespace ispra::simulator::debugger
