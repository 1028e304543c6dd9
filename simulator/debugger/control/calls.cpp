#include "simulator/debugger/control/calls.hpp"

#include <algorithm>

namespace ispra::simulator::debugger {
namespace {

constexpr int longest_parameter_list = 60;

bool saves_return_address(StorageView storage, Address address) {
    return storage.architecture().saves_return_address(storage.instruction(address));
}

}  // namespace

void Calls::follow(const Entry& entry, StorageView storage) {
    interrupt_entrance_ = storage.architecture().interrupt_entrance();
    const Address next = entry.after.next();
    if (!entry.is_by_machine() || next == entry.following()) return;

    if (const auto left = std::ranges::find(calls_, next, &Call::return_address); left != calls_.end()) {
        calls_.erase(left, calls_.end());
    } else if (entry.author == Entry::Author::interrupt || saves_return_address(storage, next)) {
        // A subroutine that is entered again must have been left by some other way.
        calls_.erase(std::ranges::find(calls_, next, &Call::subroutine), calls_.end());
        calls_.push_back({next, entry.following(), entry.author == Entry::Author::interrupt});
    } else if (!calls_.empty() && calls_.back().is_past_parameters(next)) {
        calls_.pop_back();
    }
}

bool Calls::Call::is_past_parameters(Address next) const {
    const bool is_in_subroutine = subroutine >= return_address && next >= subroutine;
    return !is_interrupt && !is_in_subroutine && next > return_address &&
           next - return_address <= longest_parameter_list;
}

std::vector<Address> Calls::landings() const {
    std::vector<Address> addresses;
    if (interrupt_entrance_) addresses.push_back(*interrupt_entrance_);
    for (const Call& call : calls_) {
        addresses.insert(addresses.end(), {call.subroutine, call.return_address});
        for (Address at = call.return_address + 1; call.is_past_parameters(at); ++at) addresses.push_back(at);
    }
    return addresses;
}

std::vector<Address> Calls::entrances(StorageView storage) {
    std::vector<Address> addresses;
    const std::optional<Address> interrupt = storage.architecture().interrupt_entrance();
    for (Address at; storage.holds(at); ++at) {
        if (storage[at].word_mark() && (at == interrupt || saves_return_address(storage, at)))
            addresses.push_back(at);
    }
    return addresses;
}

}  // namespace ispra::simulator::debugger
