#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

struct QuickFix {
    std::string title;
    std::vector<TextEdit> edits;
};

/// A diagnostic of the assembler, in the protocol's positions.
struct Problem {
    struct Note {
        std::string message;
        std::optional<Location> where;
    };

    Range range;
    assembler::Severity severity;
    std::optional<assembler::Warning> warning;
    std::string message;
    std::vector<Note> notes;
    std::vector<QuickFix> fixes;
};

std::vector<Problem> problems(const Document& document);

}  // namespace ispra::language_server
