#include "common/cards/deck_reader.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "common/cards/card_images.hpp"
#include "common/characters/vdc.hpp"
#include "common/text/streams.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

/// Some 3,000 cards: more than it takes to fill the largest storage.
constexpr std::size_t look_ahead_bytes = 256UL * 1024;

/// A short card that was filled out with blanks and then another, or two full ones.
bool may_be_two_cards(const DeckLine& line) {
    const std::size_t length = trim_right(line.text).size();
    return !line.is_raw() && length > card_columns &&
           (line.text.find(' ') < card_columns || length == 2UL * card_columns);
}

/// A column-binary card has at most 160 characters, and no blanks at its end.
bool may_be_many_cards(const DeckLine& line) {
    const std::size_t length = trim_right(line.text).size();
    return !line.is_raw() && length > card_columns &&
           (length > 2UL * card_columns ||
            (line.text.size() % card_columns == 0 && line.text.ends_with(' ')));
}

}  // namespace

/// The file's bytes, which can be looked at before they are taken as images or passed on as text.
class DeckReader::Bytes final : public PiecewiseStream {
public:
    explicit Bytes(std::istream& in) : source_(*in.rdbuf()) {}

    /// At least `count` bytes, if the file has them.
    std::string_view peek(std::size_t count) {
        while (held_.size() - taken_ < count) {
            held_.erase(0, std::exchange(taken_, 0));
            if (!take_arrived(source_, held_)) break;
        }
        return std::string_view(held_).substr(taken_);
    }

    bool has_arrived(std::size_t count) {
        while (held_.size() - taken_ < count && source_.in_avail() > 0) {
            held_.erase(0, std::exchange(taken_, 0));
            if (!take_arrived(source_, held_)) break;
        }
        return held_.size() - taken_ >= count;
    }

    void take(std::size_t count) { taken_ += count; }

private:
    bool next_piece(std::string& piece) override {
        piece.swap(held_);
        return !piece.empty() || take_arrived(source_, piece);
    }

    bool is_ready() override { return !held_.empty() || source_.in_avail() > 0; }

    std::streambuf& source_;
    std::string held_;
    std::size_t taken_ = 0;
};

DeckReader::DeckReader(std::istream& in, std::string file, std::optional<Charset> given, Notify notify,
                       Charset presumed)
    : bytes_(std::make_shared<Bytes>(in)),
      lines_(bytes_->stream(), file),
      notify_(std::move(notify)),
      charset_(given.value_or(presumed)),
      is_vdc_(is_named_vdc(file)) {
    lines_.split_card_images();
    if (!given) evidence_.emplace(std::move(file), presumed);
}

std::optional<DeckLine> DeckReader::next() {
    std::optional<DeckLine> line(std::in_place);
    if (!next(*line)) line.reset();
    return line;
}

bool DeckReader::next(DeckLine& line) {
    if (!started_) start();
    if (form_ == CardForm::column_images) return next_image(line);
    const auto text = lines_.next();
    if (!text) return false;
    line.text = *text;
    if (line.place.file != lines_.file()) line.place.file = lines_.file();
    line.place.line = lines_.line_number();
    line.place.column = 0;
    line.is_image = false;
    tidy(line);
    if (evidence_) weigh(line);
    line.charset = charset_;
    return true;
}

bool DeckReader::at_end() {
    if (!started_) start();
    return form_ == CardForm::column_images ? bytes_->peek(1).empty() : lines_.at_end();
}

bool DeckReader::has_arrived() {
    if (!started_ && !bytes_->has_arrived(1)) return false;
    if (!started_) start();
    return form_ == CardForm::column_images ? bytes_->has_arrived(card_image_size) : lines_.has_arrived();
}

/// Text seldom starts with the top bit, so it is seldom kept waiting for a whole image to arrive.
void DeckReader::start() {
    const std::string_view first = bytes_->peek(1);
    if (!first.empty() && static_cast<unsigned char>(first[0]) >= 0x80 &&
        (first.size() == 1 || static_cast<unsigned char>(first[1]) < 0x80) &&
        starts_with_card_image(bytes_->peek(card_image_size + 1), lines_.file())) {
        form_ = CardForm::column_images;
    }
    started_ = true;
}

bool DeckReader::next_image(DeckLine& line) {
    const std::string_view image = bytes_->peek(card_image_size);
    if (image.empty()) return false;
    line.place.file = lines_.file();
    line.place.line = ++images_read_;
    line.place.column = 0;
    line.text.clear();
    append_card_text(line.text, read_card_image(image, line.place), Charset::pierce_a);
    line.charset = Charset::pierce_a;
    line.is_image = true;
    bytes_->take(card_image_size);
    return true;
}

/// Makes each glyph of a line stand in its own column, and says how the file was taken.
void DeckReader::tidy(DeckLine& line) {
    if (lines_.took_card_image() || line.place.line == 1 || line.text.size() >= 2UL * card_columns)
        weigh_length(line);
    if (is_vdc_) translate_vdc(line.text);
    const std::size_t tab = keeps_tabs_ ? std::string::npos : std::string_view(line.text).find('\t');
    if (tab == std::string::npos) return;
    if (line.text.find_first_not_of("\t ", tab) != std::string::npos && !std::exchange(told_of_tabs_, true)) {
        tell(Notice::Level::warning, lines_.place(static_cast<int>(tab) + 1),
             "a card has no tabs, so each is read as blanks up to column 9, 17, 25 and so on");
    }
    line.text = expand_tabs(line.text);
}

void DeckReader::weigh_length(const DeckLine& line) {
    const bool is_ebcdic = lines_.encoding() == TextEncoding::ebcdic;
    if (form_ == CardForm::text &&
        (lines_.took_card_image() || (is_ebcdic && line.text.size() == card_columns && lines_.at_end()))) {
        form_ = is_ebcdic ? CardForm::ebcdic_images : CardForm::ascii_images;
        tell(Notice::Level::note, line.place,
             fmt::format("there are no line ends, so each 80 {}characters are read as a card",
                         is_ebcdic ? "EBCDIC " : ""));
    }
    if (lines_.took_card_image()) {
        if (line.text.size() < card_columns) {
            tell(Notice::Level::warning, line.place,
                 fmt::format("this last card has only {}; if the cards are not 80 characters each, give them "
                             "line ends",
                             counted(line.text.size(), "character")));
        }
    } else if (line.place.line == 1 && may_be_two_cards(line) && lines_.look_ahead(1).empty() &&
               lines_.at_end()) {
        tell(Notice::Level::warning, lines_.place(card_columns + 1),
             "the file's only line is read as one card; if it is two, put a line end after column 80");
    } else if (!keeps_tabs_ && may_be_many_cards(line) && !std::exchange(told_of_length_, true)) {
        tell(Notice::Level::warning, lines_.place(card_columns + 1),
             "a card has 80 columns, so the rest of this line is left out; if it holds more cards, cut the "
             "file with fold -w 80");
    }
}

void DeckReader::tell(Notice::Level level, Place place, std::string message) const {
    if (notify_) notify_({level, std::move(place), std::move(message)});
}

/// Only an ambiguous glyph needs a verdict, so most decks never look ahead.
void DeckReader::weigh(const DeckLine& line) {
    const bool ambiguous = evidence_->weigh_card(line.text, line.place.line);
    if (ambiguous && first_ambiguous_line_ == 0) {
        first_ambiguous_line_ = line.place.line;
        weigh_ahead();
    }
    if (revision_told_ == evidence_->revision() || evidence_->revision() == 0) return;
    if (std::exchange(revision_taken_, evidence_->revision()) == evidence_->revision() && !ambiguous) return;
    if (ambiguous || at_odds()) announce(line);
    charset_ = evidence_->charset();
}

void DeckReader::weigh_ahead() {
    std::string_view text = lines_.look_ahead(look_ahead_bytes);
    const bool images = lines_.took_card_image();
    if (!images && text.size() >= look_ahead_bytes) text = text.substr(0, text.rfind('\n') + 1);
    for (std::int64_t number = lines_.line_number() + 1; !text.empty(); ++number) {
        const std::string_view room = images ? text.substr(0, card_columns) : text;
        const std::string_view card = room.substr(0, room.find('\n'));
        evidence_->weigh_card(expand_tabs(card), number);
        text.remove_prefix(card.size());
        if (text.starts_with('\n')) text.remove_prefix(1);
    }
}

/// Says at most one note and one warning, however long the deck.
void DeckReader::announce(const DeckLine& line) {
    revision_told_ = evidence_->revision();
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
