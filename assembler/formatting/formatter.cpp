#include "assembler/formatting/formatter.hpp"

#include <algorithm>

#include "assembler/assemble.hpp"
#include "assembler/base/vocabulary.hpp"
#include "assembler/formatting/line_format.hpp"
#include "assembler/formatting/saved_text.hpp"
#include "assembler/source/card_columns.hpp"
#include "assembler/source/fields.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// A file, set out once and not yet checked.
struct Draft {
    std::vector<FormattedLine> lines;
    std::string text;
    std::vector<Diagnostic> diagnostics;
    Assembly assembly;  ///< of the file as it was
    int operations = 0;
    int known_operations = 0;
};

bool has_extension(const Source& source, std::string_view extension) {
    return to_upper(without_gzip_suffix(source.name)).ends_with(extension);
}

/// A deck is wanted for comparing, so as little as possible stands in its way.
Options lenient(const Source& source, const Options& given) {
    Options options = given;
    options.any_layout = options.allow_read_area = true;
    options.strict = options.listing = options.index = options.symbol_map = false;
    options.loader = Loader::ibm;
    options.warnings = {};
    if (has_extension(source, ".MAC")) options.language = Language::autocoder;
    if (has_extension(source, ".SPS") && !given.language) options.language = Language::sps;
    return options;
}

bool is_markdown_fence(std::string_view typed) { return skip_space(typed).starts_with("```"); }

class Drafter {
public:
    Drafter(const Source& source, const Options& options)
        : source_(source),
          options_(lenient(source, options)),
          saved_(source),
          reporter_({.warnings = options.warnings}) {}

    Draft draft() && {
        SourceStore store(options_.machine);
        LoadedFile file = store.load(source_, options_.first_line);
        if (file.cut_short) throw InputError(*file.cut_short);
        arrange(file, store);
        draft_.assembly = assemble(source_, options_);
        language_ = file.file->layout.language;
        is_macro_ = has_extension(source_, ".MAC");
        try {
            for (std::size_t at = 0; at < file.lines.size(); ++at)
                add(*file.lines[at], saved_.lines().at(at));
        } catch (const LimitPassed&) {
            throw InputError({source_.name}, "too many lines do not fit their columns");
        }
        draft_.diagnostics = reporter_.diagnostics();
        return std::move(draft_);
    }

private:
    /// An error here means that a line can be read in two ways. Columns would choose one of them in silence.
    void arrange(LoadedFile& file, SourceStore& store) const {
        Reporter reporter(options_);
        try {
            put_in_card_columns(file, options_.language, options_, store, reporter);
        } catch (const LimitPassed&) {
            // The reporter has the errors.
        }
        for (const Diagnostic& each : reporter.diagnostics()) {
            if (each.severity == Severity::error)
                throw InputError(each.where.place, each.message + ", so the file is left as it is");
        }
    }

    void add(const SourceLine& line, std::string_view typed) {
        const std::string_view page_breaks = typed.substr(0, typed.find_first_not_of('\f'));
        FormattedLine formatted = set_out(line, after(page_breaks, typed));
        draft_.text.append(page_breaks).append(formatted.text).append(saved_.line_end());
        draft_.lines.push_back(std::move(formatted));
    }

    FormattedLine set_out(const SourceLine& line, std::string_view typed) {
        if (is_markdown_fence(typed) && line.tidy.empty() && (!ended_ || in_fences_)) {
            in_fences_ = !in_fences_;
            return {};
        }
        if (ended_) return {std::string(typed), ""};  // these may be data
        const Fields fields = language_ == Language::sps ? split_sps_fields(line) : split_fields(line);
        FormattedLine formatted = format_line(fields, language_, typed, reporter_);
        if (fields.is_statement()) follow(fields);
        return formatted;
    }

    void follow(const Fields& fields) {
        const std::string_view operation = fields.operation;
        draft_.operations += static_cast<int>(!operation.empty());
        draft_.known_operations +=
            static_cast<int>(is_operation_word(operation, options_.machine) || operation.starts_with(')') ||
                             fields.kind == Fields::Kind::machine_code);
        language_ = fields.language_entered().value_or(language_);
        is_macro_ |= operation == "HEADR";
        // A macro may supply END, and its own END may be one that a call drops.
        const int end_line = draft_.assembly.end_line;
        ended_ = !is_macro_ && (end_line == 0 ? operation == "END" : fields.line->number == end_line);
    }

    const Source& source_;
    Options options_;
    SavedText saved_;
    Reporter reporter_;
    Draft draft_;
    Language language_ = Language::autocoder;
    bool is_macro_ = false;
    bool in_fences_ = false;
    bool ended_ = false;
};

/// Throws InputError unless the text of `first`, from which `second` was made, can stand for the source.
void check_drafts(const Draft& first, const Draft& second, const Source& source, int first_line) {
    const auto refuse = [&](std::size_t line, const std::string& why) {
        throw InputError({source.name, static_cast<std::int64_t>(line), line == 0 ? 0 : 1},
                         why + ", so the file is left as it is");
    };
    const bool has_deck = first.assembly.succeeded();
    if (first.assembly.end_line == 0 && !has_extension(source, ".MAC") &&
        4 * first.known_operations < first.operations)
        refuse(0, "too few lines have a known operation for this to be a source");
    for (std::size_t at = 0; at < std::min(first.lines.size(), second.lines.size()); ++at) {
        const FormattedLine& line = first.lines[at];
        if (line.text != second.lines[at].text ||
            (!has_deck && line.meaning && line.meaning != second.lines[at].meaning))
            refuse(at + first_line, "in card columns this line would be read differently");
    }
    if (first.text != second.text) refuse(0, "in card columns the text would be read differently");
    if (has_deck && first.assembly.deck != second.assembly.deck)
        refuse(0, "in card columns the deck would be different");
}

/// The assembler warns where a layout leaves it in doubt. Card columns settle the doubt, so this is the last
/// chance to hear of it.
void add_settled_doubts(const Draft& first, const Draft& second, const WarningLevels& levels,
                        std::vector<Diagnostic>& diagnostics) {
    for (const Diagnostic& doubt : first.assembly.diagnostics) {
        const auto is_same = [&](const Diagnostic& other) {
            return other.warning == doubt.warning && other.where.place.line == doubt.where.place.line;
        };
        if (!doubt.warning || doubt.warning == Warning::after_end ||
            levels[*doubt.warning] == WarningLevels::Level::off ||
            std::ranges::any_of(second.assembly.diagnostics, is_same))
            continue;
        diagnostics.push_back(doubt);
        if (levels[*doubt.warning] == WarningLevels::Level::error)
            diagnostics.back().severity = Severity::error;
    }
    std::ranges::stable_sort(diagnostics, {}, [](const Diagnostic& each) { return each.where.place.line; });
}

}  // namespace

Formatted format_source(const Source& source, const Options& options) {
    try {
        Draft first = Drafter(source, options).draft();
        const Draft second = Drafter({source.name, first.text}, options).draft();
        check_drafts(first, second, source, options.first_line);
        add_settled_doubts(first, second, options.warnings, first.diagnostics);
        if (!second.assembly.succeeded() && second.assembly.end_line != 0 && !has_extension(source, ".MAC")) {
            first.diagnostics.push_back({.severity = Severity::note,
                                         .message = "the source has errors; assemble it to see them",
                                         .where = {{source.name}}});
        }
        const bool succeeded =
            std::ranges::count(first.diagnostics, Severity::error, &Diagnostic::severity) == 0;
        return {std::move(first.text), std::move(first.diagnostics), succeeded};
    } catch (const InputError& error) {
        return {source.text, {{.message = error.cause(), .where = {error.place()}}}, false};
    }
}

}  // namespace ispra::assembler
