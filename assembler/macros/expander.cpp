#include "assembler/macros/expander.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "assembler/base/fixes.hpp"
#include "assembler/base/limits.hpp"
#include "assembler/macros/substitution.hpp"
#include "assembler/source/typing.hpp"
#include "assembler/statements/parser.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// The lines of a file or an expansion that are still to be read.
using UnreadLines = std::span<SourceLine* const>;

const SourceLine& take(UnreadLines& unread) {
    const SourceLine& line = *unread.front();
    unread = unread.subspan(1);
    return line;
}

class Expander {
public:
    Expander(const Options& options, SourceStore& store, Reporter& reporter)
        : options_(options),
          store_(store),
          reporter_(reporter),
          library_(options, store, reporter),
          parser_(reporter) {}

    Program read_source(const LoadedFile& source) && {
        program_.machine = options_.machine;
        language_ = source.file->layout.language;
        needs_control_ = language_ == Language::autocoder && options_.machine == MachineType::ibm1401;
        program_.statements.reserve(source.lines.size() * 3 / 2);  // with room for literals
        UnreadLines unread = source.lines;
        while (!unread.empty() && program_.end == nullptr) read_card(unread);
        if (program_.end == nullptr) {
            report_no_end(source);
        } else {
            notice_after_end(unread);
        }
        return std::move(program_);
    }

private:
    /// A routine that has been asked for, and by which line.
    struct Request {
        const LibraryEntry* routine;
        const SourceLine* line;
        bool copied = false;
    };

    void read_generated(const Lines& lines, const SourceLine& caller) {
        if (++depth_ > limits::macro_depth) {
            reporter_.refuse(Span::whole(caller),
                             fmt::format("macros are nested more than {} deep; does one call itself?",
                                         limits::macro_depth));
        }
        for (UnreadLines unread = lines; !unread.empty() && program_.end == nullptr;) read_card(unread);
        --depth_;
    }

    void read_card(UnreadLines& unread) {
        const SourceLine& line = take(unread);
        check_glyphs(line, reporter_);
        if (language_ == Language::sps) {
            if (auto statement = parser_.sps(line)) add(std::move(*statement));
            return;
        }
        const Fields card = split_fields(line);
        check_autocoder_columns(card, options_.charset, reporter_);
        if (card.kind == Fields::Kind::blank) return;
        if (card.kind == Fields::Kind::comment) return add(Statement::of(card, Comment{}));
        if (card.misplaced) return add_misplaced(card);
        if (card.operation == "CALL" || card.operation == "INCLD")
            return request_routine(read_call(card, unread));
        const bool may_be_macro =
            !is_operation(card.operation, options_.machine) ||
            (options_.modify_address_macro && card.operation == "MA" && !in_modify_address(line));
        if (card.kind == Fields::Kind::statement && !card.operation.empty() && may_be_macro) {
            if (const LibraryEntry* macro = library_.find(card.span(card.operation)))
                return call_macro(*macro, read_call(card, unread));
        }
        add(parser_.autocoder(card));
    }

    /// The macro MA may use the instruction of that name.
    static bool in_modify_address(const SourceLine& line) {
        return line.caller != nullptr && split_fields(*line.caller).operation == "MA";
    }

    void add_misplaced(const Fields& card) {
        const Span where = card.span(card.misplaced->text);
        reporter_
            .error(Flag::statement, where,
                   fmt::format("{} {}", card.misplaced->what, where.misplaced_from(card.misplaced->column)))
            .fix(aligning(*card.line, card.label, card.operation));
        add(parser_.faulty(card));
    }

    /// Lists the call, and takes from the unread any cards that continue its parameters.
    Call read_call(const Fields& card, UnreadLines& unread) {
        Call call{card, {}, ++calls_};
        add(Statement::of(card, MacroCall{}));
        for (Fields part = card; read_parameters(part, call.parameters) && !unread.empty();) {
            part = split_fields(*unread.front());
            if (!part.is_statement() || !part.label.empty() || !part.operation.empty()) break;
            take(unread);
            add(Statement::of(part, MacroCall{}));
        }
        if (call.parameters.size() > limits::macro_parameters) {
            reporter_.refuse(card.span(card.operation),
                             fmt::format("a call can have at most {} parameters", limits::macro_parameters));
        }
        return call;
    }

    void call_macro(const LibraryEntry& macro, const Call& call) {
        const SourceLine& line = *call.card.line;
        if (depth_ > 0)
            reporter_.extension(call.card.span(call.card.operation), "a macro call inside a macro");
        count_models(macro, line);
        read_generated(expand(macro, call, store_, reporter_), line);
    }

    void count_models(const LibraryEntry& entry, const SourceLine& caller) {
        models_read_ += entry.cards.size();
        if (models_read_ <= limits::model_statements) return;
        reporter_.refuse(Span::whole(caller), "the macros called so far have more than " +
                                                  counted(limits::model_statements, "model statement"));
    }

    /// INCLD only asks for the routine. CALL also branches to it, with a constant for each parameter.
    void request_routine(const Call& call) {
        const Fields& card = call.card;
        const std::string_view name = call.parameters.empty() ? "" : call.parameters[0].text;
        const LibraryEntry* routine = name.empty() ? nullptr : library_.find(card.span(name));
        if (routine == nullptr) {
            reporter_
                .error(Flag::macro, card.span(name.empty() ? card.operation : name),
                       name.empty() ? fmt::format("{} needs the name of a routine", card.operation)
                                    : fmt::format("there is no library routine named '{}'", name))
                .note(name.empty()
                          ? ""
                          : fmt::format("it would be {}.mac, beside the source or in a folder given with -I",
                                        name));
            program_.statements.back() = parser_.faulty(card);
            return;
        }
        requests_.try_emplace(routine->name, Request{routine, card.line});
        if (card.operation == "INCLD") return;
        Lines lines{&store_.generate(*card.line, *card.line, card.span(card.label).spelled(), "B", name)};
        for (const Span& parameter : std::span(call.parameters).subspan(1)) {
            lines.push_back(&store_.generate(*card.line, *card.line, "", "DCW", parameter.spelled()));
        }
        read_generated(lines, *card.line);
    }

    /// Sweeps the names in alphabetical order, as IBM's assembler sweeps its library tape, until none is
    /// left.
    void copy_routines() {
        const Language resumed = std::exchange(language_, Language::autocoder);
        copying_ = true;
        for (bool found = true; std::exchange(found, false);) {
            for (auto& [name, request] : requests_) {
                if (std::exchange(request.copied, true)) continue;
                found = true;
                count_models(*request.routine, *request.line);
                Lines lines;
                for (const Fields& card : request.routine->cards) {
                    lines.push_back(&store_.copy(*card.line, *request.line));
                }
                read_generated(lines, *request.line);
            }
        }
        requests_.clear();
        copying_ = false;
        language_ = resumed;
    }

    void add(Statement&& statement) {
        const SourceLine& line = *statement.line;
        const bool routines_due = !requests_.empty() && !copying_;
        check_control_comes_first(statement);
        if (auto* origin = std::get_if<Origin>(&statement.body);
            origin != nullptr && origin->places_pool && routines_due) {
            origin->places_pool = false;
            append(std::move(statement));
            copy_routines();
            return append(parser_.autocoder(split_fields(store_.generate(line, line, "", "LTORG", "*"))));
        }
        const auto* transfer = statement.as<Transfer>();
        if (routines_due && (transfer != nullptr ? transfer->places_pool : is_end(statement)))
            copy_routines();
        if (const auto* control = statement.as<Control>()) program_.control = *control;
        if (const auto* change = statement.as<LanguageChange>()) language_ = change->language;
        if (program_.end != nullptr) return;  // a routine had an END of its own
        if (is_end(statement)) program_.end = &line.root();
        append(std::move(statement));
    }

    void append(Statement&& statement) {
        if (program_.statements.size() == limits::statements) {
            reporter_.refuse(Span::whole(*statement.line),
                             "the program has more than " + counted(limits::statements, "statement"));
        }
        program_.statements.push_back(std::move(statement));
    }

    /// IBM's assembler for the 1401 wants CTL first, or straight after a JOB that is.
    void check_control_comes_first(const Statement& statement) {
        const std::vector<Statement>& before = program_.statements;
        const bool in_place = before.empty() || (before.size() == 1 && before[0].is<Job>());
        if (statement.is<Control>()) {
            if (!in_place && language_ == Language::autocoder && options_.machine == MachineType::ibm1401)
                reporter_.extension(statement.span(), "a CTL that is not the first card after JOB");
            needs_control_ = false;
        } else if (needs_control_ && is_end(statement)) {
            reporter_.extension(before.empty() ? statement.span() : Span::whole(*before[0].line),
                                "a program without CTL");
        }
    }

    void report_no_end(const LoadedFile& source) {
        if (source.cut_short) reporter_.refuse(*source.cut_short);
        if (source.lines.empty())
            reporter_.refuse(InputError({source.file->name, options_.first_line, 1}, "the source is empty"));
        const auto last = std::find_if(program_.statements.rbegin(), program_.statements.rend(),
                                       [](const Statement& statement) { return !statement.is<Comment>(); });
        // An operation that was not understood may have been END, or a macro that supplies it.
        if (last == program_.statements.rend() || !last->is<Faulty>() ||
            is_operation(last->operation_text, options_.machine)) {
            reporter_.error(Flag::statement, Span::whole(*source.lines.back()), "the source ends without END")
                .note("the last statement is END, with the label of the first instruction to run")
                .fix(ending(*source.lines.back(), program_.statements, language_));
        }
        copy_routines();
    }

    void notice_after_end(UnreadLines rest) {
        for (const SourceLine* line : rest) {
            if (!(language_ == Language::sps ? split_sps_fields(*line) : split_fields(*line)).is_statement())
                continue;
            reporter_.warning(Warning::after_end, Span::whole(*line),
                              "the lines after END are not assembled");
            return;
        }
    }

    const Options& options_;
    SourceStore& store_;
    Reporter& reporter_;
    Library library_;
    Parser parser_;
    Program program_;
    Language language_ = Language::autocoder;
    std::map<std::string, Request> requests_;
    bool copying_ = false;
    bool needs_control_ = true;
    int depth_ = 0;
    int calls_ = 0;
    std::size_t models_read_ = 0;
};

}  // namespace

Program read_program(const LoadedFile& source, const Options& options, SourceStore& store,
                     Reporter& reporter) {
    return Expander(options, store, reporter).read_source(source);
}

}  // namespace ispra::assembler
