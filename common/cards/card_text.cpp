#include "common/cards/card_text.hpp"

#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::string_view raw_prefix = "~raw";
constexpr std::size_t digits_per_column = 4;

[[noreturn]] void refuse_column(const DeckLine& line, std::size_t at, std::string_view complaint) {
    throw InputError({line.place.file, line.place.line, static_cast<int>(at) + 1},
                     describe_glyph(std::string_view(line.text).substr(at)) + std::string(complaint));
}

Character character_at(const DeckLine& line, std::size_t at) {
    if (at >= line.text.size()) return blank;
    const auto character = read_glyph(line.text[at], line.charset);
    if (character) return *character;
    refuse_column(line, at,
                  line.text[at] == '\t' ? " cannot be punched in a card; use blanks to reach the column"
                                        : " is not one of the 64 characters that a card can hold");
}

constexpr Punches no_such_glyph{0xFFFF};

/// Reading a card is then one look-up for each column.
const std::array<Punches, 256>& punches_by_glyph(Charset charset) {
    static const auto tables = [] {
        std::array<std::array<Punches, 256>, 3> made{};
        for (std::size_t set = 0; set < made.size(); ++set) {
            for (std::size_t byte = 0; byte < made[set].size(); ++byte) {
                const auto character = read_glyph(static_cast<char>(byte), static_cast<Charset>(set));
                made[set][byte] = character ? punches_of(*character) : no_such_glyph;
            }
        }
        return made;
    }();
    return tables[static_cast<std::size_t>(charset)];
}

Card read_raw_card(const DeckLine& line) {
    const std::string_view digits = trim_right(line.text).substr(raw_prefix.size());
    Card card;
    for (std::size_t at = 0; at < digits.size() || at % digits_per_column != 0; ++at) {
        const std::size_t column = at / digits_per_column;
        if (column == card_columns)
            refuse_column(line, raw_prefix.size() + at, " lies past column 80 of a raw card");
        if (at >= digits.size() || digits[at] < '0' || digits[at] > '7') {
            refuse_column(line, raw_prefix.size() + at, " stands where a raw card needs an octal digit");
        }
        card.columns[column] = Punches(holes(card.columns[column]) * 8 + (digits[at] - '0'));
    }
    return card;
}

/// Where the upper and lower halves of a column stand. Old SimH wrote all the upper halves first.
std::pair<std::size_t, std::size_t> half_positions(std::size_t column, Charset charset) {
    if (charset == Charset::simh_old) return {column, card_columns + column};
    return {2 * column, 2 * column + 1};
}

}  // namespace

bool DeckLine::is_raw() const { return text.starts_with(raw_prefix); }

Card DeckLine::card() const {
    if (is_raw()) return read_raw_card(*this);
    const auto& table = punches_by_glyph(charset);
    const std::string_view used = std::string_view(text).substr(0, card_columns);
    Card card;
    for (std::size_t column = 0; column < used.size(); ++column) {
        card.columns[column] = table[static_cast<unsigned char>(used[column])];
        if (card.columns[column] == no_such_glyph) character_at(*this, column);  // which refuses it
    }
    return card;
}

Card DeckLine::column_binary_card() const {
    if (is_raw()) return read_raw_card(*this);
    Card card;
    for (std::size_t column = 0; column < card_columns; ++column) {
        const auto [upper, lower] = half_positions(column, charset);
        card.columns[column] = join_halves(character_at(*this, upper), character_at(*this, lower));
    }
    return card;
}

std::string card_text(const Card& card, Charset charset) {
    if (!card.is_bcd()) return raw_card_text(card);
    std::string text = to_text(card.characters(), charset);
    text.resize(trim_right(text).size());
    return text;
}

std::string raw_card_text(const Card& card) {
    std::string text(raw_prefix);
    for (const Punches column : card.columns) text += fmt::format("{:04o}", holes(column));
    while (text.ends_with("0000")) text.resize(text.size() - digits_per_column);
    return text;
}

std::string column_binary_text(const Card& card, Charset charset) {
    std::string text(2 * card.columns.size(), ' ');
    for (std::size_t column = 0; column < card_columns; ++column) {
        const auto [upper, lower] = half_positions(column, charset);
        text[upper] = glyph(upper_half(card.columns[column]), charset);
        text[lower] = glyph(lower_half(card.columns[column]), charset);
    }
    return std::string(trim_right(text));
}

}  // namespace ispra
