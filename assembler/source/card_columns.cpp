#include "assembler/source/card_columns.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>

#include <fmt/format.h>

#include "assembler/source/fields.hpp"
#include "assembler/source/layout_choice.hpp"
#include "assembler/source/sps_words.hpp"
#include "common/machine/areas.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// Completes "this file is read as Autocoder ...".
std::string describe(const TextLayout& layout, bool has_tabs_between_words, bool starts_trimmed) {
    if (layout.by_words) return "in free form, word by word";
    std::vector<std::string> parts;
    if (layout.shift == 1 - label_column) {
        parts.emplace_back("without columns 1-5");
    } else if (layout.shift != 0) {
        parts.push_back(fmt::format("moved {} to the {}", counted(std::abs(layout.shift), "column"),
                                    layout.shift > 0 ? "right" : "left"));
    }
    if (layout.tab_stops_seen)
        parts.push_back(fmt::format("with a tab stop every {} columns", layout.tab_width));
    if (has_tabs_between_words) parts.emplace_back("with tabs between its fields");
    if (starts_trimmed) parts.emplace_back("without the indent of its first line");
    return fmt::format("{}", fmt::join(parts, ", "));
}

/// Whether most cards carry a number from column 73, which is then no part of an operand that reaches it.
bool is_numbered_on_the_right(const Lines& lines) {
    const auto is_numbered = [](const SourceLine* line) {
        return line->card[last_operand_column - 1] == ' ' && line->card[last_operand_column] != ' ';
    };
    const auto end = std::ranges::find_if(lines, [](const SourceLine* line) {
        return line->columns(operation_column, operand_column - 1) == "END  ";
    });
    return 2 * std::count_if(lines.begin(), end, is_numbered) > end - lines.begin();
}

/// The line of backquotes around a block of code in Markdown.
bool is_fence(std::string_view typed) { return skip_space(typed).starts_with("```"); }

/// Text that is pasted often loses the blanks at its very start.
bool is_trimmed(std::string_view first_line, const TextLayout& layout, MachineType machine) {
    if (layout.by_words || layout.language == Language::sps || !is_letter(first_line[0])) return false;
    CardBuilder card(first_line, usual_tab_width);
    card.put_shifted(layout.shift, operand_column);
    return !has_early_tab(first_line, layout) && is_out_of_columns(card.card(), machine);
}

void tell(SpsDoubt doubt, const SourceLine& line, Reporter& reporter) {
    const auto from = [&](int column) { return Span{&line, strip(line.card.substr(column - 1))}; };
    switch (doubt) {
    case SpsDoubt::none: break;
    case SpsDoubt::d_character_or_remark:
        reporter
            .error(Flag::statement, from(sps::d_column),
                   "this may start with a d-character, or all be a remark")
            .note("leave two blanks before the remark");
        break;
    case SpsDoubt::operand_or_remark:
        reporter
            .warning(Warning::columns, from(sps::d_column + 1),
                     "this is taken as a remark, not as an operand")
            .note("if it is an operand, leave only one blank before it");
        break;
    case SpsDoubt::short_constant:
        reporter
            .warning(Warning::columns, from(sps::constant_column),
                     "this text is shorter than its count, so blanks are added on its right")
            .note("to show where its blanks belong, write it between two @ signs");
        break;
    }
}

class CardArranger {
public:
    CardArranger(std::vector<std::string_view> typed, const TextLayout& layout, const Options& options,
                 SourceStore& store, Reporter& reporter)
        : typed_(std::move(typed)),
          layout_(layout),
          options_(options),
          store_(store),
          reporter_(reporter),
          language_(layout.language) {}

    void arrange(SourceLine& line, bool trimmed) {
        const std::string_view typed = line.card;
        if (is_fence(typed)) return store_.rearrange(line, CardBuilder(typed, usual_tab_width));
        if (language_ == Language::sps && layout_.language == Language::sps && layout_.by_words)
            return arrange_free_sps(line);
        const bool tabbed = has_early_tab(typed, layout_);
        CardBuilder card(typed, layout_.tab_width == 0 ? usual_tab_width : layout_.tab_width);
        if (language_ == Language::sps) {
            if (tabbed && layout_.tab_width == 0) return;  // the parser refuses it
            card.put_shifted(layout_.shift, card_columns);
        } else {
            card.put_shifted(layout_.shift, operand_column);
            line.by_words = layout_.by_words ? !is_machine_code(typed)
                                             : trimmed || (tabbed && is_off_tab_stops(card.card()));
            has_tabs_between_words_ |= line.by_words && tabbed && !ended_;
        }
        if (line.by_words) {
            const TypedFields fields = words().read(typed);
            card = CardBuilder(typed, usual_tab_width);
            fields.put_on(card);
            line.doubtful_remark = fields.doubtful_remark;
        }
        if (card.card() != trim_right(typed)) store_.rearrange(line, card);
        follow(line);
    }

    bool has_tabs_between_words() const { return has_tabs_between_words_; }

private:
    void arrange_free_sps(SourceLine& line) {
        if (!sps_words_) sps_words_.emplace(typed_);
        CardBuilder card(line.card, usual_tab_width);
        const SpsDoubt doubt = sps_words_->read(line.card, card);
        line.by_words = true;
        store_.rearrange(line, card);
        if (!ended_) tell(doubt, line, reporter_);
        follow(line);
    }

    /// Machine code is known only by its columns, even in a file that otherwise ignores them.
    bool is_machine_code(std::string_view typed) const {
        const std::string_view start = typed.substr(0, operation_column + 2);
        const std::string_view label = strip_end(start.substr(label_column - 1));
        const std::string_view code = typed.substr(start.size());
        const bool in_columns = start.find_first_not_of("0123456789 ") >= label_column - 1 &&
                                start.ends_with("    ") &&
                                label.find_first_of(" \t*") == std::string_view::npos &&
                                !is_operation_word(label, options_.machine);
        if (!in_columns || is_space(code[0]) || code[0] == '*') return false;
        // A letter with its operands anywhere but in column 21 is a mnemonic.
        return code[1] == ' ' ? code[2] != ' ' || !is_letter(code[0])
                              : !is_operation_word(first_word(code), options_.machine);
    }

    bool is_off_tab_stops(std::string_view card) const {
        const bool is_comment = card.size() >= label_column && card[label_column - 1] == '*';
        return !is_comment && (!layout_.tab_stops_seen || is_out_of_columns(card, options_.machine));
    }

    WordReader& words() {
        if (!words_)
            words_.emplace(typed_, options_.machine,
                           [this](std::string_view name) { return is_macro(name); });
        return *words_;
    }

    bool is_macro(std::string_view name) {
        if (name == "OVLAY" || name == "TOVLY") return true;
        if (name.empty() || ended_ || !options_.find_macro) return false;
        const auto [known, is_new] = macros_.try_emplace(name, false);
        if (is_new) known->second = options_.find_macro(name).has_value();
        return known->second;
    }

    void follow(const SourceLine& line) {
        const Fields fields = language_ == Language::sps ? split_sps_fields(line) : split_fields(line);
        if (!fields.is_statement()) return;
        if (words_ && !line.by_words) words_->pass(fields.operation, fields.operands);
        ended_ |= fields.operation == "END";
        language_ = fields.language_entered().value_or(language_);
    }

    std::vector<std::string_view> typed_;
    const TextLayout& layout_;
    const Options& options_;
    SourceStore& store_;
    Reporter& reporter_;
    Language language_;
    std::optional<WordReader> words_;
    std::optional<SpsWordReader> sps_words_;
    std::map<std::string_view, bool> macros_;
    bool has_tabs_between_words_ = false;
    bool ended_ = false;
};

}  // namespace

void put_in_card_columns(LoadedFile& loaded, std::optional<Language> language, const Options& options,
                         SourceStore& store, Reporter& reporter) {
    if (loaded.lines.empty()) return;
    std::vector<std::string_view> typed;
    typed.reserve(loaded.lines.size());
    for (const SourceLine* line : loaded.lines) typed.push_back(line->card);
    TextLayout& layout = loaded.file->layout =
        choose_layout(typed, language, options.machine, options.any_layout || options.strict);

    std::string manner;
    const bool trimmed = options.any_layout && is_trimmed(typed[0], layout, options.machine);
    if (layout.by_words || layout.shift != 0 || loaded.has_tabs || trimmed || is_fence(typed[0])) {
        CardArranger arranger(std::move(typed), layout, options, store, reporter);
        for (SourceLine* line : loaded.lines) arranger.arrange(*line, trimmed && line == loaded.lines[0]);
        manner = describe(layout, arranger.has_tabs_between_words(), trimmed);
    }
    layout.numbered_on_the_right = is_numbered_on_the_right(loaded.lines);
    if (manner.empty()) return;

    const Span start{loaded.lines[0], loaded.lines[0]->card.substr(0, 0)};
    const std::string_view name = layout.language == Language::sps ? "SPS" : "Autocoder";
    if (options.strict) {
        reporter.extension(start, fmt::format("a file {},", manner));
    } else if (options.any_layout) {
        reporter.inform(start, fmt::format("reading this file as {} {}", name, manner));
    }
}

}  // namespace ispra::assembler
