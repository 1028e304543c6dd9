#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "assembler/base/card_fields.hpp"
#include "assembler/base/reporter.hpp"

namespace ispra::assembler {

struct FormattedLine {
    std::string text;
    /// The fields that were read, apart from their columns. Empty if they were only a guess.
    std::optional<std::string> meaning;
};

/// Sets out one line in the columns of its language, and warns of what does not fit them. `typed` is all of
/// its text.
FormattedLine format_line(const Fields& fields, Language language, std::string_view typed,
                          Reporter& reporter);

}  // namespace ispra::assembler
