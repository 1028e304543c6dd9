#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

/// A label with the lines that go with it: the instructions as far as the next label, or the fields of an
/// area.
struct Heading {
    /// The values are the protocol's.
    enum class Kind : std::uint8_t { field = 8, function = 12, variable = 13, constant = 14, array = 18 };

    std::string name;
    std::string detail;
    Kind kind;
    Range range;
    Range name_range;
    std::vector<Heading> children;
};

std::vector<Heading> outline(const Document& document);

struct Fold {
    int first_line;  ///< from 0
    int last_line;
    bool is_comment;
};

/// Runs of comments, and what each heading spans.
std::vector<Fold> folds(const Document& document);

}  // namespace ispra::language_server
