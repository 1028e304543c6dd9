#include "common/characters/operand_columns.hpp"

#include <algorithm>
#include <optional>

#include "common/text/strings.hpp"

namespace ispra {
namespace {

/// An SPS constant starts in column 24, and a d-character stands in column 39.
std::optional<OperandColumns> sps_operands(std::string_view line) {
    const auto count = parse_number(trim(line.substr(5, 2)));
    if (!count || line[13] == ' ') return std::nullopt;
    if (line[7] == '*') return OperandColumns{};
    if (to_upper(line.substr(13, 2)) != "DC") return OperandColumns{38, 39};
    return OperandColumns{23, 23 + std::min<std::size_t>(*count, 32), true};
}

}  // namespace

OperandColumns operand_columns(std::string_view line) {
    constexpr std::size_t operand_field = 20;
    line = line.substr(0, 72);
    const std::size_t begin = line.find_first_not_of(" \t", operand_field);
    if (begin == std::string_view::npos || line[5] == '*' || line[line.find_first_not_of(" \t")] == '*')
        return {};
    if (const auto operands = sps_operands(line)) return *operands;
    if (begin > operand_field + 1 || to_upper(line.substr(15, 4)) == "JOB ") return {};

    // A remark follows two blanks or a tab, though not within a literal.
    const auto gap_from = [&](std::size_t at) {
        return std::min({line.find("  ", at), line.find('\t', at), trim_right(line).size()});
    };
    const bool has_literal = line.find('@', begin) < gap_from(begin);
    return {begin, gap_from(has_literal ? line.rfind('@') : begin)};
}

}  // namespace ispra
