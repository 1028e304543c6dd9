#pragma once

#include <span>
#include <string_view>
#include <unordered_set>

#include "assembler/source/card_builder.hpp"

// Finding the fields of SPS that does not keep to any columns.
namespace ispra::assembler {

/// What the words of a line leave open.
enum class SpsDoubt : std::uint8_t {
    none,
    d_character_or_remark,  ///< one blank parts the remark from the d-character, which may be its first word
    operand_or_remark,      ///< the remark looks like an operand
    short_constant,         ///< the text is shorter than its count, so blanks have been lost somewhere
};

/// Reads lines word by word. They have one byte to a column, in capitals.
class SpsWordReader {
public:
    /// Learns the labels, and whether the lines are numbered.
    explicit SpsWordReader(std::span<const std::string_view> lines);

    SpsDoubt read(std::string_view line, CardBuilder& card) const;

private:
    struct Head;
    class Operands;

    Head head_of(std::string_view line) const;
    bool is_label(std::string_view word, std::string_view rest) const;
    bool is_address(std::string_view word) const;

    bool numbered_ = false;
    std::unordered_set<std::string_view> labels_;
};

/// 1 if a line's operation has three letters and one blank or tab parts it from its operand, -1 if they
/// touch, and otherwise 0.
int sps_spacing(std::string_view line);

/// Whether a line defines a constant as only SPS does: with a count, and an asterisk for its place.
bool is_sps_constant(std::string_view line);

}  // namespace ispra::assembler
