#include "simulator/debugger/control/arguments.hpp"

#include <limits>
#include <utility>

#include <boost/spirit/home/x3/char.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <fmt/format.h>

#include "common/text/strings.hpp"

namespace ispra::simulator::debugger {
namespace grammar {
namespace {

namespace x3 = boost::spirit::x3;

// Ranges rather than Spirit's character classes, which assert that the text is ASCII.
constexpr auto between(char low, char high) { return x3::standard::char_(low, high); }
constexpr auto mark(char glyph) { return x3::standard::lit(glyph); }
constexpr auto quoted_by(char quote) { return mark(quote) >> *~x3::standard::char_(quote) >> quote; }

constexpr auto space = mark(' ') | '\t';
constexpr auto digit = between('0', '9');
constexpr auto letter = between('A', 'Z') | between('a', 'z');
constexpr auto sign = mark('+') | '-';
constexpr auto punctuation = sign | ',' | '=' | '<' | '>' | '!' | '&' | '|' | '"' | ':';
constexpr auto name_glyph = between('!', '~') - punctuation;

constexpr auto word = +(letter | '-') >> !name_glyph;
constexpr auto digits = +digit >> !name_glyph;
constexpr auto number = -sign >> digits;
constexpr auto quoted = quoted_by('"') | quoted_by('\'') | quoted_by('@');

constexpr auto label = (letter | '.' | ')' | '$' | '_') >> *name_glyph;
constexpr auto address = -mark('*') >> digits;
constexpr auto file = *(between('!', '~') - ':' - ',') >> ':';
constexpr auto adjustment = sign >> digits;

}  // namespace
}  // namespace grammar

namespace {

/// More than any address, line or adjustment, and small enough to add up.
constexpr std::int64_t largest_in_location = 99'999'999;

std::int64_t value_of(const Token& token, std::int64_t most) {
    const auto value = parse_number(token.text.substr(token.text.find_first_of("0123456789")));
    if (!value || *value > most) throw CommandError(token.column, "this number is too large");
    return token.text.starts_with('-') ? -*value : *value;
}

std::string in_lower_case(std::string text) {
    for (char& letter : text) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return text;
}

}  // namespace

template <typename Parser>
std::optional<Token> Arguments::take(const Parser& parser) {
    const char* first = line_.data() + read_;
    const char* next = first;
    if (!boost::spirit::x3::parse(next, line_.data() + line_.size(), parser)) return std::nullopt;
    return Token{{first, next}, static_cast<int>(std::exchange(read_, next - line_.data())) + 1};
}

int Arguments::column() {
    take(*grammar::space);
    return static_cast<int>(read_) + 1;
}

bool Arguments::at_end() { return column() > std::ssize(line_); }

std::optional<Token> Arguments::word() {
    auto word = at_end() ? std::nullopt : take(grammar::word);
    if (word) word->text = in_lower_case(word->text);
    return word;
}

bool Arguments::keyword(std::string_view word) {
    Arguments ahead = *this;
    const auto found = ahead.word();
    if (!found || found->text != word) return false;
    *this = ahead;
    return true;
}

bool Arguments::mark(std::string_view marks) {
    if (at_end() || !line_.substr(read_).starts_with(marks)) return false;
    read_ += marks.size();
    return true;
}

std::optional<std::int64_t> Arguments::count() {
    const auto digits = at_end() ? std::nullopt : take(grammar::digits);
    if (!digits) return std::nullopt;
    return value_of(*digits, std::numeric_limits<std::int64_t>::max());
}

std::optional<Location> Arguments::location() {
    const int start = column();
    Location location;
    if (const auto file = take(grammar::file)) {
        const auto line = take(grammar::digits);
        if (!line) expected("a line number");
        location.kind = Location::Kind::line;
        location.name = file->text.substr(0, file->text.size() - 1);
        location.number = static_cast<int>(value_of(*line, largest_in_location));
    } else if (const auto address = take(grammar::address)) {
        location.kind = Location::Kind::address;
        location.number = static_cast<int>(value_of(*address, largest_in_location));
    } else if (const auto label = take(grammar::label)) {
        location.name = to_upper(label->text);
    } else {
        return std::nullopt;
    }
    if (const auto adjustment = take(grammar::adjustment))
        location.adjustment = static_cast<int>(value_of(*adjustment, largest_in_location));
    location.whole = {std::string(line_.substr(start - 1, read_ - (start - 1))), start};
    return location;
}

std::optional<Token> Arguments::number() { return at_end() ? std::nullopt : take(grammar::number); }

std::optional<Token> Arguments::quoted() {
    if (at_end()) return std::nullopt;
    if (const auto text = take(grammar::quoted))
        return Token{text->text.substr(1, text->text.size() - 2), text->column + 1};
    if (std::string_view("\"'@").find(line_[read_]) == std::string_view::npos) return std::nullopt;
    throw CommandError(column(), fmt::format("the text has no closing {}", line_[read_]));
}

Token Arguments::rest() {
    const int start = column();
    return {std::string(trim_right(line_.substr(std::exchange(read_, line_.size())))), start};
}

void Arguments::finish() {
    if (!at_end()) expected("the end of the command");
}

void Arguments::expected(std::string_view what) {
    if (at_end()) throw CommandError(column(), fmt::format("expected {}", what));
    const std::string_view found = line_.substr(read_, line_.find_first_of(" \t", read_) - read_);
    throw CommandError(column(), fmt::format("expected {}, not '{}'", what, found.substr(0, 40)));
}

}  // namespace ispra::simulator::debugger
