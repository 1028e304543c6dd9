#pragma once

#include "simulator/debugger/control/fields.hpp"

namespace ispra::simulator::debugger {

enum class Direction : std::uint8_t { forwards, backwards };

/// Storage on both sides of an entry.
struct BothSides {
    /// `storage` may be as it is on either side.
    BothSides(StorageView storage, const Entry& entry);

    StorageCopy before;
    StorageCopy after;
};

/// Puts storage into words. Word marks stand as `1` on the line below, as the 1403 prints them, and bad
/// parity as `P`. All but `statement` return whole lines.
class Display {
public:
    Display(const SourceMap& source, Charset charset) : source_(source), charset_(charset) {}

    /// The address, and the source line of the instruction there or else its disassembly.
    std::string statement(StorageView storage, Address address, Loading loading) const;

    /// The field as stored, and as a number, address or instruction.
    std::string field(StorageView storage, const Field& field) const;

    /// What the positions held before and after. The earlier is always on the left.
    std::string change(const BothSides& storage, Extent extent, std::string_view name,
                       Direction direction) const;

    /// The same for each field that the entry changed.
    std::string changes(StorageView storage, const Entry& entry, Direction direction) const;

    /// Rows of characters under a ruler.
    std::string rows(StorageView storage, Extent extent) const;

private:
    std::string quoted(std::span<const Cell> cells) const;
    std::string meaning(StorageView storage, const Field& field, Extent extent) const;
    Extent field_around(StorageView storage, Address address, int overlay) const;
    std::optional<Field> index_changed(const Architecture& architecture, const Entry& entry,
                                       Address address) const;

    const SourceMap& source_;
    Charset charset_;
};

/// "sense switches A C on".
std::string switches_text(const Switches& switches);

}  // namespace ispra::simulator::debugger
