#pragma once

#include <optional>

#include "assembler/base/vocabulary.hpp"
#include "assembler/statements/operand_list.hpp"

namespace ispra::assembler {

/// Turns cards into statements, one at a time and in order. A card with an error gives a Faulty statement.
class Parser {
public:
    explicit Parser(Reporter& reporter) : reporter_(reporter) {}

    /// Any Autocoder statement but a macro call, CALL or INCLD. An unknown operation is reported here.
    Statement autocoder(const Fields& fields);

    /// Empty for a blank card.
    std::optional<Statement> sps(const SourceLine& line);

    /// A statement whose error has been reported elsewhere.
    Statement faulty(const Fields& fields);

private:
    template <typename ParseBody>
    Statement statement(const Fields& fields, const ParseBody& parse_body);

    Statement::Body autocoder_body(const Fields& fields, OperandList& operands, const OperandReader& reader);
    Statement::Body continuation(const Fields& fields, OperandList& operands, const OperandReader& reader);
    Statement::Body control(Directive directive, OperandList& operands, const OperandReader& reader);
    Statement::Body declarative(Directive directive, std::string_view name, OperandList& operands,
                                const OperandReader& reader);

    Reporter& reporter_;
    char suffix_ = ' ';
    std::optional<Op> last_op_;           ///< what CHAIN repeats
    std::optional<Directive> continued_;  ///< what a blank operation repeats
    int record_length_ = 0;               ///< of the latest DA
    bool lost_ = false;  ///< after an unknown operation there is no telling what is continued
};

/// The size that a code on a CTL card stands for. Empty for a blank.
std::optional<int> storage_size_coded(std::string_view code, const OperandReader& reader);

[[noreturn]] void fail_on_operation(std::string_view operation, const OperandReader& reader,
                                    Language language);

/// A faulty END still ends the program.
inline bool is_end(const Statement& statement) { return statement.operation_text == "END"; }

}  // namespace ispra::assembler
