#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/language_server/features/document.hpp"

// What an editor paints over the text.
namespace ispra::language_server {

/// All are among the protocol's own, so every theme has colours for them.
inline constexpr std::array<std::string_view, 11> token_types = {
    "comment", "function", "variable",  "keyword",    "type",    "macro",
    "number",  "string",   "parameter", "enumMember", "operator"};
inline constexpr std::array<std::string_view, 1> token_modifiers = {"declaration"};

/// The tokens on the lines of a range, as five numbers each: the lines and the characters since the last one,
/// the length, the type and the modifiers.
std::vector<int> semantic_tokens(const Document& document, Range range);

struct InlayHint {
    Position position;
    std::string text;
};

/// Where each statement lies in storage, and what an instruction became. A hint stands at the end of its
/// line, where it pushes no field out of its column.
std::vector<InlayHint> inlay_hints(const Document& document, Range range);

}  // namespace ispra::language_server
