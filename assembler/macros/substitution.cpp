#include "assembler/macros/substitution.hpp"

#include <algorithm>
#include <utility>

#include "assembler/base/limits.hpp"

namespace ispra::assembler {
namespace {

constexpr std::string_view label_code = ")00";

/// A lozenge, a tens digit, and a units digit whose zone says what to do.
struct Code {
    enum class Use : std::uint8_t {
        required,
        if_missing,
        internal_label,
        if_present
    };  // in the order of Zone

    std::size_t number;
    Use use;

    static std::optional<Code> starting(std::string_view text) {
        if (text.size() < 3 || text[0] != ')' || !is_digit(text[1])) return std::nullopt;
        // Only the record mark, a zero with the A zone, is written differently in old SimH text.
        const auto units = read_glyph(text[2], Charset::simh_old);
        if (!units || !has_digit(*units)) return std::nullopt;
        return Code{static_cast<std::size_t>(10 * (text[1] - '0') + digit_value(*units)),
                    static_cast<Use>(zone(*units))};
    }
};

class Expansion {
public:
    Expansion(const Call& call, SourceStore& store, Reporter& reporter)
        : call_(call), store_(store), reporter_(reporter), unplaced_label_(parameter(0).spelled()) {}

    Lines of(const LibraryEntry& macro) && {
        // A macro that has no place for the label of the call leaves it at the first position generated.
        label_is_due_ = std::ranges::find(macro.cards, label_code, &Fields::label) == macro.cards.end();
        if (label_is_due_) equate_label(*call_.card.line, next_position(call_.card.line->machine()));
        for (const Fields& model : macro.cards) generate(model);
        equate_label(*call_.card.line, next_position(call_.card.line->machine()));
        return std::move(lines_);
    }

private:
    Span parameter(std::size_t number) const {
        if (number == 0) return call_.card.span(call_.card.label);
        return number <= call_.parameters.size() ? call_.parameters[number - 1] : Span();
    }

    /// Calls `visit` with each code on the card, and its text.
    template <typename Visit>
    static void each_code(const Fields& model, const Visit& visit) {
        for (const std::string_view field : {model.label, model.operation, model.operands}) {
            for (auto at = field.find(')'); at != std::string_view::npos; at = field.find(')', at + 1)) {
                if (const auto code = Code::starting(field.substr(at))) visit(*code, field.substr(at, 3));
            }
        }
    }

    void generate(const Fields& model) {
        if (!model.is_statement() || model.misplaced) return copy(model);
        bool has_codes = false;
        bool dropped = false;
        std::optional<std::string_view> lacking;
        each_code(model, [&](Code code, std::string_view text) {
            const bool missing = parameter(code.number).text.empty();
            has_codes = true;
            dropped |= code.use == (missing ? Code::Use::if_present : Code::Use::if_missing);
            if (missing && code.use == Code::Use::required && code.number != 0 && !lacking) lacking = text;
        });
        label_is_due_ |= model.label == label_code;
        if (dropped) return;
        if (lacking) return report_missing(model, *lacking);

        std::string label = model.label == label_code ? "" : substituted(model, model.label);
        if (label_is_due_ && !label.empty()) equate_label(*model.line, label);
        if (label_is_due_ && !unplaced_label_.empty()) {
            label = std::exchange(unplaced_label_, {});
        } else if (!has_codes) {
            return copy(model);
        }
        write(model, std::move(label));
    }

    void copy(const Fields& model) { lines_.push_back(&store_.copy(*model.line, *call_.card.line)); }

    void write(const Fields& model, std::string label) {
        if (model.has_indented_label() && !label.empty()) label.insert(0, " ");
        const std::string operation =
            (model.kind == Fields::Kind::machine_code ? "   " : "") + substituted(model, model.operation);
        const bool late = !at_remark(model.operands) && is_space(model.operands[0]);
        const std::string_view written = without_remark(model.operands.substr(late ? 1 : 0));
        std::string operands = substituted(model, written);
        if (label.size() > limits::name_length || operation.size() > operand_column - operation_column ||
            operands.size() > limits::statement_columns - operand_column) {
            reporter_
                .error(Flag::macro, Span::whole(*call_.card.line), "a parameter is too long for its field")
                .note(Span::whole(*model.line), "in this model statement");
            return;
        }
        lines_.push_back(&store_.generate(*model.line, *call_.card.line, label, operation, operands));
    }

    std::string substituted(const Fields& model, std::string_view text) const {
        std::string result;
        while (!text.empty()) {
            const auto code = Code::starting(text);
            if (!code) {
                result += model.span(text.substr(0, 1)).spelled();
            } else if (code->use == Code::Use::internal_label) {
                result += fmt::format("{}{:03}", text.substr(0, 3), call_.number);
            } else if (code->use != Code::Use::if_missing) {
                result += parameter(code->number).spelled();
            }
            text.remove_prefix(code ? 3 : 1);
        }
        return result;
    }

    void equate_label(const SourceLine& model, std::string_view address) {
        if (unplaced_label_.empty()) return;
        lines_.push_back(
            &store_.generate(model, *call_.card.line, std::exchange(unplaced_label_, {}), "EQU", address));
    }

    /// The statement's label is still defined, so that its uses are not reported too.
    void report_missing(const Fields& model, std::string_view code) {
        reporter_
            .error(Flag::macro, call_.card.span(call_.card.operation),
                   fmt::format("{} needs parameter {}", call_.card.operation, Code::starting(code)->number))
            .note(model.span(code), "it is used here");
        const std::string label = model.label == label_code ? "" : substituted(model, model.label);
        if (!label.empty())
            lines_.push_back(&store_.generate(*model.line, *call_.card.line, label, "EQU",
                                              next_position(call_.card.line->machine())));
    }

    const Call& call_;
    SourceStore& store_;
    Reporter& reporter_;
    std::string unplaced_label_;
    bool label_is_due_ = false;  ///< the model statement that would have carried it has been reached
    Lines lines_;
};

}  // namespace

bool read_parameters(const Fields& card, std::vector<Span>& parameters) {
    std::string_view rest = card.operands;
    if (!at_remark(rest)) rest = skip_space(rest);
    if (at_remark(rest)) return false;
    while (true) {
        std::size_t length = text_length(rest);
        while (!at_remark(rest.substr(length)) && rest[length] != ',') ++length;
        parameters.push_back(card.span(rest.substr(0, length)));
        if (!rest.substr(length).starts_with(',')) return false;
        rest.remove_prefix(length + 1);
        if (at_remark(rest)) return true;
        rest = skip_space(rest);
    }
}

Lines expand(const LibraryEntry& macro, const Call& call, SourceStore& store, Reporter& reporter) {
    return Expansion(call, store, reporter).of(macro);
}

}  // namespace ispra::assembler
