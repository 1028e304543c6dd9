#pragma once

#include <stdexcept>
#include <string>

#include "assembler/base/reporter.hpp"
#include "assembler/base/statement.hpp"
#include "assembler/statements/operand_syntax.hpp"

namespace ispra::assembler {

/// Thrown to give up on a statement. The error has already been reported.
class BadStatement : public std::exception {};

/// Gives meaning to the operands and the label on one card, in either language.
class OperandReader {
public:
    OperandReader(const SourceLine& line, char suffix, Reporter& reporter)
        : line_(line), suffix_(suffix), reporter_(reporter) {}

    /// The symbol that a label defines.
    std::string label(std::string_view text) const;

    /// An address that may be a literal, as instructions have.
    Operand address_or_literal(const OperandSyntax& syntax) const;
    Operand address(const OperandSyntax& syntax) const;

    /// An address that may also be rounded up, as ORG has.
    Operand origin(const OperandSyntax& syntax) const;

    /// The operand of DCW or DC.
    Constant constant(const OperandSyntax& syntax) const;

    /// The operand of DSA, in which digits are an address.
    Constant address_constant(const OperandSyntax& syntax) const;

    Address actual_address(std::string_view digits) const;

    /// A number within these bounds. `what` names it in the message if it is not.
    int number(std::string_view digits, int lowest, int highest, std::string_view what) const;

    /// The op character of machine code.
    Op machine_op(std::string_view glyph) const;

    /// Fails if `text` starts as a string does in other languages.
    void refuse_quotation(std::string_view text) const;

    [[noreturn]] void fail(std::string_view where, std::string message, std::string note = {},
                           Flag flag = Flag::statement, Fix fix = {}) const;

    /// Fails because a field of an SPS card is out of its column. `what` is as in "the label".
    [[noreturn]] void fail_on_column(std::string_view what, std::string_view field, int column,
                                     Flag flag = Flag::statement) const;

    void extension(std::string_view where, std::string_view what) const {
        reporter_.extension(span(where), what);
    }

    Span span(std::string_view text) const { return {&line_, text}; }
    const SourceLine& line() const { return line_; }
    const Target& target() const { return line_.target(); }
    Reporter& reporter() const { return reporter_; }

    /// The character that starts `text`, for a message.
    std::string describe(std::string_view text) const;

private:
    void apply_terms(const OperandSyntax& syntax, Operand& operand) const;
    void refuse_terms(const OperandSyntax& syntax, std::string_view what) const;
    std::string symbol(std::string_view name) const;
    Text text(const OperandSyntax& syntax) const;
    Blanks blanks(const OperandSyntax& syntax) const;

    const SourceLine& line_;
    char suffix_;
    Reporter& reporter_;
};

/// Turns a written unit number into a device, and supplies the device that a mnemonic implies.
void apply_device(Instruction& instruction);

}  // namespace ispra::assembler
