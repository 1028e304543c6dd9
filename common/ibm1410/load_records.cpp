#include "common/ibm1410/load_records.hpp"

#include <algorithm>
#include <utility>

#include "common/ibm1410/instruction.hpp"

namespace ispra::ibm1410 {

Cells cells_loaded(std::span<const Character> record) {
    Cells cells;
    cells.reserve(record.size());
    bool marked = false;
    for (const Character character : record) {
        if (character == word_separator && !std::exchange(marked, true)) continue;
        cells.emplace_back(character, std::exchange(marked, false) && character != word_separator);
    }
    return cells;
}

bool is_bootstrap(std::span<const Character> record) { return opens_bootstrap(cells_loaded(record)); }

bool opens_bootstrap(std::span<const Cell> cells) {
    for (std::span<const Cell> rest = cells; !rest.empty() && rest[0].word_mark();) {
        const auto instruction = decode(instruction_cells(rest));
        if (!instruction) return false;
        // The 1401 has X and Y too, and its two addresses take as much room as one and a d-character.
        const bool is_in_doubt =
            instruction->op == Op::branch_status_2 || instruction->op == Op::branch_priority;
        if ((instruction->has_a() || instruction->has_b()) && !is_in_doubt) return true;
        rest = rest.subspan(static_cast<std::size_t>(instruction->length));
    }
    return false;
}

bool has_object_heading(std::span<const Character> record) {
    constexpr std::size_t part = 1 + address_length;
    const auto is_marked_number = [&](std::size_t at) {
        return record[at] == word_separator &&
               std::ranges::all_of(record.subspan(at + 1, address_length), [](Character each) {
                   return has_digit(each) && zone(each) == Zone::none;
               });
    };
    return record.size() > 2 * part && is_marked_number(0) && is_marked_number(part);
}

}  // namespace ispra::ibm1410
