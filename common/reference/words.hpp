#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

namespace ispra::reference {

/// The pieces of `text` that lie between any of the `separators`, leaving out empty ones.
inline std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        if (end > 0) pieces.push_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pieces;
}

}  // namespace ispra::reference
