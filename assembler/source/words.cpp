#include "assembler/source/words.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "assembler/base/card_fields.hpp"
#include "assembler/base/vocabulary.hpp"

namespace ispra::assembler {
namespace {

constexpr std::size_t operation_width = operand_column - operation_column;

/// Text that is this many blanks further right than operands usually are is a remark, whatever it looks like.
constexpr int far_beyond_operands = 8;

bool starts_name(std::string_view word) {
    return !word.empty() &&
           (is_letter(word[0]) || std::string_view(".)$_").find(word[0]) != std::string_view::npos);
}

bool is_name(std::string_view word) {
    return starts_name(word) && word.find_first_of(",&+-#=") == std::string_view::npos;
}

/// Whether programs often write the instruction with no operands.
bool often_stands_alone(std::string_view operation) {
    constexpr auto names =
        std::to_array<std::string_view>({"R", "W", "P", "WR", "RP", "WP", "WRP", "WM", "CS", "H", "NOP",
                                         "SRF", "SPF", "RCB", "PCB", "DCR", "ECR"});
    return std::ranges::find(names, operation) != names.end();
}

/// Calls `visit` with each name in an operand field, and whether an area literal defines it.
template <typename Visit>
void each_name(std::string_view operands, const Visit& visit) {
    while (!operands.empty()) {
        const std::size_t text = text_length(operands);
        const std::size_t end = std::min(operands.find_first_of(",&+-#= ", text), operands.size());
        const bool is_area = end < operands.size() && (operands[end] == '#' || operands[end] == '=');
        if (starts_name(operands)) visit(operands.substr(0, end), is_area);
        operands.remove_prefix(std::min(end + 1, operands.size()));
    }
}

std::string_view without_quoting(std::string_view line) {
    const std::size_t last = line.substr(0, line.find_first_not_of("> ")).rfind('>');
    return last == std::string_view::npos ? line : line.substr(last + 1);
}

int commonest(const std::map<int, int>& counts, int otherwise) {
    const auto found = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return found == counts.end() ? otherwise : found->first;
}

}  // namespace

bool is_operation_word(std::string_view word, MachineType machine) {
    if (word.size() > operation_width && word[operation_width] == ',') return false;
    word = word.substr(0, operation_width);
    return !word.empty() && (is_operation(word, machine) || word == "HEADR");
}

bool needs_operand(std::string_view operation, MachineType machine) {
    const auto directive = find_directive(operation, machine);
    return directive && (is_declarative(*directive) || *directive >= Directive::ent ||
                         directive == Directive::ctl || directive == Directive::job);
}

/// A word, and the white space that leads to it.
struct WordReader::Word {
    std::string_view gap;
    std::string_view text;
    std::string_view onwards;  ///< the line from the word on

    explicit Word(std::string_view rest) : onwards(strip(rest)) {
        text = first_word(onwards);
        gap = {rest.data(), text.data()};
    }

    Word next() const { return Word(after(text, onwards)); }
    int tabs() const { return static_cast<int>(std::ranges::count(gap, '\t')); }
    int indent() const { return CardBuilder(gap, usual_tab_width).indent_of(text); }
    bool is_close() const { return !text.empty() && gap.size() == 1; }
};

void TypedFields::put_on(CardBuilder& card) const {
    card.put(1, sequence.substr(0, label_column - 1));
    card.put(indented_label ? indented_label_column : label_column, label);
    card.put(operation_column, operation);
    card.put(operand_column, operands);
    card.put(std::max(usual_remark_column, static_cast<int>(card.card().size()) + 3), remark);
}

WordReader::WordReader(std::span<const std::string_view> lines, MachineType machine, IsMacro is_macro)
    : machine_(machine), is_macro_(std::move(is_macro)) {
    const auto is_end = [this](std::string_view line) {
        Word word(without_quoting(line));
        if (all_digits(word.text)) word = word.next();
        return word.text == "END" && !is_operation(word.next().text, machine_);
    };
    const auto end = std::ranges::find_if(lines, is_end);
    lines = lines.first(end - lines.begin() + (end == lines.end() ? 0 : 1));
    study_habits(lines);
    study_names(lines);
}

/// Only lines whose words leave no doubt are counted.
void WordReader::study_habits(std::span<const std::string_view> lines) {
    int numbered_lead = 0;
    for (const std::string_view line : lines) {
        const std::string_view text = strip(without_quoting(line));
        const bool is_placed_constant = text.size() > 1 && Word(text).next().text.starts_with('D');
        if (!text.empty() && text[0] != '*' && !is_placed_constant)
            numbered_lead += is_digit(text[0]) ? 1 : -1;
    }
    numbered_ = numbered_lead > 0;

    std::map<int, int> indents;
    std::map<int, int> tabs;
    std::vector<int> label_indents;
    for (const std::string_view line : lines) {
        const Word first(after(sequence_of(line), line));
        const bool labelled = is_operation_word(first.next().text, machine_);
        if (first.text.starts_with('*') || labelled == is_operation_word(first.text, machine_)) continue;
        const Word operation = labelled ? first.next() : first;
        const Word operand = operation.next();
        if (labelled && operation.text.size() > 1) label_indents.push_back(first.indent());
        if (labelled) label_margin_ = std::min(first.indent(), label_margin_.value_or(first.indent()));
        if (!labelled) ++indents[first.indent()];
        const bool has_comma = operand.text.find(',') < operand.text.size() - 1;
        single_blanks_ |= operand.gap == " " && operation.text.size() < operation_width - 1;
        if (operand.text.empty() || !(needs_operand(operation.text, machine_) || has_comma)) continue;
        if (operand.tabs() > 0) {
            ++tabs[operand.tabs()];
        } else if (operand.gap.size() > 1 &&
                   (needs_operand(operation.text, machine_) || operand.gap.size() < far_beyond_operands)) {
            operand_offset_ =
                std::max(operand_offset_, static_cast<int>(operation.text.size() + operand.gap.size()));
        }
    }
    operation_indent_ = commonest(indents, 0);
    // A macro call can look like a label and an operation, so a few are allowed to disagree.
    const auto further_left =
        std::ranges::count_if(label_indents, [&](int indent) { return indent < operation_indent_; });
    indents_tell_ = operation_indent_ > 0 && 4 * further_left >= 3 * std::ssize(label_indents);
    tabs_before_operands_ = commonest(tabs, 1);
}

void WordReader::study_names(std::span<const std::string_view> lines) {
    for (const std::string_view line : lines) {
        const TypedFields fields = read(line);
        if (is_name(fields.label)) labels_.insert(fields.label);
        if (fields.operation == "JOB") continue;
        each_name(fields.operands,
                  [&](std::string_view name, bool is_area) { (is_area ? labels_ : used_).insert(name); });
    }
    names_known_ = true;
    continuing_ = Continuing::nothing;
}

/// The page and line number. Without one it is an empty view, where the statement starts.
std::string_view WordReader::sequence_of(std::string_view line) const {
    line = without_quoting(line);
    const Word first(line);
    if (first.text.empty() || !is_digit(first.text[0])) return line.substr(0, 0);
    const std::string_view digits = first.text.substr(0, first.text.find_first_not_of("0123456789"));
    const std::string_view columns = line.substr(0, label_column - 1);
    const bool fills_columns = columns.find_first_not_of("0123456789 ") == std::string_view::npos &&
                               is_digit(columns.back()) && first.gap.size() < columns.size();
    if (numbered_) return fills_columns && digits.size() < columns.size() ? columns : digits;
    // On a line here and there, digits are more likely the address of a constant, or a field of an area.
    const Word second(after(digits, line));
    const bool leads_statement =
        is_operation_word(second.text, machine_)
            ? !second.text.starts_with('D')
            : is_name(second.text) && is_operation_word(second.next().text, machine_);
    return leads_statement || second.text.starts_with('*') ? digits : line.substr(0, 0);
}

WordReader::Role WordReader::role_of(const Word& first) const {
    const Word second = first.next();
    const bool at_label = indents_tell_ && first.indent() < operation_indent_;
    if (all_digits(first.text) && needs_operand(second.text, machine_) && (at_label || !indents_tell_))
        return Role::label;
    const bool is_beyond =
        indents_tell_ && first.indent() >= operation_indent_ + static_cast<int>(operation_width);
    if (continuing_ != Continuing::nothing && is_beyond && at_remark(after(first.text, first.onwards)))
        return Role::operands;
    if (is_name(first.text) && first.text.size() > operation_width &&
        (at_label || is_operation_word(second.text, machine_)) && (!indents_tell_ || at_label))
        return Role::label;
    if (is_operation_word(first.text, machine_)) return role_of_operation_name(first, at_label);
    if (!starts_name(first.text))
        return at_label && is_operation_word(second.text, machine_) ? Role::label : Role::operands;
    if (!indents_tell_) return role_of_other_name(first);
    if (at_label) return second.text.empty() && is_macro_(first.text) ? Role::operation : Role::label;
    const bool continues =
        continuing_ == Continuing::parameters ||
        (continuing_ == Continuing::constants && look_of(first.text) >= Look::one_address &&
         !is_operation_word(second.text, machine_));
    if (continues && !is_macro_(first.text.substr(0, operation_width))) return Role::operands;
    return needs_operand(second.text, machine_) && is_name(first.text) ? Role::label : Role::operation;
}

/// No name is reserved, so `A`, `END` and `H` are labels in some programs.
WordReader::Role WordReader::role_of_operation_name(const Word& first, bool at_label) const {
    const Word second = first.next();
    if (second.text.empty() || (indents_tell_ && !at_label) ||
        (first.text == "JOB" && !used_.contains("JOB")))
        return Role::operation;
    const bool is_used = used_.contains(first.text);
    bool is_label = false;
    if (is_operation_word(second.text, machine_)) {
        const Word third = second.next();
        const bool has_operands = !third.text.empty() && is_near(third, second.text);
        const bool could_be_operand = names_known_ && labels_.contains(second.text);
        is_label =
            at_label || (has_operands && (needs_operand(second.text, machine_) || !names_known_)) ||
            (is_used && (!could_be_operand || (has_operands && look_of(third.text) >= Look::one_address)));
    } else if (is_name(second.text)) {
        is_label = (at_label || is_used) && !labels_.contains(second.text) && is_macro_(second.text);
    } else if (continuing_ == Continuing::area || continuing_ == Continuing::constants) {
        is_label =
            first.text != "CTL" &&
            (at_label || (continuing_ == Continuing::area && is_used && !labels_.contains(first.text)));
    }
    return is_label ? Role::label : Role::operation;
}

/// For a file whose indents do not show what is a label.
WordReader::Role WordReader::role_of_other_name(const Word& first) const {
    const Word second = first.next();
    const bool continues = continuing_ != Continuing::nothing;
    if (continuing_ == Continuing::parameters) return Role::operands;
    if (continuing_ == Continuing::area && is_name(first.text) && used_.contains(first.text))
        return Role::label;
    if (!is_name(first.text))
        return continues && !is_macro_(first.text.substr(0, operation_width)) ? Role::operands
                                                                              : Role::operation;
    if (is_operation_word(second.text, machine_) &&
        (second.text.size() > 1 || used_.contains(first.text) || second.next().is_close()))
        return Role::label;
    if (is_macro_(first.text.substr(0, operation_width)) &&
        !(used_.contains(first.text) && is_macro_(second.text)))
        return Role::operation;
    if (second.text.empty()) return continuing_ == Continuing::constants ? Role::operands : Role::operation;
    const bool is_label = continues || first.text[0] == ')' || used_.contains(first.text) ||
                          second.next().is_close() || is_operation_word(second.text, machine_) ||
                          is_macro_(second.text.substr(0, operation_width));
    return is_label ? Role::label : Role::operation;
}

bool WordReader::is_operation_after_label(const Word& word) const {
    if (word.text.empty() || !(is_letter(word.text[0]) || word.text[0] == ')')) return false;
    if (continuing_ != Continuing::constants || is_operation_word(word.text, machine_)) return true;
    return look_of(word.text) < Look::one_address || is_macro_(word.text.substr(0, operation_width));
}

/// Whether the word stands where this file has its operands.
bool WordReader::is_near(const Word& word, std::string_view operation) const {
    if (word.tabs() > 0) return word.tabs() <= tabs_before_operands_;
    const int usual =
        single_blanks_ && operand_offset_ == 0 ? 0 : std::max<int>(operand_offset_, operation_width + 1);
    return word.gap.size() <= 1 || static_cast<int>(operation.size() + word.gap.size()) <= usual;
}

WordReader::Look WordReader::look_of(std::string_view operands) const {
    if (text_length(operands) > 2) return Look::operands;
    operands = first_word(operands);
    bool all_known = true;
    each_name(operands, [&](std::string_view name, bool) {
        const bool is_index = (name.size() == 2 && name[0] == 'X' && is_digit(name[1])) ||
                              (machine_ == MachineType::ibm1410 && index_register_named(name));
        const bool is_d = name.size() == 1 && name.data() != operands.data();
        all_known &= labels_.contains(name) || is_index || is_d || name[0] == ')';
    });
    const bool has_comma = operands.find(',') < operands.size() - 1;
    if (!all_known) return is_name(operands) || has_comma ? Look::unknown_name : Look::prose;
    if (has_comma) return Look::operands;
    const bool is_here = operands.size() > 2 && operands[0] == '*' && is_sign(operands[1]);
    const bool is_address = (starts_name(operands) && operands[0] != ')') || is_digit(operands[0]) || is_here;
    return is_address ? Look::one_address : Look::prose;
}

/// Whether the word after the operation starts the operands, and not the remark.
bool WordReader::starts_operands(const Word& word, TypedFields& fields) const {
    if (fields.operation.empty() || needs_operand(fields.operation, machine_)) return true;
    const Look look = look_of(word.onwards);
    const bool may_stand_alone = often_stands_alone(fields.operation);
    if (is_near(word, fields.operation)) {
        // Where every gap has shrunk to one blank, only the words can show that there is no operand.
        fields.doubtful_remark = names_known_ && single_blanks_ && word.gap == " " && may_stand_alone &&
                                 look == Look::unknown_name && is_name(word.text) && word.next().gap == " ";
        return !fields.doubtful_remark;
    }
    const bool is_alone = look == Look::operands || at_remark(after(word.text, word.onwards));
    const bool is_far = word.tabs() > 0 ? word.tabs() > tabs_before_operands_ + 1
                                        : std::ssize(word.gap) > operand_offset_ + far_beyond_operands;
    const bool is_d = word.text.size() == 1 && d_place(fields.operation, machine_) == 0;
    const bool is_likely = look == Look::operands || is_d ||
                           (look == Look::one_address && (!may_stand_alone || !is_name(word.text)));
    if (is_alone && is_likely && !is_far) return true;
    const bool is_mistyped =
        look == Look::unknown_name && (!is_name(word.text) || (!is_far && !may_stand_alone));
    fields.doubtful_remark =
        is_alone && (!is_far || word.tabs() > 0) && (is_d || is_mistyped || look >= Look::one_address);
    return false;
}

void WordReader::split_remark(std::string_view text, TypedFields& fields) const {
    fields.operands = text;
    if (!single_blanks_ || fields.operation == "JOB" || fields.operation == "CTL") return;
    const std::string_view field = without_remark(text);
    const auto place = d_place(fields.operation, machine_);
    const int commas_before_d = !place ? -1 : place == 1 ? 1 : 2;
    int commas = 0;
    for (std::size_t at = 0; at < field.size(); ++at) {
        const bool starts_operand = at == 0 || field[at - 1] == ',' || field[at - 1] == ' ';
        if (const std::size_t length = starts_operand ? text_length(field.substr(at)) : 0; length > 2) {
            at += length - 1;
            continue;
        }
        commas += static_cast<int>(field[at] == ',');
        if (field[at] != ' ') continue;
        const std::string_view rest = field.substr(at + 1);
        const bool wants_more =
            field[at - 1] == ',' && (commas_before_d < 0 || commas < commas_before_d ||
                                     (commas == commas_before_d && first_word(rest).size() == 1));
        if (wants_more) continue;
        // What looks like one more operand is left for the parser to complain of.
        if (rest[0] == ',' ||
            (first_word(rest) == rest && (is_sign(rest[0]) || look_of(rest) >= Look::one_address)))
            return;
        fields.operands = text.substr(0, at);
        fields.remark = text.substr(at + 1);
        return;
    }
}

TypedFields WordReader::read(std::string_view line) {
    TypedFields fields{sequence_of(line)};
    Word word(after(fields.sequence, line));
    if (word.text.empty() || word.text[0] == '*') {
        fields.label = word.onwards;
        return fields;
    }
    Role role = role_of(word);
    if (role == Role::label) {
        fields.label = word.text;
        // Line numbers of different lengths would move the labels too.
        fields.indented_label =
            machine_ == MachineType::ibm1410 && !numbered_ && label_margin_ == word.indent() - 1;
        word = word.next();
        role = is_operation_after_label(word) ? Role::operation : Role::operands;
    }
    if (role == Role::operation) {
        fields.operation = word.text.substr(0, operation_width);
        word = Word(after(fields.operation, word.onwards));
    }
    if (!word.text.empty() && starts_operands(word, fields)) {
        split_remark(word.onwards, fields);
    } else {
        fields.remark = word.onwards;
    }
    pass(fields.operation, fields.operands);
    return fields;
}

void WordReader::pass(std::string_view operation, std::string_view operands) {
    const auto directive = find_directive(operation, machine_);
    const bool calls = operation.empty() ? continuing_ == Continuing::parameters
                                         : directive == Directive::call || !is_operation(operation, machine_);
    if (calls) {
        continuing_ = without_remark(operands).ends_with(',') ? Continuing::parameters : Continuing::nothing;
    } else if (directive && is_declarative(*directive)) {
        continuing_ = directive == Directive::da ? Continuing::area : Continuing::constants;
    } else if (!operation.empty()) {
        continuing_ = Continuing::nothing;
    }
}

}  // namespace ispra::assembler
