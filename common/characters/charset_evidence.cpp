#include "common/characters/charset_evidence.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "common/characters/look_up.hpp"
#include "common/characters/operand_columns.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr auto nowhere = std::string_view::npos;

enum GlyphKind : std::uint8_t { ambiguous = 1, pierce_only = 2, never_in_h = 4 };

constexpr auto glyph_kinds = [] {
    std::array<std::uint8_t, 256> kinds{};
    for (const char glyph : ambiguous_glyphs) kinds.at(glyph) = ambiguous;
    for (const char glyph : pierce_only_glyphs) kinds.at(glyph) = pierce_only;
    for (const char glyph : std::string_view("#@%&")) kinds.at(glyph) = never_in_h;
    return kinds;
}();

unsigned kind_of(char glyph) { return glyph_kinds[static_cast<unsigned char>(glyph)]; }

/// A card is blank beyond its text, on either side.
char glyph_at(std::string_view text, std::size_t at) { return at < text.size() ? to_upper(text[at]) : ' '; }

bool is_letter(char glyph) { return glyph >= 'A' && glyph <= 'Z'; }
bool is_figure(char glyph) { return glyph >= '0' && glyph <= '9'; }
bool is_mark(char glyph) { return glyph == '\'' || glyph == '"'; }

/// In `shape`, `9` stands for any figure and `x` for anything.
bool has_shape(std::string_view text, std::size_t at, std::string_view shape) {
    return std::ranges::all_of(shape, [&](char wanted) {
        const char found = glyph_at(text, at++);
        return wanted == 'x' || (wanted == '9' ? is_figure(found) : found == wanted);
    });
}

/// Whether the mark at `open` starts a quoted phrase that the one at `close` ends.
bool is_quotation(std::string_view text, std::size_t open, std::size_t close) {
    if (open == nowhere || close == nowhere) return false;
    const auto is_word_part = [&](std::size_t at) {
        return is_letter(glyph_at(text, at)) || is_figure(glyph_at(text, at));
    };
    return !is_word_part(open - 1) && is_letter(glyph_at(text, open + 1)) &&
           !is_figure(glyph_at(text, open + 2)) && glyph_at(text, close - 1) != ' ' &&
           !is_word_part(close + 1);
}

/// Whether a mark is there for its looks, as in DON'T or "HELLO".
bool is_prose(std::string_view text, std::size_t at) {
    const char mark = text[at];
    const bool within_word = is_letter(glyph_at(text, at - 1)) && is_letter(glyph_at(text, at + 1)) &&
                             !is_figure(glyph_at(text, at + 2));
    return (mark == '\'' && within_word) || is_quotation(text, at, text.find(mark, at + 1)) ||
           is_quotation(text, text.substr(0, at).rfind(mark), at);
}

bool is_autocoder_load_card(std::string_view text) {
    return has_shape(text, 67, "1040") || has_shape(text, 39, "L099xxx,");
}

bool is_program_card(std::string_view text) {
    return is_autocoder_load_card(text) || has_shape(text, 0, ",099") || has_shape(text, 0, "L099") ||
           has_shape(text, 55, "L099") || has_shape(text, 67, "1056") || has_shape(text, 67, "B039");
}

/// The loader's instructions are seven columns apart from column 40, each with two addresses.
bool starts_loader_address(std::size_t at) { return at >= 39 && at < 67 && (at - 39) % 7 % 3 == 1; }

/// The bootstrap's MODIFY ADDRESS, or a tape address, as Pierce H writes them.
bool is_h_instruction(std::string_view text, std::size_t at) {
    return has_shape(text, at, "=071029") ||
           (std::string_view("MLU").find(glyph_at(text, at - 1)) != nowhere && has_shape(text, at, "(U9"));
}

/// The 1410's cards start with a word separator, and old SimH writes that as Pierce H writes #.
bool is_1410_card_in_old_simh(std::string_view text) {
    return has_shape(text, 0, "=L%xx99999") || has_shape(text, 0, "=R99999x=") ||
           has_shape(text, 0, "=99999=000");
}

std::string_view old_meaning(char mark) {
    return mark == '=' ? "a word separator" : mark == '"' ? "a group mark" : "a record mark";
}
std::string_view pierce_meaning(char mark) { return mark == '"' ? "a segment mark" : "@"; }

}  // namespace

CharsetEvidence::CharsetEvidence(std::string file, Charset presumed)
    : file_(std::move(file)), presumed_(presumed) {}

bool CharsetEvidence::weigh_card(std::string_view text, std::int64_t line) {
    unsigned kinds = look_up_glyphs(text.data(), text.size(), glyph_kinds, nullptr);
    // Only the first sighting counts.
    const auto seen_before = [&](Sign sign) { return seen(sign) && seen(sign)->line < line; };
    if (seen_before(Sign::not_h_glyph)) kinds &= ~unsigned{never_in_h};
    if (seen_before(Sign::pierce_glyph)) kinds &= ~unsigned{pierce_only};
    if (kinds == 0 || text.starts_with("~raw")) return false;

    if (is_1410_card_in_old_simh(text)) see(Sign::old_address, text, 0, line);

    // Text beyond column 80 is a column-binary card, whose glyphs show no habits.
    const bool program = is_program_card(text);
    const bool binary = !program && trim_right(text).size() > 80;
    text = text.substr(0, binary ? 160 : 80);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (kind_of(text[at]) == 0) continue;
        if (!is_mark(text[at])) {
            weigh_plain_glyph(text, at, line);
            if (program && is_h_instruction(text, at)) see(Sign::pierce_h_usage, text, at, line);
        } else if (text[at] == '\'' && starts_loader_address(at) && is_autocoder_load_card(text)) {
            see(Sign::old_address, text, at, line);
        } else if (!is_prose(text, at)) {
            const Sign mark = text[at] == '"' ? Sign::quote : Sign::apostrophe;
            see(program ? mark : Sign::mark_in_data, text, at, line);
        }
    }
    return (kinds & ambiguous) != 0;
}

void CharsetEvidence::weigh_source_line(std::string_view text, std::int64_t line) {
    text = text.substr(0, 72);
    if (std::ranges::none_of(text, kind_of)) return;
    const auto [begin, end, constant] = operand_columns(text);
    // DA takes an apostrophe for its record-mark option in any encoding.
    const std::string head = " " + to_upper(trim(text.substr(0, begin)));
    if (head.ends_with(" DA") || head.ends_with("\tDA")) return;
    text = text.substr(0, end);
    for (std::size_t at = begin; at < text.size(); ++at) {
        if (kind_of(text[at]) == 0) continue;
        const bool starts_operand = at == begin || text[at - 1] == ',';
        const bool alone =
            has_shape(text, at - 1, "@x@") || (starts_operand && at + 1 == trim_right(text).size());
        if (!is_mark(text[at])) {
            weigh_plain_glyph(text, at, line);
        } else if (text[at] == '\'' && starts_operand && !alone && text.find('@') == nowhere && !constant) {
            return see(Sign::pierce_h_usage, text, at, line);
        } else if (!is_prose(text, at)) {
            see(text[at] == '\'' ? Sign::apostrophe
                : alone          ? Sign::old_constant
                                 : Sign::quote,
                text, at, line);
        }
    }
}

void CharsetEvidence::weigh_plain_glyph(std::string_view text, std::size_t at, std::int64_t line) {
    const unsigned kind = kind_of(text[at]);
    see(kind == pierce_only ? Sign::pierce_glyph
        : kind == ambiguous ? Sign::h_glyph
                            : Sign::not_h_glyph,
        text, at, line);
}

void CharsetEvidence::see(Sign sign, std::string_view text, std::size_t at, std::int64_t line) {
    auto& first = sightings_[static_cast<std::size_t>(sign)];
    if (first && first->line <= line) return;
    first = Sighting{line, static_cast<int>(at) + 1, text[at]};
    ++revision_;
}

bool CharsetEvidence::may_be_pierce_h() const {
    return !seen(Sign::not_h_glyph) && (seen(Sign::h_glyph) || seen(Sign::pierce_glyph));
}

/// The best reason to think that the text is old SimH. A segment mark is rare, but among Pierce glyphs it is
/// no surprise.
std::optional<CharsetEvidence::Sighting> CharsetEvidence::sign_of_old() const {
    if (seen(Sign::old_address)) return seen(Sign::old_address);
    if (seen(Sign::pierce_h_usage)) return std::nullopt;
    if (seen(Sign::old_constant)) return seen(Sign::old_constant);
    if (seen(Sign::apostrophe) && !may_be_pierce_h()) return seen(Sign::apostrophe);
    return seen(Sign::pierce_glyph) ? std::nullopt : seen(Sign::quote);
}

Charset CharsetEvidence::charset() const {
    if (seen(Sign::old_address)) return Charset::simh_old;
    if (seen(Sign::pierce_h_usage)) return Charset::pierce_h;
    if (seen(Sign::pierce_glyph)) return presumed_ == Charset::simh_old ? Charset::pierce_a : presumed_;
    return sign_of_old() ? Charset::simh_old : presumed_;
}

std::optional<Notice> CharsetEvidence::notice() const {
    const auto about = [&](const Sighting& mark, Notice::Level level, std::string message) {
        return Notice{level, {file_, mark.line, mark.column}, std::move(message)};
    };
    const auto old = sign_of_old();
    const auto& pierce = seen(Sign::pierce_glyph);
    if (old && pierce) {
        return about(
            *old, Notice::Level::warning,
            fmt::format("this {} suggests the old SimH encoding, but the {} on line {} is Pierce; reading "
                        "as {} (choose with --charset simh-old or --charset pierce-a)",
                        old->glyph, pierce->glyph, pierce->line, name(charset())));
    }
    if (presumed_ == Charset::simh_old) return std::nullopt;
    if (old) {
        return about(*old, Notice::Level::note,
                     fmt::format("reading as old SimH (--charset simh-old), in which this {} is {}",
                                 old->glyph, old_meaning(old->glyph)));
    }
    const auto& doubtful = seen(Sign::apostrophe) ? seen(Sign::apostrophe) : seen(Sign::mark_in_data);
    if (!doubtful || pierce || seen(Sign::pierce_h_usage)) return std::nullopt;
    return about(*doubtful, Notice::Level::warning,
                 fmt::format("reading this {} as {}; if it is {}, as in old SimH, give --charset simh-old",
                             doubtful->glyph, pierce_meaning(doubtful->glyph), old_meaning(doubtful->glyph)));
}

}  // namespace ispra
