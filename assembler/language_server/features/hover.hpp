#pragma once

#include <optional>
#include <string>

#include "assembler/language_server/features/document.hpp"
#include "assembler/language_server/features/markup.hpp"

namespace ispra::language_server {

struct Hover {
    std::string text;
    Range range;
};

/// Explains an operation, a d-character, a label or a macro call.
std::optional<Hover> hover(const Document& document, Position position, MarkupKind kind);

}  // namespace ispra::language_server
