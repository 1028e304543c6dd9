#include "assembler/statements/operand_syntax.hpp"

#include <boost/spirit/home/x3/auxiliary/eps.hpp>
#include <boost/spirit/home/x3/char.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/directive/raw.hpp>
#include <boost/spirit/home/x3/directive/repeat.hpp>
#include <boost/spirit/home/x3/directive/with.hpp>
#include <boost/spirit/home/x3/operator.hpp>

namespace ispra::assembler {
namespace grammar {
namespace {

namespace x3 = boost::spirit::x3;
using Kind = OperandSyntax::Kind;
using x3::char_;
using x3::lit;

struct Result;

/// Matches `parser`, and then calls `record` with the operand so far and the text that was matched.
template <typename Parser, typename Record>
constexpr auto on(Parser parser, Record record) {
    return x3::raw[parser][([record](const auto& context) {
        const auto matched = x3::_attr(context);
        record(*x3::get<Result>(context), std::string_view(matched.begin(), matched.size()));
    })];
}

template <typename Parser>
constexpr auto base(Kind kind, Parser parser) {
    return on(parser, [kind](OperandSyntax& operand, std::string_view text) {
        operand.kind = kind;
        operand.word = kind == Kind::text ? text.substr(1, text.size() - 2) : text;
    });
}

/// Text runs to the last delimiter in the field, so it can hold delimiters itself.
constexpr auto delimited_by(char mark) { return lit(mark) >> +(*~char_(mark) >> mark); }

constexpr auto digit = char_('0', '9');
constexpr auto letter = char_('A', 'Z');
constexpr auto glyph = char_('!', '~');
constexpr auto plus = lit('&') | '+';
constexpr auto sign = plus | '-';
constexpr auto hash = lit('#') | '=';

constexpr auto name = (letter | '.' | ')' | '$' | '_') >> *(glyph - (sign | hash | ','));
constexpr auto device = (lit('%') | '(') >> (glyph - ',') >> (glyph - ',');

constexpr auto signs =
    on(x3::repeat(0, 2)[sign], [](OperandSyntax& operand, std::string_view text) { operand.signs = text; });

constexpr auto word = base(Kind::number, +digit) | base(Kind::name, name) | base(Kind::asterisk, lit('*')) |
                      base(Kind::device, device) | base(Kind::text, delimited_by('@') | delimited_by('\'')) |
                      base(Kind::unclosed_text, lit('@') | '\'');

constexpr auto count =
    on(hash >> +digit, [](OperandSyntax& operand, std::string_view text) { operand.count = text.substr(1); });

constexpr auto term = on((plus >> 'X' | sign) >> +digit, [](OperandSyntax& operand, std::string_view text) {
    const bool is_index = text[1] == 'X';
    operand.terms.push_back({text, is_index, text.substr(is_index ? 2 : 1)});
});

constexpr auto named_term = on(plus >> name, [](OperandSyntax& operand, std::string_view text) {
    const bool is_register =
        text[1] == 'X' && text.find_first_not_of("0123456789", 2) == std::string_view::npos;
    operand.terms.push_back({text, true, text.substr(is_register ? 2 : text.size())});
});

constexpr auto operand_1401 = signs >> -word >> -count >> *term;
constexpr auto operand_1410 = signs >> -word >> -count >> *(named_term | term);

}  // namespace
}  // namespace grammar

OperandSyntax parse_operand(std::string_view field, MachineType machine) {
    namespace x3 = boost::spirit::x3;
    OperandSyntax operand;
    const char* next = field.data();
    const auto parse = [&](const auto& whole) {
        x3::parse(next, field.data() + field.size(), x3::with<grammar::Result>(&operand)[whole]);
    };
    if (machine == MachineType::ibm1401) {
        parse(grammar::operand_1401);
    } else {
        parse(grammar::operand_1410);
    }
    operand.text = {field.data(), next};
    return operand;
}

std::string_view x_control_at(std::string_view field) {
    constexpr std::size_t length = 3;
    const bool fits = field.size() > length &&
                      std::string_view("%(@')*").find(field[0]) != std::string_view::npos &&
                      std::string_view("+&-, \t").find(field[1]) == std::string_view::npos &&
                      std::string_view(", \t").find(field[length]) != std::string_view::npos;
    return field.substr(0, fits ? length : 0);
}

}  // namespace ispra::assembler
