#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

struct Completion {
    /// The values are the protocol's.
    enum class Kind : std::uint8_t { function = 3, variable = 6, module = 9, value = 12, keyword = 14 };

    std::string text;
    std::string detail;
    Kind kind;
};

struct Completions {
    Range replaced;
    std::vector<Completion> choices;  ///< the likeliest first; the editor narrows them down
};

/// What may be written in the field at a position.
Completions completions(const Document& document, Position position);

}  // namespace ispra::language_server
