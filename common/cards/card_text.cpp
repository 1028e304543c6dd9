#include "common/cards/card_text.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

#include "common/characters/look_up.hpp"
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

/// Reading or writing a card is one look-up for each column. A fault sets bits that no good entry has, so a
/// whole card is checked at once.
struct GlyphTables {
    static constexpr std::uint8_t no_character = 0xFF;
    static constexpr Punches no_punches{0xFFFF};
    static constexpr std::uint8_t no_glyph = 0x80;

    std::array<std::uint8_t, 256> characters;
    std::array<Punches, 256> punches;
    std::array<std::uint8_t, 010000> glyphs_by_holes;

    explicit GlyphTables(Charset charset) {
        for (std::size_t byte = 0; byte < characters.size(); ++byte) {
            const auto character = read_glyph(static_cast<char>(byte), charset);
            characters[byte] = character ? code(*character) : no_character;
            punches[byte] = character ? punches_of(*character) : no_punches;
        }
        glyphs_by_holes.fill(no_glyph);
        for (unsigned bits = 0; bits < character_count; ++bits)
            glyphs_by_holes[holes(punches_of(character_of(bits)))] = glyph(character_of(bits), charset);
    }
};

const GlyphTables& tables_for(Charset charset) {
    static const std::array tables = {GlyphTables(Charset::pierce_a), GlyphTables(Charset::pierce_h),
                                      GlyphTables(Charset::simh_old)};
    return tables[static_cast<std::size_t>(charset)];
}

/// How many columns there are up to the last that is not blank. Most cards end in many blanks, so it steps by
/// eights.
template <typename Column>
std::size_t columns_used(std::span<const Column> columns) {
    constexpr std::array<Column, 8> blanks{};
    std::size_t count = columns.size();
    while (count >= blanks.size() &&
           std::memcmp(&columns[count - blanks.size()], blanks.data(), sizeof blanks) == 0)
        count -= blanks.size();
    while (count > 0 && columns[count - 1] == Column{}) --count;
    return count;
}

void append_raw_text(std::string& text, const Card& card) {
    text += raw_prefix;
    for (const Punches column : std::span(card.columns).first(columns_used<Punches>(card.columns))) {
        for (const unsigned shift : {9, 6, 3, 0})
            text += static_cast<char>('0' + (holes(column) >> shift & 7U));
    }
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
    const auto& table = tables_for(charset).punches;
    const std::string_view used = std::string_view(text).substr(0, card_columns);
    Card card;
    unsigned all_holes = 0;
#pragma GCC unroll 8
    for (std::size_t column = 0; column < used.size(); ++column) {
        card.columns[column] = table[static_cast<unsigned char>(used[column])];
        all_holes |= holes(card.columns[column]);
    }
    if (all_holes == holes(GlyphTables::no_punches)) {
        for (std::size_t column = 0; column < used.size(); ++column)
            character_at(*this, column);  // which refuses it
    }
    return card;
}

bool DeckLine::read_characters(CardCharacters& characters) const {
    if (is_raw()) return false;
    const std::size_t count = std::min<std::size_t>(text.size(), card_columns);
    characters.fill(blank);
    return look_up_glyphs(text.data(), count, tables_for(charset).characters, characters.data()) !=
           GlyphTables::no_character;
}

Card DeckLine::column_binary_card() const {
    if (is_raw() || is_image) return card();
    Card card;
    for (std::size_t column = 0; column < card_columns; ++column) {
        const auto [upper, lower] = half_positions(column, charset);
        card.columns[column] = join_halves(character_at(*this, upper), character_at(*this, lower));
    }
    return card;
}

std::string card_text(const Card& card, Charset charset) {
    std::string text;
    append_card_text(text, card, charset);
    return text;
}

void append_card_text(std::string& text, const Card& card, Charset charset) {
    const auto& table = tables_for(charset).glyphs_by_holes;
    const std::size_t count = columns_used<Punches>(card.columns);
    std::array<char, card_columns> line;
    unsigned all_bits = 0;
#pragma GCC unroll 8
    for (std::size_t column = 0; column < count; ++column) {
        const std::uint8_t found = table[holes(card.columns[column])];
        line[column] = static_cast<char>(found);
        all_bits |= found;
    }
    if ((all_bits & GlyphTables::no_glyph) != 0) return append_raw_text(text, card);
    text.append(line.data(), count);
}

void append_card_text(std::string& text, std::span<const Character> columns, Charset charset) {
    const std::size_t count = std::min<std::size_t>(columns_used(columns), card_columns);
    std::array<char, card_columns> line;
    look_up_characters(columns.data(), count, std::span(glyphs(charset)).first<character_count>(),
                       line.data());
    text.append(line.data(), count);
}

std::string raw_card_text(const Card& card) {
    std::string text;
    append_raw_text(text, card);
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
