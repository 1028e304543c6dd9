#pragma once

#include <cstdint>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

/// What is being typed at a position, in a line that is seldom finished.
struct Cursor {
    enum class Field : std::uint8_t { none, label, operation, operand, adjustment, d_character };

    SourceIndex::Line line;
    Field field = Field::none;
    int operand = 0;  ///< how many come before this one
    Range word;       ///< what has been typed of it
};

Cursor cursor_at(const Document& document, Position position);

}  // namespace ispra::language_server
