#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

/// The label at a position, if there is one. Throws Refusal if it cannot be renamed.
std::optional<Range> prepare_rename(const Document& document, Position position);

/// The edits that give that label another name, with the fields after it kept in their columns. Throws
/// Refusal unless the source then assembles to the same program.
std::vector<TextEdit> rename_label(const Document& document, Position position, std::string_view name);

}  // namespace ispra::language_server
