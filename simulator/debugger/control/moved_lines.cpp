#include "simulator/debugger/control/moved_lines.hpp"

#include <algorithm>
#include <cstdlib>

#include <fmt/format.h>

#include "common/text/strings.hpp"
#include "simulator/debugger/control/arguments.hpp"

namespace ispra::simulator::debugger {
namespace {

/// How far to either side of a line its neighbours are compared.
constexpr int reach_of_neighbours = 20;

/// Of the lines that read like `from[place]`, the one whose neighbours are most like its own.
template <typename Lines>
std::optional<int> most_alike(const Lines& from, int place, const Lines& to) {
    const auto run_of_equals = [&](int candidate, int direction) {
        int length = 0;
        for (int one = place + direction, other = candidate + direction;
             length < reach_of_neighbours && std::min(one, other) >= 0 && one < std::ssize(from) &&
             other < std::ssize(to) && from[one].text == to[other].text;
             one += direction, other += direction)
            ++length;
        return length;
    };
    std::optional<int> best;
    std::pair<int, int> best_likeness;
    for (int at = 0; at < std::ssize(to); ++at) {
        if (to[at].text != from[place].text) continue;
        const std::pair likeness{run_of_equals(at, -1) + run_of_equals(at, 1), -std::abs(at - place)};
        if (best && likeness <= best_likeness) continue;
        best = at;
        best_likeness = likeness;
    }
    return best;
}

}  // namespace

MovedLines::MovedLines(const SymbolMap& before, const SymbolMap& after)
    : before_(written_lines(before)), after_(written_lines(after)) {}

/// What a macro generates counts as part of the line that called it. Page and line numbers do not count.
std::vector<MovedLines::Line> MovedLines::written_lines(const SymbolMap& map) {
    std::vector<Line> lines;
    for (const SymbolMap::Line& line : map.lines) {
        if (!line.generated || lines.empty()) {
            const std::string_view text = line.text;
            const std::size_t margin =
                std::min({text.find_first_not_of(" 0123456789"), text.size(), std::size_t{5}});
            lines.push_back({line.number, trim(text.substr(margin)), false});
        }
        lines.back().takes_storage = lines.back().takes_storage || line.length > 0;
    }
    return lines;
}

std::optional<int> MovedLines::number_after(int number) const {
    const auto old = std::ranges::find_if(
        before_, [&](const Line& line) { return line.number >= number && line.takes_storage; });
    if (old == before_.end()) return std::nullopt;
    const int place = static_cast<int>(old - before_.begin());
    std::optional<int> found = unchanged(place);
    if (!found) found = rewritten(place);
    if (!found || !after_[*found].takes_storage) return std::nullopt;
    return after_[*found].number;
}

/// The two lines must choose each other, or a deleted line would be taken for its twin elsewhere.
std::optional<int> MovedLines::unchanged(int place) const {
    const auto found = most_alike(before_, place, after_);
    return found && most_alike(after_, *found, before_) == place ? found : std::nullopt;
}

/// A line was rewritten where it stood if the unchanged lines around it are as far apart as they were.
std::optional<int> MovedLines::rewritten(int place) const {
    const auto shift_of_neighbour = [&](int direction) -> std::optional<int> {
        for (int at = place + direction; std::abs(at - place) <= reach_of_neighbours; at += direction) {
            if (at < 0) return 0;
            if (at == std::ssize(before_)) return static_cast<int>(std::ssize(after_) - at);
            if (const auto found = unchanged(at)) return *found - at;
        }
        return std::nullopt;
    };
    const auto shift = shift_of_neighbour(-1);
    if (!shift || shift != shift_of_neighbour(1)) return std::nullopt;
    return place + *shift;
}

std::string MovedLines::renumbered(std::string_view typed) const {
    std::string text;
    for (std::size_t at = 0; at < typed.size();) {
        const char glyph = typed[at];
        const bool opens_text = glyph == '"' || glyph == '\'' || glyph == '@';
        std::size_t end = at + 1;
        if (opens_text) end = std::min(typed.find(glyph, end), typed.size() - 1) + 1;
        if (glyph == ':') end = std::min(typed.find_first_not_of("0123456789", end), typed.size());
        const std::string_view piece = typed.substr(at, end - at);
        at = end;
        const auto line = glyph == ':' ? parse_number(piece.substr(1)) : std::nullopt;
        if (!line) {
            text += piece;
        } else if (const auto moved = number_after(static_cast<int>(*line))) {
            text += fmt::format(":{}", *moved);
        } else {
            throw CommandError(0, fmt::format("what was line {} is no longer in the source", *line));
        }
    }
    return text;
}

}  // namespace ispra::simulator::debugger
