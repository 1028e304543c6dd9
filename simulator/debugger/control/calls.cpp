#include "simulator/debugger/control/calls.hpp"

#include <algorithm>

#include "common/machine/instruction.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr int longest_parameter_list = 60;

/// With a B address of its own, SBR stores that instead.
bool saves_return_address(const Storage& storage, Address address) {
    const auto cells = instruction_at(storage.from(address));
    return cells.size() == 4 && op_of(cells.front().character()) == Op::store_b_address;
}

}  // namespace

void Calls::follow(const Entry& entry, const Storage& storage) {
    const Address next = entry.after.next();
    if (!entry.is_instruction() || next == entry.following()) return;

    if (const auto left = std::ranges::find(calls_, next, &Call::return_address); left != calls_.end()) {
        calls_.erase(left, calls_.end());
    } else if (saves_return_address(storage, next)) {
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

std::vector<Address> Calls::entrances(const Storage& storage) {
    std::vector<Address> addresses;
    for (Address at; storage.holds(at); ++at) {
        if (storage[at].word_mark() && saves_return_address(storage, at)) addresses.push_back(at);
    }
    return addresses;
}

}  // namespace ispra::simulator::debugger
