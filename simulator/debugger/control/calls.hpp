#pragma once

#include "simulator/debugger/history/architecture.hpp"

namespace ispra::simulator::debugger {

/// The subroutines that have been entered and not yet left. Neither machine has a call instruction or a
/// stack, so this goes by custom: a subroutine starts by saving the B-address register, and returns to the
/// instruction after the branch, or to one past the parameters that follow it. An interrupt counts as a call
/// that returns to the instruction that it put off.
class Calls {
public:
    /// `storage` is as the entry left it.
    void follow(const Entry& entry, StorageView storage);

    bool is_empty() const { return calls_.empty(); }

    /// Where a branch could end one of these calls, or begin it afresh.
    std::vector<Address> landings() const;

    /// Every place in storage at which a subroutine may start.
    static std::vector<Address> entrances(StorageView storage);

private:
    struct Call {
        Address subroutine;
        Address return_address;
    };

    std::vector<Call> calls_;
};

}  // namespace ispra::simulator::debugger
