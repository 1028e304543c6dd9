#include "common/characters/operand_columns.hpp"

#include <algorithm>
#include <cctype>
#include <optional>

#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::size_t operand_field = 20;
constexpr std::size_t statement_width = 72;
constexpr std::size_t longest_sps_text = 32;

bool is_blank_at(std::string_view line, std::size_t at) { return at >= line.size() || line[at] == ' '; }

bool is_digit_at(std::string_view text, std::size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

/// Autocoder that has moved can have a word in column 14 too, but then not its operands from column 17.
bool is_sps_instruction(std::string_view line) {
    const bool has_no_count = line.find_first_not_of("0123456789 ") >= 7 && line.substr(5, 2) == "  ";
    const bool starts_in_column = line[7] != ' ' || line[12] == ' ';
    return has_no_count && starts_in_column && (line[16] != ' ' || line[18] == ' ') &&
           line.substr(16, 6).find('@') == std::string_view::npos;
}

/// An SPS constant starts in column 24, and a d-character stands in column 39.
std::optional<OperandColumns> sps_operands(std::string_view line) {
    if (line.size() <= operand_field || line[13] == ' ') return std::nullopt;
    const auto count = parse_number(trim(line.substr(5, 2)));
    if (!count && !is_sps_instruction(line)) return std::nullopt;
    if (!count || to_upper(line.substr(13, 2)) != "DC") return OperandColumns{38, 39};
    return OperandColumns{23, 23 + std::min<std::size_t>(*count, longest_sps_text), true};
}

/// A remark follows two blanks or a tab, though not within a literal.
OperandColumns up_to_remark(std::string_view line, std::size_t begin) {
    const auto gap_from = [&](std::size_t at) {
        return std::min({line.find("  ", at), line.find('\t', at), trim_right(line).size()});
    };
    const std::size_t opening = line.find('@', begin);
    if (opening >= gap_from(begin)) return {begin, gap_from(begin)};
    const std::size_t closing = line.rfind('@', statement_width - 1);
    return {begin,
            gap_from(closing > opening && closing != std::string_view::npos ? closing : line.rfind('@'))};
}

bool is_in_autocoder_columns(std::string_view line) {
    const std::string_view head = line.substr(0, operand_field);
    return head.size() > 15 && head.find('\t') == std::string_view::npos && head[14] == ' ' &&
           head[15] != ' ' && trim_right(head.substr(5, 10)).find(' ') == std::string_view::npos &&
           trim_right(head.substr(15)).find(' ') == std::string_view::npos &&
           (head[5] != ' ' || head.substr(0, 5).find_first_not_of("0123456789 ") == std::string_view::npos);
}

/// Whether a word has what operands have and labels, operations and prose do not.
bool looks_like_operands(std::string_view word, std::string_view rest) {
    if (word.size() == 1) {
        return std::isalnum(static_cast<unsigned char>(word[0])) == 0 &&
               (word[0] == '@' || !rest.starts_with(' ') || is_blank_at(rest, 1));
    }
    const std::size_t size_sign = word.find_first_of("#=");
    return word[0] == '@' || word[0] == '\'' || word.find(',') < word.size() - 1 ||
           ((word[0] == '%' || word[0] == '(') && is_digit_at(word, 2)) ||
           (size_sign != std::string_view::npos && is_digit_at(word, size_sign + 1));
}

/// `at` is where the label or the operation starts.
OperandColumns operands_by_words(std::string_view line, std::size_t at) {
    constexpr int most_words = 5;  // a label, an operation, and the three operands of SPS
    std::string before;
    for (int count = 0; count < most_words && at < line.size(); ++count) {
        const std::size_t end = std::min(line.find_first_of(" \t", at), line.size());
        const std::string word = to_upper(line.substr(at, end - at));
        const std::size_t next = std::min(line.find_first_not_of(" \t", end), line.size());
        if (word == "JOB" && count == 0) break;
        if (before + word == "DCW*" || before + word == "DC*" || word == "DCW*")
            return {next, next + longest_sps_text, true};
        if (looks_like_operands(word, line.substr(end))) return up_to_remark(line, at);
        before = word;
        at = next;
    }
    return {};
}

}  // namespace

OperandColumns operand_columns(std::string_view line) {
    const std::size_t start = line.find_first_not_of("0123456789> \t");
    if (start == std::string_view::npos || line[start] == '*' || (line.size() > 5 && line[5] == '*'))
        return {};
    if (const auto operands = sps_operands(line)) return *operands;
    if (!is_in_autocoder_columns(line)) return operands_by_words(line, start);
    const std::size_t begin = line.find_first_not_of(" \t", operand_field);
    if (begin > operand_field + 1 || to_upper(line.substr(15, 4)) == "JOB ") return {};
    return up_to_remark(line, begin);
}

}  // namespace ispra
