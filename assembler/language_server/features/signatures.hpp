#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/language_server/features/document.hpp"

namespace ispra::language_server {

/// One way to write a statement.
struct Signature {
    /// Part of the text, which is all ASCII.
    struct Operand {
        std::size_t start;
        std::size_t length;
    };

    std::string text;  ///< "BCE I,B,d"
    std::string_view meaning;
    std::vector<Operand> operands;
};

struct SignatureHelp {
    std::vector<Signature> signatures;
    std::size_t active = 0;
    std::size_t operand = 0;
};

/// The forms of the statement whose operands are being typed.
std::optional<SignatureHelp> signature_help(const Document& document, Position position);

}  // namespace ispra::language_server
