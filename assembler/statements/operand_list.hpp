#pragma once

#include "assembler/statements/operand_reader.hpp"

namespace ispra::assembler {

/// Walks through the operand field of an Autocoder card.
class OperandList {
public:
    OperandList(std::string_view field, const OperandReader& reader);

    /// Whether only a remark is left.
    bool at_end() const { return at_remark(rest_); }
    std::string_view rest() const { return rest_; }

    OperandSyntax operand();

    /// Likewise, but a text ends where the next operand starts with an at sign.
    OperandSyntax operand_before_text();

    /// Takes an x-control field, if one is next.
    std::optional<Operand> x_control();

    /// Takes a comma, if one is next.
    bool comma();
    void skip_blanks();

    /// Takes the characters up to the next comma or blank.
    std::string_view word();

    /// Takes the next character, whatever it is, as the last of the operands.
    std::string_view d_character();

    /// Fails with `message` if there are no operands.
    void require(std::string_view message) const;

    /// Fails unless only a remark is left.
    void finish() const;

private:
    const OperandReader& reader_;
    std::string_view rest_;
};

}  // namespace ispra::assembler
