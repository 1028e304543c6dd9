#pragma once

#include <optional>
#include <string_view>

#include "common/machine/symbol_map.hpp"

namespace ispra::simulator::debugger {

/// Follows the lines of a source through an edit. Both maps must outlast it.
class MovedLines {
public:
    MovedLines(const SymbolMap& before, const SymbolMap& after);

    /// The new number of the first line from `number` on that took storage. Empty if it has been deleted.
    std::optional<int> number_after(int number) const;

    /// A place, field or condition with each `:LINE` in it brought up to date. Throws CommandError for a
    /// line that has been deleted.
    std::string renumbered(std::string_view typed) const;

private:
    struct Line {
        int number;
        std::string_view text;
        bool takes_storage;
    };

    static std::vector<Line> written_lines(const SymbolMap& map);
    std::optional<int> unchanged(int place) const;
    std::optional<int> rewritten(int place) const;

    std::vector<Line> before_;
    std::vector<Line> after_;
};

}  // namespace ispra::simulator::debugger
