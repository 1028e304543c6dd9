#include "common/recognition/text_signs.hpp"

#include <set>

#include "common/cards/marker_cards.hpp"
#include "common/ibm1410/mnemonics.hpp"
#include "common/machine/operations.hpp"
#include "common/object/memory_cards.hpp"
#include "common/recognition/recognition.hpp"
#include "common/text/strings.hpp"

namespace ispra::signs {
namespace {

std::string_view columns(std::string_view line, std::size_t first, std::size_t count) {
    return line.substr(std::min(first - 1, line.size()), count);
}

bool is_operation(std::string_view word) {
    return find_mnemonic(word) != nullptr ||
           is_among(word, {"JOB", "CTL", "ORG", "EQU", "DCW", "DC", "DS", "DSA", "DA", "END"});
}

bool is_only_the_1410s(std::string_view word) {
    return !is_operation(word) && ibm1410::find_mnemonic(word) != nullptr;
}

bool is_statement_in_columns(std::string_view line) {
    const auto word = [&](std::size_t first, std::size_t count) {
        return to_upper(trim_right(columns(line, first, count)));
    };
    const bool autocoder = columns(line, 15, 1) == " " && columns(line, 16, 1) != " " &&
                           (is_operation(word(16, 5)) || is_only_the_1410s(word(16, 5)));
    const bool sps = columns(line, 6, 2).find_first_not_of(" 0123456789") == std::string_view::npos &&
                     columns(line, 1, 1) != "," && is_operation(word(14, 3));
    return autocoder || sps || columns(line, 6, 1) == "*";
}

/// The first words after the marks of quoted mail, and after any line number or SPS count.
std::vector<std::string> statement_words(std::string_view line) {
    return first_words(line.substr(std::min(line.find_first_not_of("0123456789> \t"), line.size())));
}

/// In SPS an operation of three letters touches its operand. Empty if the word has none.
std::string operation_in(const std::string& word) {
    if (is_operation(word)) return word;
    const std::string start = word.substr(0, 3);
    return word.size() > start.size() && is_operation(start) ? start : "";
}

/// The operation that is a line's first or second word, `*` for a comment, or nothing.
std::string operation_by_words(std::string_view line) {
    const std::vector<std::string> words = statement_words(line);
    if (words.empty()) return "";
    if (words[0].starts_with('*')) return "*";
    const bool labelled = words.size() > 1 && !is_operation(words[0]) &&
                          (is_operation(words[1]) || operation_in(words[0]).empty());
    return operation_in(words[labelled ? 1 : 0]);
}

/// The same with the 1410's mnemonics too, some of which are likely labels: a 1401 operation after one wins.
std::string operation_of_either_machine(std::string_view line) {
    const std::vector<std::string> words = statement_words(line);
    if (words.size() > 1 && !is_operation(words[0]) && words[0][0] != '*' && is_only_the_1410s(words[1]))
        return words[1];
    const bool is_first = !words.empty() && is_only_the_1410s(words[0]);
    return is_first && (words.size() == 1 || !is_operation(words[1])) ? words[0] : operation_by_words(line);
}

bool starts_with_no_statement(const Lines& lines) {
    std::size_t filled = 0;
    for (const std::string& line : lines) {
        if (trim(line).empty()) continue;
        if (is_statement_in_columns(line) || !operation_by_words(line).empty()) return false;
        if (++filled == lines_that_rule_out) break;
    }
    return true;
}

/// In any other layout an operation is among the first words, after a number and a label at most. Data can
/// look so too, but it does not have several operations with one of the assembler's own among them.
bool is_source_in_free_form(const Lines& lines, std::ptrdiff_t filled) {
    std::ptrdiff_t statements = 0;
    std::set<std::string> operations;
    for (const std::string& line : lines) {
        const std::string operation = operation_of_either_machine(line);
        if (operation.empty()) continue;
        ++statements;
        if (operation != "*") operations.insert(operation);
    }
    const auto is_directive = [](const std::string& word) {
        return is_among(word, {"END", "ORG", "DCW", "CTL"});
    };
    return statements * 3 > filled * 2 && operations.size() >= 2 &&
           std::ranges::any_of(operations, is_directive);
}

}  // namespace

std::vector<std::string> first_words(std::string_view line) {
    std::vector<std::string> words;
    for (std::size_t at = 0;
         words.size() < 4 && (at = line.find_first_not_of(" \t", at)) != std::string_view::npos;) {
        const std::size_t end = line.find_first_of(" \t", at);
        words.push_back(to_upper(line.substr(at, end - at)));
        at = end;
    }
    return words;
}

/// A loadable tape starts with a word mark, and has several in its first record.
bool is_text_tape(const Lines& lines) {
    const std::string_view first = lines[0];
    return !first.empty() && !first.starts_with("~raw") && is_among(first.substr(0, 1), {"~", "=", "v"}) &&
           std::ranges::count(first, first[0]) >= 3 && first.find_first_not_of(first[0]) == 1;
}

/// Data cards may follow the END statement.
bool is_source(const Lines& all_lines) {
    if (starts_with_no_statement(all_lines)) return false;
    const auto is_end = [](const std::string& line) {
        const std::vector<std::string> words = statement_words(line);
        return (!words.empty() && words[0] == "END") || to_upper(columns(line, 14, 3)) == "END";
    };
    const auto end = std::find_if(all_lines.begin() + 1, all_lines.end(), is_end);
    const Lines lines(all_lines.begin(), end == all_lines.end() ? end : end + 1);
    const auto filled =
        std::ranges::count_if(lines, [](const std::string& line) { return !trim(line).empty(); });
    return std::ranges::count_if(lines, is_statement_in_columns) * 3 > filled * 2 ||
           is_source_in_free_form(lines, filled);
}

std::optional<MachineType> machine_of_source(const Lines& lines) {
    int for_1410 = 0;
    for (const std::string& line : lines) {
        const std::string in_columns = to_upper(trim_right(columns(line, 16, 5)));
        const bool has_columns = columns(line, 15, 1) == " " && columns(line, 6, 1) != "*" &&
                                 statement_words(columns(line, 1, 15)).size() < 2;
        const std::string operation =
            has_columns && is_only_the_1410s(in_columns) ? in_columns : operation_of_either_machine(line);
        if (is_only_the_1410s(operation)) ++for_1410;
        if (find_mnemonic(operation) != nullptr && ibm1410::find_mnemonic(operation) == nullptr) --for_1410;
    }
    if (for_1410 == 0) return std::nullopt;
    return for_1410 > 0 ? MachineType::ibm1410 : MachineType::ibm1401;
}

/// A control card is a few control characters, and a program or memory cards follow it.
bool is_job(const Lines& lines) {
    if (is_patch_card(lines[0]) || std::ranges::any_of(lines, is_last_card_marker)) return true;
    const std::string control = to_upper(lines[0].substr(0, lines[0].find_first_of(" \t")));
    if (lines.size() < 2 || control.find_first_not_of("ABCDEFGHKLTU0123456789&+*$=#") != std::string::npos)
        return false;
    return control.find_first_of("=#") != std::string::npos ? lines[1].starts_with("~raw")
                                                            : lines[1].starts_with(",0");
}

/// Channels with commas between them, after any count of lines in brackets.
bool is_carriage_tape(const Lines& lines) {
    return std::ranges::any_of(lines, [](const std::string& line) { return line.starts_with('('); }) &&
           std::ranges::all_of(lines, [](const std::string& line) {
               return line.find_first_not_of("0123456789(), \t") == std::string::npos;
           });
}

/// They start with their marker, or else there are enough of them for the smallest machine.
bool is_memory_deck(const Lines& lines) {
    constexpr std::size_t fewest = 18;
    if (!lines[0].starts_with("~raw")) return false;
    const auto card_of = [](const std::string& line) { return DeckLine{line, Charset::pierce_a, {}}.card(); };
    try {
        return card_of(lines[0]) == memory_marker() ||
               (lines.size() >= fewest &&
                std::all_of(lines.begin(), lines.begin() + fewest,
                            [&](const std::string& line) { return is_memory_card(card_of(line)); }));
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace ispra::signs
