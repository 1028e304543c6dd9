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
    const Address next = entry.after.next();
    if (!entry.is_by_machine() || next == entry.following()) return;

    if (const auto left = std::ranges::find(calls_, next, &Call::return_address); left != calls_.end()) {
        calls_.erase(left, calls_.end());
    } else if (entry.author == Entry::Author::interrupt || saves_return_address(storage, next)) {
        // A subroutine that is entered again must have been left by some other way.
        calls_.erase(std::ranges::find(calls_, next, &Call::subroutine), calls_.end());
        calls_.push_back({next, entry.following()});
    } else if (!calls_.empty()) {
        const auto [subroutine, return_address] = calls_.back();
        const bool is_past_parameters =
            next > return_address && next - return_address <= longest_parameter_list;
        const bool is_in_subroutine = subroutine >= return_address && next >= subroutine;
        if (is_past_parameters && !is_in_subroutine) calls_.pop_back();
    }
}

std::vector<Address> Calls::landings() const {
    std::vector<Address> addresses;
    for (const auto [subroutine, return_address] : calls_) {
        addresses.insert(addresses.end(), {subroutine, return_address});
        for (Address at = return_address + 1; at - return_address <= longest_parameter_list; ++at) {
            if (subroutine < return_address || at < subroutine) addresses.push_back(at);
        }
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
