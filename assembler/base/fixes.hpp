#pragma once

#include <initializer_list>
#include <span>
#include <string_view>

#include "assembler/base/statement.hpp"

// The fixes that diagnostics carry. Each has no edits if it cannot be made, as in a line that a macro
// generated.
namespace ispra::assembler {

/// Puts another word in place of one, and keeps the later fields in their columns.
Fix respelling(Span word, std::string_view spelling, Language language);

struct Placement {
    std::string_view text;  ///< a view of the card; passed over if it is empty
    int column;
};

/// Changes the blanks before some parts of a card, given from left to right. What follows the last goes with
/// it.
Fix placing(const SourceLine& line, std::initializer_list<Placement> parts);

/// Moves one field, and with it the rest of the line unless that is in its columns already.
Fix moving(Span field, int column, Language language);

/// Puts the label, the operation and the operands of an Autocoder statement in their columns.
Fix aligning(const SourceLine& line, std::string_view label, std::string_view operation);

/// Gives an operand to a statement that has none.
Fix supplying_operand(const Statement& statement, std::string_view operand);

/// Adds END after the last line of the source.
Fix ending(const SourceLine& last, std::span<const Statement> statements, Language language);

}  // namespace ispra::assembler
