#pragma once

#include <string>
#include <vector>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

struct Formatting {
    std::vector<TextEdit> edits;
    std::string warning;  ///< about what does not fit the columns; usually empty
};

/// Sets a document out in card columns. Throws Refusal if that cannot be done safely.
Formatting formatting(const Document& document);

}  // namespace ispra::language_server
