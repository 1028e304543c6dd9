#include "assembler/statements/operand_reader.hpp"

#include <algorithm>

#include "assembler/base/fixes.hpp"
#include "assembler/base/limits.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

using Kind = OperandSyntax::Kind;

constexpr int ibm_blank_count = 52;

/// The operand without its first sign.
OperandSyntax without_sign(OperandSyntax syntax) {
    syntax.text.remove_prefix(1);
    syntax.signs.remove_prefix(1);
    return syntax;
}

/// Whether adjustments bring a number down into the address space, as in 16000-25.
bool is_complement(const OperandSyntax& syntax) {
    constexpr std::size_t most_digits = 5;
    if (syntax.word.size() != most_digits) return false;
    std::int64_t sum = *parse_number(syntax.word) + syntax.adjustment;
    for (const OperandSyntax::Term& term : syntax.terms) {
        if (term.is_index || term.digits.size() > most_digits) continue;
        sum += (term.text[0] == '-' ? -1 : 1) * *parse_number(term.digits);
    }
    return sum < address_space;
}

/// The names that a macro makes for itself: `)0J` and the number of the call.
bool is_internal_label(std::string_view name) {
    return name.size() >= 6 && name[0] == ')' && is_digit(name[1]);
}

}  // namespace

std::string OperandReader::label(std::string_view text) const {
    const OperandSyntax syntax = parse_operand(text);
    if (syntax.kind != Kind::name || !syntax.signs.empty()) {
        fail(text, fmt::format("a label cannot start with {}", describe(text)),
             "a label starts with a letter; DCW, DC, DSA and DA may have an actual address instead",
             Flag::label);
    }
    if (const std::string_view rest = after(syntax.word, text); !rest.empty()) {
        fail(rest.substr(0, 1), fmt::format("a label cannot hold {}", describe(rest)), {}, Flag::label);
    }
    return symbol(text);
}

Operand OperandReader::address_or_literal(const OperandSyntax& syntax) const {
    const bool is_area = !syntax.count.empty();
    const bool is_text = syntax.kind == Kind::text || syntax.kind == Kind::unclosed_text;
    if (syntax.signs.empty() && !is_area && !is_text) return address(syntax);

    Operand operand{span(syntax.text), Operand::Base::literal};
    if (is_area) {
        if (syntax.kind != Kind::name || !syntax.signs.empty()) {
            fail(syntax.text, "an area literal is a name, '#' and a length, as in TOTAL#8");
        }
        operand.name = symbol(syntax.word);
        operand.literal = std::make_shared<Literal>(Literal{blanks(syntax)});
        apply_terms(syntax, operand);
        return operand;
    }
    // On the 1410, the terms after a literal apply to its address, and not to its value.
    Literal literal{line_.is_for_1410() ? constant(syntax.without_terms()) : constant(syntax)};
    if (line_.is_for_1410()) apply_terms(syntax, operand);
    if (const auto* text = std::get_if<Text>(&literal.constant)) {
        literal.shared = text->glyphs.size() <=
                         (text->sign ? target().longest_shared_number : target().longest_shared_text);
    }
    operand.literal = std::make_shared<Literal>(std::move(literal));
    return operand;
}

Operand OperandReader::address(const OperandSyntax& syntax) const {
    Operand operand = origin(syntax);
    if (operand.round_up) fail(syntax.text, "only ORG and LTORG can round up with &X00");
    return operand;
}

Operand OperandReader::origin(const OperandSyntax& syntax) const {
    if (!syntax.signs.empty() || !syntax.count.empty() || syntax.kind >= Kind::text) {
        fail(syntax.text, "an address is needed here, not a literal");
    }
    Operand operand{span(syntax.text)};
    if (syntax.kind == Kind::number) {
        operand.offset = is_complement(syntax) ? static_cast<int>(*parse_number(syntax.word))
                                               : actual_address(syntax.word).value();
    } else if (syntax.kind == Kind::name) {
        operand.base = Operand::Base::symbol;
        operand.name = symbol(syntax.word);
    } else if (syntax.kind == Kind::asterisk) {
        operand.base = Operand::Base::here;
    } else if (syntax.kind == Kind::device) {
        refuse_terms(syntax, "a device");
        if (!std::ranges::all_of(syntax.word, [](char glyph) { return read_glyph(glyph).has_value(); })) {
            fail(syntax.word, "a device is '%' and two characters, as in %U1");
        }
        operand.base = Operand::Base::device;
        operand.name = syntax.word;
    }
    apply_terms(syntax, operand);
    return operand;
}

Constant OperandReader::constant(const OperandSyntax& syntax) const {
    const bool plain = syntax.signs.empty();
    if (plain && syntax.kind == Kind::empty && !syntax.count.empty()) {
        refuse_terms(syntax, "a blank constant");
        return blanks(syntax);
    }
    const bool is_number = syntax.kind == Kind::number && syntax.signs.size() < 2;
    if (!is_number && !(plain && syntax.kind >= Kind::text)) return address_constant(syntax);

    Text value = text(syntax);
    if (!plain) value.sign = standard_sign(syntax.signs == "-");
    return value;
}

Constant OperandReader::address_constant(const OperandSyntax& syntax) const {
    if (syntax.kind == Kind::empty) {
        refuse_quotation(after(syntax.text, line_.card));
        fail(syntax.text,
             syntax.signs.empty() ? "the constant is missing" : "a number or a name must follow the sign");
    }
    if (syntax.signs.empty()) return AddressConstant{address(syntax), false, target().address_length};
    const bool is_minus = syntax.signs[0] == '-';
    AddressConstant constant{address_or_literal(without_sign(syntax)), is_minus && !line_.is_for_1410(),
                             target().address_length};
    if (line_.is_for_1410() && is_minus) constant.sign = standard_sign(is_minus);
    return constant;
}

Address OperandReader::actual_address(std::string_view digits) const {
    const auto value = parse_number(digits);
    if (!value || *value >= target().address_space) {
        fail(digits, fmt::format("address {} is above {}", digits, target().address_space - 1), {},
             Flag::address);
    }
    return Address(static_cast<int>(*value));
}

int OperandReader::number(std::string_view digits, int lowest, int highest, std::string_view what) const {
    const auto value = parse_number(digits);
    if (!value || *value < lowest || *value > highest) {
        fail(digits, fmt::format("{} must be a number from {} to {}", what, lowest, highest));
    }
    return static_cast<int>(*value);
}

Op OperandReader::machine_op(std::string_view glyph) const {
    const auto character = read_glyph(glyph[0]);
    if (!character) fail(glyph, describe(glyph) + " is not an op character", {}, Flag::operation);
    return op_of(*character);
}

void OperandReader::refuse_quotation(std::string_view text) const {
    if (text.starts_with('"')) fail(first_word(text), "text goes between @ signs, as in @HELLO@");
}

void OperandReader::fail(std::string_view where, std::string message, std::string note, Flag flag,
                         Fix fix) const {
    reporter_.error(flag, span(where), std::move(message)).note(std::move(note)).fix(std::move(fix));
    throw BadStatement();
}

void OperandReader::fail_on_column(std::string_view what, std::string_view field, int column,
                                   Flag flag) const {
    fail(field, fmt::format("{} {}", what, span(field).misplaced_from(column)), {}, flag,
         moving(span(field), column, Language::sps));
}

std::string OperandReader::describe(std::string_view text) const {
    const std::string_view written = span(text.substr(0, 1)).written();
    return describe_glyph(written.empty() ? " " : written);
}

void OperandReader::apply_terms(const OperandSyntax& syntax, Operand& operand) const {
    for (const OperandSyntax::Term& term : syntax.terms) {
        if (!term.is_index) {
            if (std::ssize(term.digits) > target().address_length)
                extension(term.text, line_.is_for_1410() ? "an adjustment of over five digits"
                                                         : "an adjustment of over three digits");
            const int distance = number(term.digits, 0, target().address_space, "an adjustment");
            operand.offset += term.text[0] == '-' ? -distance : distance;
        } else if (term.is_label()) {
            symbol(term.text.substr(1));
            operand.indexed_by_label = true;
        } else if (term.digits == "00") {
            operand.round_up = true;
        } else if (operand.index && !line_.is_for_1410()) {
            fail(term.text, "an address can have only one index register");
        } else {
            operand.index =
                static_cast<Index>(number(term.digits, 0, target().index_registers, "an index register"));
        }
    }
}

void OperandReader::refuse_terms(const OperandSyntax& syntax, std::string_view what) const {
    if (syntax.terms.empty()) return;
    fail(syntax.terms[0].text, fmt::format("{} cannot be adjusted or indexed", what),
         syntax.kind == Kind::number ? "to make a constant of an actual address, use DSA" : "");
}

std::string OperandReader::symbol(std::string_view name) const {
    if (name.size() > limits::name_length) {
        fail(name, fmt::format("'{}' is longer than {} characters", name, limits::name_length), {},
             Flag::symbol);
    }
    if (reporter_.strict() && !is_internal_label(name)) {
        const std::string_view plain = name.substr(suffix_choice(name, line_.machine()).size());
        if (plain.size() > target().name_length)
            extension(name, line_.is_for_1410() ? "a name of over ten characters"
                                                : "a name of over six characters");
        if (!std::ranges::all_of(plain, [](char glyph) { return is_letter(glyph) || is_digit(glyph); })) {
            extension(name, "a name with signs in it");
        }
    }
    return suffixed(name, suffix_, line_.machine());
}

Text OperandReader::text(const OperandSyntax& syntax) const {
    if (syntax.kind == Kind::unclosed_text) {
        const bool closed_late = after(syntax.word, line_.card).find(syntax.word) != std::string_view::npos;
        fail(syntax.word, fmt::format("this text has no closing {}", syntax.word),
             closed_late
                 ? "on numbered cards, operands must end by column 72; continue a long constant with DC"
                 : "");
    }
    if (syntax.word.empty()) fail(syntax.text, "a constant needs at least one character");
    if (!syntax.count.empty()) fail(syntax.count, "only a name can come before '#'");
    refuse_terms(syntax, syntax.kind == Kind::number ? "a numeric constant" : "text");

    const char delimiter = syntax.text.back();
    if (const std::size_t inner = syntax.word.find(delimiter);
        syntax.kind == Kind::text && inner != std::string_view::npos) {
        const std::string_view rest = syntax.word.substr(inner + 1);
        // After what looks like a closing sign comes a second literal, or perhaps an address and then a
        // remark.
        const std::string_view beyond =
            rest.starts_with(',') ? after(parse_operand(rest.substr(1)).text, rest) : rest;
        const bool remark = beyond.starts_with("  ") && std::ranges::any_of(beyond, is_letter);
        if (inner > 0 && (remark || (rest.starts_with(std::string{',', delimiter}) && rest.size() > 2))) {
            reporter_
                .warning(Warning::at_sign, span(syntax.text),
                         fmt::format("this text runs to the last {} on the line", delimiter))
                .note(fmt::format("a line can hold only one such text, and no {} in its remark", delimiter));
        }
    }
    return {syntax.word, std::nullopt};
}

Blanks OperandReader::blanks(const OperandSyntax& syntax) const {
    const int count = number(syntax.count, 1, target().address_space, "the length of a blank constant");
    if (count > ibm_blank_count && !line_.is_for_1410())
        extension(syntax.count, "a blank constant of over 52 positions");
    return {count};
}

void apply_device(Instruction& instruction) {
    const Mnemonic* mnemonic = instruction.mnemonic;
    if (mnemonic == nullptr) return;
    std::optional<Operand>& a = instruction.a;
    if (mnemonic->device.size() == 3) {
        if (!instruction.b) instruction.b = std::move(a);
        a = Operand{{}, Operand::Base::device, std::string(mnemonic->device)};
    } else if (a && all_digits(a->span.text) && a->span.text.size() == 1 &&
               (!mnemonic->device.empty() || mnemonic->op == Op::control_unit)) {
        const std::string_view kind = mnemonic->device.empty() ? "%U" : mnemonic->device;
        a = Operand{a->span, Operand::Base::device, fmt::format("{}{}", kind, a->span.text)};
    }
}

}  // namespace ispra::assembler
