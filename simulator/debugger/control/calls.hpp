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

    /// Whether the outermost is a priority interrupt.
    bool began_with_interrupt() const { return !calls_.empty() && calls_.front().is_interrupt; }

    /// Where a branch could end one of these calls, or begin it afresh, and where an interrupt would lead.
    std::vector<Address> landings() const;

    /// Every place in storage at which a subroutine may start.
    static std::vector<Address> entrances(StorageView storage);

private:
    struct Call {
        Address subroutine;
        Address return_address;
        bool is_interrupt = false;

        /// Whether a branch to there is a return, past the parameters that follow the call.
        bool is_past_parameters(Address next) const;
    };

    std::vector<Call> calls_;
    std::optional<Address> interrupt_entrance_;
};

}  // namespace ispra::simulator::debugger
