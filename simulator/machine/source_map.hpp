#pragma once

#include <map>
#include <string>
#include <vector>

#include "common/machine/symbol_map.hpp"

namespace ispra::simulator {

/// A symbol map, arranged for going from an address back to the source. It may be empty.
class SourceMap {
public:
    SourceMap() = default;
    explicit SourceMap(SymbolMap map);

    const SymbolMap& symbols() const { return map_; }

    /// The statements that occupy `address`: more than one if overlays share it.
    std::vector<const SymbolMap::Line*> lines_at(Address address) const;

    /// The one of those that is in storage once `overlay` has been loaded; null if there is none.
    const SymbolMap::Line* line_at(Address address, int overlay) const;

    /// The label for exactly this address; empty if there is none.
    std::string_view label(Address address) const;

    /// The label for the address, or that of the nearest instruction before it as in `LOOP+7`, or nothing.
    std::string name(Address address) const;

    /// The decimal address, and its name in brackets if it has one.
    std::string describe(Address address) const;

    /// The decimal address alone. Those of the 1410 always have five digits.
    std::string number(Address address) const;

private:
    bool is_for_1410() const { return map_.machine == MachineType::ibm1410; }

    SymbolMap map_;
    std::map<Address, std::size_t> labels_;  ///< the best of `map_.symbols` for each address
    std::vector<bool> is_code_;              ///< by position
};

}  // namespace ispra::simulator
