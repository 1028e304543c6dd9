#include "common/text/spelling.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace ispra {
namespace {

/// The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> previous(to.size() + 1);
    std::vector<std::size_t> current(to.size() + 1);
    std::iota(current.begin(), current.end(), 0);
    for (std::size_t row = 1; row <= from.size(); ++row) {
        older.swap(previous);
        previous.swap(current);
        current[0] = row;
        for (std::size_t at = 1; at <= to.size(); ++at) {
            const std::size_t change = from[row - 1] == to[at - 1] ? 0 : 1;
            current[at] = std::min({previous[at] + 1, current[at - 1] + 1, previous[at - 1] + change});
            if (row > 1 && at > 1 && from[row - 1] == to[at - 2] && from[row - 2] == to[at - 1]) {
                current[at] = std::min(current[at], older[at - 2] + 1);
            }
        }
    }
    return current.back();
}

}  // namespace

NearestWord::NearestWord(std::string_view typed) : typed_(typed), to_beat_((typed.size() + 1) / 3 + 1) {}

void NearestWord::offer(std::string_view known) {
    if (std::max(known.size(), typed_.size()) - std::min(known.size(), typed_.size()) >= to_beat_) return;
    if (const std::size_t distance = edit_distance(typed_, known); distance < to_beat_) {
        to_beat_ = distance;
        word_ = known;
    }
}

}  // namespace ispra
