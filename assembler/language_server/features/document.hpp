#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assembler/assemble.hpp"
#include "assembler/base/source_line.hpp"
#include "assembler/language_server/features/text.hpp"
#include "common/reference/reference.hpp"

namespace ispra::language_server {

using SourceIndex = assembler::SourceIndex;
using TokenKind = SourceIndex::Token::Kind;

/// A range of a file, which goes by the name that the assembler has for it.
struct Location {
    std::string file;
    Range range;
};

/// An open source with its latest assembly, from which every question about it is answered.
struct Document {
    std::string name;
    Text text;
    assembler::Options options;
    assembler::Assembly assembly;
    bool is_macro =
        false;  ///< its statements are only models, which have no addresses and no faults of their own
    std::vector<std::string> macros_at_hand;  ///< the names of the open macros that it could call

    const SourceIndex& index() const { return assembly.index; }

    /// A line past the last one is blank, and laid out as that one is.
    SourceIndex::Line line(int number) const;
    assembler::TextLayout layout(const SourceIndex::Line& of) const;

    /// Null if there is none. A name or an operation is preferred to the sign that follows it.
    const SourceIndex::Token* token_at(Position position) const;
    const SourceIndex::Symbol* symbol_at(Position position) const;
    const SourceIndex::Call* call_on(int number) const;

    Range range(const SourceIndex::Range& part) const {
        return text.range(part.line, part.column, part.length);
    }
    std::string written(const SourceIndex::Range& part) const;

    /// In capitals.
    std::string operation(const SourceIndex::Line& of) const;

    /// What the reference says of the operation of a line.
    std::optional<reference::Topic> topic(const SourceIndex::Line& of) const;
};

/// "asm1401" or "asm1410".
std::string assembler_for(MachineType machine);

/// "constant at 425, 5 positions".
std::string describe(const SourceIndex::Symbol& symbol);

}  // namespace ispra::language_server
