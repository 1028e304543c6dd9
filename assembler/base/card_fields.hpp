#pragma once

#include <optional>
#include <string_view>

#include "assembler/base/source_line.hpp"

namespace ispra::assembler {

// Where an Autocoder card has its fields.
inline constexpr int label_column = 6;
inline constexpr int indented_label_column = 7;  ///< a 1410 label here names the left end of a field
inline constexpr int global_label_column =
    12;  ///< an asterisk here is for Van Snyder's linker, and is ignored
inline constexpr int operation_column = 16;
inline constexpr int operand_column = 21;
inline constexpr int usual_remark_column = 40;
inline constexpr int last_operand_column = 72;
inline constexpr int identification_column = 76;

// Where an SPS card has its fields. An operand is six columns of address, a sign, three digits and an index.
namespace sps {
inline constexpr int count_column = 6;
inline constexpr int label_column = 8;
inline constexpr int operation_column = 14;
inline constexpr int a_column = 17;
inline constexpr int constant_sign_column = 23;
inline constexpr int constant_column = 24;
inline constexpr int b_column = 28;
inline constexpr int d_column = 39;
inline constexpr int address_width = 6;
inline constexpr int operand_width = 11;
}  // namespace sps

/// A field that was found away from its columns.
struct Misplacement {
    std::string_view text;
    std::string_view what;  ///< as in "the operation"
    int column;             ///< where it belongs
};

/// A card, cut into views of its fields.
struct Fields {
    enum class Kind : std::uint8_t { blank, comment, statement, machine_code };

    const SourceLine* line = nullptr;
    Kind kind = Kind::blank;
    std::string_view label;
    std::string_view operation;  ///< for machine code, the op character and any d-character
    std::string_view operands;   ///< with the remark and the blanks after it

    /// If set, the fields are a guess that serves to keep further errors away.
    std::optional<Misplacement> misplaced;

    bool is_statement() const { return kind >= Kind::statement; }
    Span span(std::string_view text) const { return {line, text}; }

    bool has_indented_label() const {
        return line->is_for_1410() && !label.empty() && span(label).column() == indented_label_column;
    }

    /// Whether columns 76-80 matter, and so the operands are only words for people to read.
    bool has_identification() const {
        return operation == "JOB" || (operation == "RESEQ" && line->is_for_1410());
    }

    /// The language of the next line, if this one is ENT. The 1410 has only Autocoder.
    std::optional<Language> language_entered() const {
        if (operation != "ENT" || line->is_for_1410()) return std::nullopt;
        return first_word(operands) == "SPS" ? Language::sps : Language::autocoder;
    }
};

/// Columns 6-15, without the first if they hold only a label that the 1410 lets start in the second.
constexpr std::string_view label_field(std::string_view columns, MachineType machine) {
    const bool is_indented = machine == MachineType::ibm1410 && columns[0] == ' ' && columns[1] != ' ' &&
                             strip(columns) == first_word(columns);
    return columns.substr(is_indented ? 1 : 0);
}

/// The operand of EQU that stands for the next free position.
constexpr std::string_view next_position(MachineType machine) {
    return machine == MachineType::ibm1401 ? "*&1" : "*";
}

/// Whether `text` starts with what ends the operands: two blanks, a tab, or nothing more.
constexpr bool at_remark(std::string_view text) {
    return text.empty() || text[0] == '\t' || (text[0] == ' ' && (text.size() == 1 || is_space(text[1])));
}

/// The length of the text between delimiters that starts `operand`, with any sign before it; 0 if there is
/// none.
std::size_t text_length(std::string_view operand);

/// The operands without the remark, for text that is not yet fit to parse.
std::string_view without_remark(std::string_view operands);

}  // namespace ispra::assembler
