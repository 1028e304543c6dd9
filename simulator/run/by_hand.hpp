#pragma once

// What an operator does to storage before the program runs. Each reader throws RunRefused at a place or a
// text that makes no sense.

#include "simulator/debugger/history/storage_view.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// Fills storage from the description's memory cards, and gives the address to start at if there is one.
/// `storage` is a view of the same cells.
std::optional<Address> restore_storage(std::span<Cell> cells, debugger::StorageView storage,
                                       const RunDescription& description, const SourceMap& source);

/// For memory cards that gave no address. Throws RunRefused if there is nothing to load, and remarks on a
/// loader that will undo them.
void check_loading_after_restore(const RunDescription& description);

/// The description's deposits, with their places looked up.
class Deposits {
public:
    Deposits() = default;
    Deposits(const RunDescription& description, const SourceMap& source, debugger::StorageView storage);

    bool empty() const { return entries_.empty(); }
    bool are_all_from(Address lowest) const;

    /// Leaves out what would go below that address.
    void store_from(Address lowest, std::span<Cell> storage) const;

private:
    struct Entry {
        Address address;
        Cell cell;  ///< a word mark here is added to any that storage has
    };

    void add(const RunDescription::Deposit& deposit, const RunDescription& description,
             const SourceMap& source, debugger::StorageView storage);

    std::vector<Entry> entries_;
};

/// For a loader whose end was not seen, and which may use storage up to that address.
Remark remark_on_early_deposit(Address loaders_last);

}  // namespace ispra::simulator
