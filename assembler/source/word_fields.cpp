#include "assembler/source/word_fields.hpp"

#include <algorithm>
#include <map>

#include "assembler/base/vocabulary.hpp"

namespace ispra::assembler {
namespace {

constexpr std::size_t operation_width = operand_column - operation_column;
constexpr std::size_t operand_width = last_operand_column - operand_column + 1;

/// A word, and the white space that leads to it.
struct Word {
    std::string_view gap;
    std::string_view text;

    explicit Word(std::string_view rest) : text(first_word(rest)) {
        gap = rest.substr(0, text.data() - rest.data());
    }

    int tabs() const { return static_cast<int>(std::ranges::count(gap, '\t')); }
};

/// The line without its page and line number.
std::string_view after_sequence(const SourceLine& line) {
    const std::string_view sequence = line.columns(1, label_column - 1);
    const bool numbered = sequence.find_first_not_of("0123456789 ") == std::string_view::npos;
    return numbered ? after(sequence, line.card) : line.card;
}

bool needs_operand(std::string_view operation) {
    const auto directive = find_directive(operation);
    return directive &&
           (is_declarative(*directive) || directive == Directive::ctl || directive == Directive::job);
}

bool is_label(const Word& first, const Word& second, const TabHabits& habits) {
    if (first.gap.empty()) return true;
    const bool known = is_operation(first.text);
    const bool next_known = is_operation(second.text);
    if (first.tabs() > 0 && first.tabs() < habits.before_operation) return next_known || !known;
    // A one-letter word after an unknown one is as likely to be the parameter of a macro.
    return known ? needs_operand(second.text) : next_known && (second.text.size() > 1 || first.tabs() == 0);
}

}  // namespace

TabHabits tab_habits(std::span<const SourceLine* const> lines) {
    TabHabits habits;
    std::map<int, int> indents;
    for (const SourceLine* line : lines) {
        if (!is_tabbed(*line)) continue;
        const Word first(after_sequence(*line));
        const Word second(after(first.text, line->card));
        const Word third(after(second.text, line->card));
        if (first.text.starts_with('*')) continue;
        if (first.tabs() > 0 && is_operation(first.text)) ++indents[first.tabs()];
        if (needs_operand(first.text) || needs_operand(second.text)) {
            const Word& operand = needs_operand(second.text) ? third : second;
            habits.before_operands = std::max(habits.before_operands, operand.tabs());
        }
    }
    const auto commonest =
        std::ranges::max_element(indents, {}, [](const auto& entry) { return entry.second; });
    if (commonest != indents.end()) habits.before_operation = commonest->first;
    return habits;
}

Fields split_words(const SourceLine& line, std::optional<bool> labelled) {
    const TabHabits& habits = line.file->tabs;
    Word word(after_sequence(line));
    const std::string_view nothing = word.text.substr(0, 0);
    Fields fields{&line, Fields::Kind::statement, nothing, nothing, nothing};
    if (word.text.empty() || word.text[0] == '*') {
        fields.kind = word.text.empty() ? Fields::Kind::blank : Fields::Kind::comment;
        return fields;
    }
    if (const Word next(after(word.text, line.card)); labelled.value_or(is_label(word, next, habits))) {
        fields.label = word.text;
        word = next;
    }
    if (!word.text.empty() && (is_letter(word.text[0]) || word.text[0] == ')')) {
        fields.operation = word.text.substr(0, operation_width);
        word = Word(after(fields.operation, line.card));
    }
    const bool near = word.tabs() > 0 ? word.tabs() <= habits.before_operands
                                      : fields.operation.size() + word.gap.size() <= operation_width + 1;
    const bool is_operand = near || fields.operation.empty() || needs_operand(fields.operation);
    fields.operands =
        line.card.substr((is_operand ? word.text : word.gap).data() - line.card.data(), operand_width);
    return fields;
}

}  // namespace ispra::assembler
