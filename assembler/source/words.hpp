#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "assembler/source/card_builder.hpp"
#include "common/machine/machine_type.hpp"

// Finding the fields of Autocoder that does not keep to any columns.
namespace ispra::assembler {

using IsMacro = std::function<bool(std::string_view name)>;

/// The fields of a typed line, as views of it.
struct TypedFields {
    std::string_view sequence;
    std::string_view label;  ///< or a whole comment
    std::string_view operation;
    std::string_view operands;
    std::string_view remark;
    bool doubtful_remark = false;  ///< it may have been meant as an operand
    bool indented_label = false;   ///< it stands one column right of the others, which matters on the 1410

    void put_on(CardBuilder& card) const;
};

/// Reads lines word by word. What a word is depends on the habits of the whole file and on the names in it.
class WordReader {
public:
    /// Studies the lines as far as END. They have one byte to a column, in capitals.
    WordReader(std::span<const std::string_view> lines, MachineType machine, IsMacro is_macro);

    /// Takes the lines in order, since a blank operation continues the statement before.
    TypedFields read(std::string_view line);

    /// Tells it of a line that was read by its columns.
    void pass(std::string_view operation, std::string_view operands);

private:
    struct Word;
    enum class Role : std::uint8_t { label, operation, operands };
    enum class Look : std::uint8_t { prose, unknown_name, one_address, operands };
    enum class Continuing : std::uint8_t { nothing, constants, area, parameters };

    void study_habits(std::span<const std::string_view> lines);
    void study_names(std::span<const std::string_view> lines);
    std::string_view sequence_of(std::string_view line) const;
    Role role_of(const Word& first) const;
    Role role_of_operation_name(const Word& first, bool at_label) const;
    Role role_of_other_name(const Word& first) const;
    bool is_operation_after_label(const Word& word) const;
    bool is_near(const Word& word, std::string_view operation) const;
    Look look_of(std::string_view operands) const;
    bool starts_operands(const Word& word, TypedFields& fields) const;
    void split_remark(std::string_view text, TypedFields& fields) const;

    MachineType machine_;
    IsMacro is_macro_;
    bool numbered_ = false;
    std::optional<int> label_margin_;  ///< the least indent of a label
    bool indents_tell_ = false;        ///< labels stand further left than operations without one
    int operation_indent_ = 0;
    int tabs_before_operands_ = 1;
    int operand_offset_ = 0;  ///< from the start of the operation, where several blanks lead to the operands
    bool single_blanks_ = false;
    bool names_known_ = false;
    std::unordered_set<std::string_view> labels_;
    std::unordered_set<std::string_view> used_;
    Continuing continuing_ = Continuing::nothing;
};

/// Whether a word is an operation. One of five letters may run on into its operands.
bool is_operation_word(std::string_view word, MachineType machine);

/// Whether an operation makes no sense without operands.
bool needs_operand(std::string_view operation, MachineType machine);

}  // namespace ispra::assembler
