#include "common/text/shell.hpp"

#include <algorithm>
#include <cctype>

namespace ispra {

std::string shell_word(std::string_view text) {
    const auto is_plain = [](char glyph) {
        return std::isalnum(static_cast<unsigned char>(glyph)) != 0 ||
               std::string_view("+,-./:=@_").find(glyph) != std::string_view::npos;
    };
    if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
    std::string quoted;
    for (const char glyph : text) quoted += glyph == '\'' ? R"('\'')" : std::string(1, glyph);
    return '\'' + quoted + '\'';
}

}  // namespace ispra
