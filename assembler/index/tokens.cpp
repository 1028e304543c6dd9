#include "assembler/index/tokens.hpp"

#include <algorithm>
#include <array>

#include "assembler/base/vocabulary.hpp"
#include "assembler/statements/operand_syntax.hpp"
#include "common/machine/areas.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

class Tokenizer {
public:
    explicit Tokenizer(const Fields& card)
        : card_(card),
          line_(*card.line),
          directive_(find_directive(card.operation, line_.machine())),
          d_place_(d_place(card.operation, line_.machine())),
          rest_(line_.card) {}

    std::vector<CardToken> of(Language language) && {
        if (card_.kind == Fields::Kind::comment) {
            const std::size_t star = std::min(line_.card.find('*'), line_.card.size());
            add(TokenKind::sequence, line_.card.substr(0, std::min<std::size_t>(star, label_column - 1)));
            add(TokenKind::comment, rest_);
            return std::move(tokens_);
        }
        if (!card_.misplaced) add(TokenKind::sequence, line_.columns(1, label_column - 1));
        if (card_.kind == Fields::Kind::blank) return std::move(tokens_);

        if (language == Language::sps)
            add(TokenKind::count, line_.columns(sps::count_column, sps::label_column - 1));
        const TokenKind name = directive_ == Directive::run ? TokenKind::keyword : TokenKind::label;
        add(all_digits(card_.label) ? TokenKind::number : name, card_.label);
        add(operation_kind(), card_.operation);
        if (card_.has_identification()) {
            add(TokenKind::text, card_.operands);
            add(TokenKind::identification, line_.columns(identification_column, card_columns));
        } else if (language == Language::sps) {
            sps_operands();
        } else {
            autocoder_operands();
        }
        add(TokenKind::remark, rest_);
        return std::move(tokens_);
    }

private:
    /// Passes over anything blank, or already taken.
    void add(TokenKind kind, std::string_view text) {
        text = strip(text);
        if (text.empty() || text.data() < rest_.data()) return;
        tokens_.push_back({kind, text});
        rest_ = after(text, line_.card);
    }

    TokenKind operation_kind() const {
        if (d_place_ || card_.kind == Fields::Kind::machine_code) return TokenKind::instruction;
        return directive_ || card_.operation == "LOR" ? TokenKind::directive : TokenKind::macro;
    }

    /// Gives what follows the operand that starts `field`.
    std::string_view operand(std::string_view field) {
        // In the order of OperandSyntax::Kind.
        constexpr std::array kinds = {TokenKind::unknown,  TokenKind::number, TokenKind::symbol,
                                      TokenKind::asterisk, TokenKind::device, TokenKind::text,
                                      TokenKind::text};
        const OperandSyntax syntax = parse_operand(field, line_.machine());
        add(TokenKind::punctuation, syntax.signs);
        if (syntax.kind == OperandSyntax::Kind::unclosed_text) {
            add(TokenKind::text, after(syntax.signs, field));
            return field.substr(field.size());
        }
        const bool names_area = syntax.kind == OperandSyntax::Kind::name && !syntax.count.empty();
        const bool delimited = syntax.kind == OperandSyntax::Kind::text;
        add(names_area ? TokenKind::label : kinds.at(static_cast<std::size_t>(syntax.kind)),
            delimited ? std::string_view(syntax.word.data() - 1, syntax.word.size() + 2) : syntax.word);
        if (!syntax.count.empty()) add(TokenKind::punctuation, {syntax.count.data() - 1, 1});
        add(TokenKind::number, syntax.count);
        for (const OperandSyntax::Term& term : syntax.terms) {
            add(TokenKind::punctuation, term.text.substr(0, 1));
            add(term.is_label() ? TokenKind::symbol
                : term.is_index ? TokenKind::index_register
                                : TokenKind::number,
                term.text.substr(1));
        }
        return after(syntax.text, field);
    }

    /// What the item at this place among the operands is, if it is no address or constant.
    std::optional<TokenKind> special_kind(int place, std::string_view item) const {
        if (directive_ == Directive::call || directive_ == Directive::incld)
            return place == 0 ? std::optional(TokenKind::macro) : std::nullopt;
        if (directive_ == Directive::da || directive_ == Directive::ent || directive_ == Directive::sfx)
            return TokenKind::keyword;
        if (line_.is_for_1410()) return special_kind_1410(place, item);
        if (operation_kind() != TokenKind::instruction) return std::nullopt;
        const bool is_indicator = card_.operation == "B" && first_word(item).size() == 1;
        return place == (is_indicator ? 1 : d_place_.value_or(2)) ? std::optional(TokenKind::d_character)
                                                                  : std::nullopt;
    }

    std::optional<TokenKind> special_kind_1410(int place, std::string_view item) const {
        const bool is_code = card_.kind == Fields::Kind::machine_code;
        const bool may_be_device =
            is_code || directive_ == Directive::equ || takes_x_control(card_.operation);
        if (place == 0 && may_be_device && !x_control_at(item).empty()) return TokenKind::device;
        // The G of a constant, the X of EQU and the zone of a branch.
        const bool has_option = directive_ && is_declarative(*directive_);
        const bool has_zone = card_.operation == "BZN" || card_.operation == "BWZ";
        if ((has_option && place == 1) || (has_zone && place == 2)) return TokenKind::keyword;
        const auto d_at = is_code ? d_place_of_code(card_.operation[0], line_.machine()) : d_place_;
        return place == d_at ? std::optional(TokenKind::d_character) : std::nullopt;
    }

    void autocoder_operands() {
        std::string_view field = card_.operands;
        if (directive_ == Directive::ctl) return add(TokenKind::number, first_word(field));
        for (int place = 0; !at_remark(field); ++place) {
            field = skip_space(field);
            const auto kind = special_kind(place, field);
            if (kind == TokenKind::d_character) return add(*kind, field.substr(0, 1));
            if (!kind) field = operand(field);
            const std::string_view word = field.substr(0, field.find_first_of(", \t"));
            add(kind.value_or(TokenKind::unknown), word);
            field = after(word, field);
            if (!field.starts_with(',')) return;
            add(TokenKind::punctuation, field.substr(0, 1));
            field.remove_prefix(1);
            // Any number of blanks may come before a B address.
            if (place == 0 && d_place_ && d_place_ != 1) field = skip_space(field);
        }
    }

    void sps_operand(int first) {
        const int sign = first + sps::address_width;
        add(TokenKind::unknown, operand(skip_space(line_.columns(first, sign - 1))));
        if (directive_ && !is_sign(line_.card[sign - 1]) && !is_declarative(*directive_)) return;
        add(TokenKind::punctuation, line_.columns(sign, sign));
        add(TokenKind::number, line_.columns(sign + 1, sign + 3));
        add(TokenKind::index_register, line_.columns(sign + 4, sign + 4));
    }

    void sps_constant() {
        operand(line_.columns(sps::a_column, sps::constant_sign_column - 1));
        const std::string_view text = line_.columns(sps::constant_sign_column, last_operand_column);
        if (text[0] != ' ') {
            operand(text);
            return;
        }
        const auto count = parse_number(strip(line_.columns(sps::count_column, sps::label_column - 1)));
        add(TokenKind::text, text.substr(1, count.value_or(0)));
    }

    void sps_operands() {
        if (directive_ == Directive::dcw || directive_ == Directive::dc) return sps_constant();
        if (directive_ == Directive::ent || directive_ == Directive::sfx || directive_ == Directive::ctl)
            return add(TokenKind::keyword, first_word(card_.operands));
        sps_operand(sps::a_column);
        if (directive_ && directive_ != Directive::dsa) return;
        sps_operand(sps::b_column);
        if (!directive_) add(TokenKind::d_character, line_.columns(sps::d_column, sps::d_column));
    }

    const Fields& card_;
    const SourceLine& line_;
    std::optional<Directive> directive_;
    std::optional<int> d_place_;  ///< empty unless the operation is a mnemonic
    std::string_view rest_;       ///< the card after the last token
    std::vector<CardToken> tokens_;
};

}  // namespace

std::vector<CardToken> card_tokens(const Fields& card, Language language) {
    return Tokenizer(card).of(language);
}

}  // namespace ispra::assembler
