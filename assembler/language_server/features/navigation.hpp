#pragma once

#include <vector>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

/// Where a label is defined, or the file of a macro.
std::vector<Location> definitions(const Document& document, Position position);

struct Mention {
    Range range;
    bool defines = false;
};

/// Every place that has the label at a position, or calls the macro there, in source order.
std::vector<Mention> mentions(const Document& document, Position position);

}  // namespace ispra::language_server
