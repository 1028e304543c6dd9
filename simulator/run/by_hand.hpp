#pragma once

// What an operator does to storage before the program runs. Each reader throws RunRefused at a place or a
// text that makes no sense.

#include "simulator/machine/source_map.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// Fills storage from the description's memory cards, and gives the address to start at if there is one.
std::optional<Address> restore_storage(Storage& storage, const RunDescription& description,
                                       const SourceMap& source);

/// The description's deposits, with their places looked up.
class Deposits {
public:
    Deposits() = default;
    Deposits(const RunDescription& description, const SourceMap& source, const Storage& storage);

    /// Runs any loader that the machine is about to start, and then alters storage. Gives the machine's stop,
    /// if it meets one on the way.
    std::optional<Stop> make(Machine& machine, const RunDescription& description) const;

private:
    struct Entry {
        Address address;
        Cell cell;  ///< a word mark here is added to any that storage has
    };

    void add(const RunDescription::Deposit& deposit, const RunDescription& description,
             const SourceMap& source, const Storage& storage);
    void store_from(Address lowest, Storage& storage) const;

    std::vector<Entry> entries_;
};

}  // namespace ispra::simulator
