#include "assembler/source/layout_choice.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "assembler/base/card_fields.hpp"
#include "assembler/base/vocabulary.hpp"
#include "assembler/source/sps_words.hpp"
#include "assembler/source/words.hpp"
#include "common/machine/areas.hpp"

namespace ispra::assembler {
namespace {

/// The choice rests on this many statements at most, so that it stays quick.
constexpr std::size_t statements_sampled = 300;

/// In the order of preference. 0 leaves the lines that have tabs to be read by words.
constexpr std::array tab_widths = {usual_tab_width, 4, 2, 3, 5, 6, 10, 0};

/// What one line says for a layout.
enum class Fit : std::uint8_t { silent, bare_operation, good, bad };

std::string_view columns(std::string_view card, int first, int last) {
    return card.substr(first - 1, last - first + 1);
}

/// Whether a field is blank, or one word from its first column.
bool is_one_word(std::string_view field) { return strip_end(field).find(' ') == std::string_view::npos; }

/// Whether an operation is among the words that could be a page, a line, a label and an operation.
bool has_operation_word(std::string_view line, MachineType machine) {
    for (int names = 0; names < 2 && !strip(line).empty();) {
        const std::string_view word = first_word(line);
        if (is_operation_word(word, machine)) return true;
        names += static_cast<int>(!all_digits(word) && word[0] != '>');
        line = after(word, line);
    }
    return false;
}

Fit autocoder_fit(std::string_view card, MachineType machine) {
    // Column 12 may have the asterisk of a global label.
    const std::string_view label = columns(card, label_column, operation_column - 1);
    const bool is_global = strip(label.substr(global_label_column - label_column - 1)) == "*";
    const std::string_view field = columns(card, operation_column, operand_column - 1);
    const std::string_view operation = strip(field);
    const std::string_view beyond = columns(card, operand_column, last_operand_column);
    const bool has_operands = !at_remark(beyond);
    const bool is_machine_code = field.starts_with("   ") && field[3] != ' ';
    if ((!is_global && !is_one_word(label_field(label, machine))) ||
        (!is_machine_code && !is_one_word(field)) || (operation.empty() && !has_operands))
        return has_operation_word(card, machine) ? Fit::bad : Fit::silent;
    if (is_machine_code || !is_operation_word(operation, machine)) return Fit::silent;
    if (has_operands) return Fit::good;
    const std::string_view late = first_word(beyond);
    const bool looks_like_operands = late.find(',') < late.size() - 1 && at_remark(after(late, beyond));
    const bool lacks_operands = needs_operand(operation, machine) && operation != "JOB" && operation != "CTL";
    return !late.empty() && (lacks_operands || looks_like_operands) ? Fit::bad : Fit::bare_operation;
}

Fit sps_fit(std::string_view card) {
    const std::string_view count = strip(columns(card, sps::count_column, sps::label_column - 1));
    const std::string_view operation = columns(card, sps::operation_column, sps::a_column - 1);
    const std::string_view address = columns(card, sps::a_column, sps::a_column + sps::address_width - 1);
    if ((!count.empty() && !all_digits(count)) ||
        !is_one_word(columns(card, sps::label_column, sps::operation_column - 1)))
        return Fit::bad;
    if (operation.starts_with("  ") && operation[2] != ' ') return Fit::silent;
    if (!is_operation(strip_end(operation), MachineType::ibm1401) && operation != "LOR") return Fit::bad;
    return address[0] != ' ' ? Fit::good : strip(address).empty() ? Fit::bare_operation : Fit::bad;
}

std::string card_in(const TextLayout& layout, std::string_view line) {
    CardBuilder builder(line, layout.tab_width == 0 ? usual_tab_width : layout.tab_width);
    builder.put_shifted(layout.shift, card_columns);
    std::string card = builder.card();
    card.resize(card_columns, ' ');
    return card;
}

/// How well the sampled lines keep to one layout.
struct Trial {
    TextLayout layout;
    int good = 0;
    int bad = 0;
    int good_with_tabs = 0;
    int bad_with_tabs = 0;

    /// Of two that fit equally well, the one that moves the text less is the likelier.
    std::pair<int, int> rank() const { return {good - bad, -std::abs(layout.shift)}; }

    /// A few lines out of their columns are mistakes, and many are another layout.
    bool holds() const { return good > 0 && good >= 2 * bad && good_with_tabs >= 2 * bad_with_tabs; }
};

class LayoutChooser {
public:
    LayoutChooser(std::span<const std::string_view> lines, MachineType machine) : machine_(machine) {
        for (const std::string_view line : lines) {
            const std::size_t start = line.find_first_not_of("0123456789> \t");
            if (start == std::string_view::npos || line[start] == '*' || line[label_column - 1] == '*')
                continue;
            sample_.push_back(strip_end(line));
            has_tabs_ |= line.find('\t') != std::string_view::npos;
            if (sample_.size() == statements_sampled || is_last(line.substr(start))) break;
        }
    }

    Trial trial(const TextLayout& layout) const {
        Trial result{layout};
        for (const std::string_view line : sample_) {
            const bool tabbed = has_tabs_ && has_early_tab(line, layout);
            if (tabbed && layout.tab_width == 0) continue;
            const std::string card = card_in(layout, line);
            const Fit fit = layout.language == Language::sps ? sps_fit(card) : autocoder_fit(card, machine_);
            result.good += static_cast<int>(fit == Fit::good || fit == Fit::bare_operation);
            result.bad += static_cast<int>(fit == Fit::bad);
            result.good_with_tabs += static_cast<int>(tabbed && fit == Fit::good);
            result.bad_with_tabs += static_cast<int>(tabbed && fit == Fit::bad);
        }
        // Tabs that only ever lead to a bare operation show nothing of their stops.
        result.layout.tab_stops_seen = result.good_with_tabs > 0;
        return result;
    }

    /// The best set of columns for a language, or IBM's if none holds.
    Trial best(Language language) const {
        const Trial ibm = trial({.language = language, .tab_width = has_tabs_ ? usual_tab_width : 0});
        if (ibm.holds() && ibm.bad == 0) return ibm;
        std::optional<Trial> found;
        for (const int width : tab_widths) {
            if (width != 0 && !has_tabs_) continue;
            for (const int shift : likely_shifts(language, width)) {
                const Trial next = trial({.language = language, .shift = shift, .tab_width = width});
                if (next.holds() && (!found || next.rank() > found->rank())) found = next;
            }
        }
        return found ? *found : trial({language});
    }

    int statements_by_words() const {
        return static_cast<int>(std::ranges::count_if(
            sample_, [this](std::string_view line) { return has_operation_word(line, machine_); }));
    }

    bool has_sps_constant() const { return std::ranges::any_of(sample_, is_sps_constant); }

    /// Short operations fit SPS's columns by chance, so it also counts whether the long ones touch their
    /// operands, as they do on a card.
    bool is_free_sps(const Trial& closest) const {
        if (closest.bad == 0 && !has_tabs_) return false;
        const auto tabbed = [&](std::string_view line) { return has_early_tab(line, closest.layout); };
        if (!closest.holds() || (closest.layout.tab_width == 0 && std::ranges::any_of(sample_, tabbed)))
            return true;
        int lead = 0;
        for (const std::string_view line : sample_) lead += sps_spacing(line);
        return lead > 0;
    }

    /// Whether the operations keep to the columns, but the labels all have a column of their own.
    bool has_labels_elsewhere(const TextLayout& layout) const {
        int strays = 0;
        for (const std::string_view line : sample_) {
            const std::string card = card_in(layout, line);
            const std::string_view start = columns(card, 1, operation_column - 1);
            if (start[label_column - 1] != ' ' && !is_letter(start[label_column - 2])) return false;
            if (start[label_column - 2] == ' ' &&
                label_field(start.substr(label_column - 1), machine_)[0] != ' ')
                return false;
            const std::string_view name = first_word(start);
            if (name.empty() || !is_letter(name[0]) ||
                !is_operation_word(strip(columns(card, operation_column, operand_column - 1)), machine_))
                continue;
            const auto uses = [&](std::string_view other) {
                return other.find(name, operation_column + layout.shift) != std::string_view::npos;
            };
            // A single indented label is a mistake.
            if (std::ranges::any_of(sample_, uses)) strays += name.data() < &start[label_column - 1] ? 2 : 1;
        }
        return strays >= 2;
    }

private:
    /// Whether the line is END, which data may follow, or ENT, which the other language follows.
    bool is_last(std::string_view statement) const {
        const std::string_view word = first_word(statement);
        const std::string_view next = first_word(after(word, statement));
        if (word == "END" || word == "ENT") return !is_operation_word(next, machine_);
        // SPS runs the operand on, and a label such as ENDING has an operation after it.
        return (word.starts_with("END") && next.empty()) || word.starts_with("ENTAUTO");
    }

    /// No shift at all, and the few that would bring most lines' first words to the column of operations.
    std::vector<int> likely_shifts(Language language, int tab_width) const {
        const int column = language == Language::sps ? sps::operation_column : operation_column;
        const int furthest_left = 1 - (language == Language::sps ? sps::operation_column : label_column);
        std::vector<int> shifts;
        for (const std::string_view line : sample_) {
            const CardBuilder ruler(line, tab_width == 0 ? usual_tab_width : tab_width);
            std::string_view word = first_word(line.substr(line.find_first_not_of("0123456789> \t")));
            for (int place = 0; place < 2 && !word.empty(); ++place, word = first_word(after(word, line))) {
                const int shift = ruler.indent_of(word) + 1 - column;
                const bool is_known =
                    is_operation_word(language == Language::sps ? word.substr(0, 3) : word, machine_);
                if (is_known && shift >= furthest_left && shift != 0) shifts.push_back(shift);
            }
        }
        std::vector<int> likely{0};
        for (int round = 0; round < 3 && !shifts.empty(); ++round) {
            likely.push_back(
                std::ranges::max(shifts, {}, [&](int shift) { return std::ranges::count(shifts, shift); }));
            std::erase(shifts, likely.back());
        }
        return likely;
    }

    MachineType machine_;
    std::vector<std::string_view> sample_;
    bool has_tabs_ = false;
};

}  // namespace

TextLayout choose_layout(std::span<const std::string_view> lines, std::optional<Language> language,
                         MachineType machine, bool any_layout) {
    if (machine == MachineType::ibm1410) language = Language::autocoder;
    const LayoutChooser chooser(lines, machine);
    const auto best = [&](Language which) {
        return any_layout ? chooser.best(which) : chooser.trial({which});
    };
    constexpr TextLayout free_sps{.language = Language::sps, .by_words = true};
    if (language == Language::sps) {
        const Trial as_sps = best(Language::sps);
        return any_layout && chooser.is_free_sps(as_sps) ? free_sps : as_sps.layout;
    }

    const Trial autocoder = best(Language::autocoder);
    const bool is_plain = autocoder.good > 0 && autocoder.bad == 0 && autocoder.layout.shift == 0 &&
                          !autocoder.layout.tab_stops_seen;
    if (!language && !is_plain) {
        // Free-form Autocoder can pass for SPS that has lost its margin, but not the other way round.
        const Trial as_sps = best(Language::sps);
        const int to_beat = chooser.statements_by_words() - (as_sps.layout.shift == 0 ? 1 : 0);
        if (any_layout && chooser.has_sps_constant() && chooser.is_free_sps(as_sps)) return free_sps;
        if (as_sps.good > std::max(autocoder.good, to_beat)) return as_sps.layout;
    }
    const bool in_columns =
        autocoder.holds() ? !chooser.has_labels_elsewhere(autocoder.layout) : autocoder.bad == 0;
    if (in_columns || !any_layout) return autocoder.layout;
    return {.by_words = true};
}

bool is_out_of_columns(std::string_view card, MachineType machine) {
    std::string padded(card);
    padded.resize(card_columns, ' ');
    return autocoder_fit(padded, machine) == Fit::bad;
}

bool has_early_tab(std::string_view line, const TextLayout& layout) {
    return line.substr(0, std::max(operand_column - 1 + layout.shift, 0)).find('\t') !=
           std::string_view::npos;
}

}  // namespace ispra::assembler
