#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "assembler/base/options.hpp"
#include "common/machine/symbol_map.hpp"

namespace ispra::assembler {

/// What stands where in a source, for editors and formatters. It covers every line of the main source,
/// however faulty. Only addresses and expansions depend on the assembly's having got that far.
struct SourceIndex {
    /// Part of a line as it was typed. Columns count code points from 1, and a tab is one.
    struct Range {
        int line = 0;
        int column = 0;
        int length = 0;

        bool empty() const { return length == 0; }
        bool operator==(const Range&) const = default;
    };

    struct Token {
        enum class Kind : std::uint8_t {
            sequence,     ///< the page and line number
            comment,      ///< a whole line
            count,        ///< of an SPS card
            label,        ///< a name where it is defined
            instruction,  ///< a mnemonic, or machine code
            directive,
            macro,   ///< any other operation, or the routine of CALL or INCLD
            symbol,  ///< a name where it is used
            number,
            text,  ///< a constant with its delimiters, or the title of JOB
            device,
            asterisk,
            index_register,
            d_character,
            keyword,  ///< a word with a fixed meaning, such as an option of DA
            punctuation,
            remark,
            identification,
            unknown,
        };

        Kind kind = Kind::unknown;
        Range range;
        std::optional<std::size_t> symbol;  ///< in `symbols`
    };

    struct Line {
        enum class Kind : std::uint8_t { blank, comment, statement, after_end };

        Kind kind = Kind::blank;
        Language language = Language::autocoder;

        // The fields of a statement, without the blanks around them. Any may be empty.
        Range label;
        Range operation;
        Range operands;
        Range remark;

        std::vector<Token> tokens;  ///< from left to right, with no overlap

        std::optional<Address> address;  ///< the first position that the line, or its expansion, takes
        int length = 0;                  ///< how many it takes
        Characters code;                 ///< of its own instruction or address constant

        bool by_words = false;         ///< its fields were found by their order, and not by their columns
        char suffix = ' ';             ///< what SFX adds to the names on it
        bool is_machine_code = false;  ///< its operation is an op character, and no mnemonic
    };

    struct Occurrence {
        Range range;
        bool generated = false;  ///< the name is written in a macro, and `range` is the operation of the call

        bool operator==(const Occurrence&) const = default;
    };

    struct Symbol {
        std::string name;                     ///< in capitals, with any suffix
        std::vector<Occurrence> definitions;  ///< exactly one in a sound program
        std::vector<Occurrence> uses;

        SymbolMap::Kind kind = SymbolMap::Kind::equate;
        std::optional<Address> address;  ///< empty for a device, or after an error
        Index index = Index::none;
        int length = 0;
    };

    /// A line that brought others into the program: a macro call, CALL or INCLD.
    struct Call {
        Range operation;
        std::string file;                    ///< of the macro or routine; empty if none was read
        std::vector<std::string> expansion;  ///< in card columns, with nested calls expanded too
    };

    int first_line = 1;
    std::vector<Line> lines;      ///< line N is at N - first_line
    std::vector<Symbol> symbols;  ///< those that are used but not defined too
    std::vector<Call> calls;      ///< in source order

    int shift = 0;      ///< how far right of their card columns the fields stand
    int tab_width = 0;  ///< 0 if tabs only separate the fields

    /// The token that covers a column, or else one that ends just before it, as at a cursor. Null if none
    /// does.
    const Token* token_at(int line, int column) const;
};

}  // namespace ispra::assembler
