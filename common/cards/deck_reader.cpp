#include "common/cards/deck_reader.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "common/characters/vdc.hpp"

namespace ispra {
namespace {

/// Some 3,000 cards: more than it takes to fill the largest storage.
constexpr std::size_t look_ahead_bytes = 256UL * 1024;

}  // namespace

DeckReader::DeckReader(std::istream& in, std::string file, std::optional<Charset> given, Notify notify,
                       Charset presumed)
    : lines_(in, file),
      notify_(std::move(notify)),
      charset_(given.value_or(presumed)),
      is_vdc_(is_named_vdc(file)) {
    if (!given) evidence_.emplace(std::move(file), presumed);
}

std::optional<DeckLine> DeckReader::next() {
    const auto text = lines_.next();
    if (!text) return std::nullopt;
    DeckLine line{std::string(*text), charset_, lines_.place()};
    if (is_vdc_) translate_vdc(line.text);
    if (evidence_) weigh(line);
    line.charset = charset_;
    return line;
}

/// Only an ambiguous glyph needs a verdict, so most decks never look ahead.
void DeckReader::weigh(const DeckLine& line) {
    const bool ambiguous = evidence_->weigh_card(line.text, line.place.line);
    if (ambiguous && first_ambiguous_line_ == 0) {
        first_ambiguous_line_ = line.place.line;
        weigh_ahead();
    }
    if (ambiguous || at_odds()) announce(line);
    charset_ = evidence_->charset();
}

void DeckReader::weigh_ahead() {
    std::string_view text = lines_.look_ahead(look_ahead_bytes);
    if (text.size() >= look_ahead_bytes) text = text.substr(0, text.find_last_of("\r\n") + 1);
    for (std::int64_t number = lines_.line_number() + 1; !text.empty(); ++number) {
        const std::size_t length = find_line_end(text);
        evidence_->weigh_card(text.substr(0, length), number);
        text.remove_prefix(length);
        text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
    }
}

/// Says at most one note and one warning, however long the deck.
void DeckReader::announce(const DeckLine& line) {
    if (told_ == Notice::Level::warning || !notify_) return;
    auto notice = evidence_->notice();
    if (at_odds() && first_ambiguous_line_ != 0 && first_ambiguous_line_ < line.place.line) {
        notice =
            Notice{Notice::Level::warning, line.place,
                   fmt::format("reading as {0} from here, but line {1} was read as {2}; give --charset {0} "
                               "to read it all alike",
                               name(evidence_->charset()), first_ambiguous_line_, name(charset_))};
    }
    if (!notice || notice->level == told_) return;
    told_ = notice->level;
    notify_(*notice);
}

/// Whether the evidence now speaks against the way the cards so far were read.
bool DeckReader::at_odds() const {
    return (evidence_->charset() == Charset::simh_old) != (charset_ == Charset::simh_old);
}

}  // namespace ispra
