#include "common/inspection/conversion.hpp"

#include <algorithm>
#include <functional>
#include <ostream>
#include <utility>

#include <fmt/core.h>

#include "common/cards/card_images.hpp"
#include "common/inspection/recoding.hpp"
#include "common/inspection/recording.hpp"
#include "common/inspection/refusal.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

class TapeOutput {
public:
    TapeOutput(std::ostream& out, TapeContainer container, Charset charset)
        : out_(out), format_(TapeFormat::of(container, charset)) {}

    void write(TapeBlock block) {
        block.parity = likely_parity(block);
        format_->encode(block, bytes_);
        out_.write(reinterpret_cast<const char*>(bytes_.data()), std::ssize(bytes_));
    }

private:
    std::ostream& out_;
    std::unique_ptr<TapeFormat> format_;
    std::vector<std::uint8_t> bytes_;
};

/// On tape, a card with only a 7-8 punch in column 1 stands for a tape mark.
Card tape_mark_card() { return Card::of(std::array{tape_mark}); }

bool is_overlong(const DeckLine& line) {
    return !line.is_raw() && trim_right(line.text).size() > card_columns;
}

void cards_to_cards(const Input& input, std::ostream& out, Charset charset) {
    Recoder recoder(input, charset);
    bool warned = input.kind() == FileKind::source;
    input.for_each_card(
        [&](const DeckLine& line) {
            const bool layout_differs = (line.charset == Charset::simh_old) != (charset == Charset::simh_old);
            if (layout_differs && is_overlong(line) && !std::exchange(warned, true)) {
                input.warn("if this long line is a column-binary card, its halves are left in the order of " +
                               std::string(name(line.charset)),
                           line.place.line);
            }
            out << recoder.recode(line) << '\n';
        },
        input.kind() == FileKind::source ? Input::Tabs::kept : Input::Tabs::expanded);
}

void cards_to_tape(const Input& input, TapeOutput out) {
    input.for_each_card([&](const DeckLine& line) {
        const Card card = line.card();
        if (!card.is_bcd()) throw InputError(line.place, "a binary card has no form on tape");
        if (is_overlong(line)) {
            throw Refusal({line.place.file, line.place.line, card_columns + 1}, "a card has 80 columns",
                          Remedy::read_as_tape);
        }
        CardCharacters frames = card.characters();
        std::ranges::replace(frames, blank, alternate_blank);
        out.write(card == tape_mark_card() ? TapeBlock{TapeBlock::Kind::mark}
                                           : TapeBlock{TapeBlock::Kind::record, frames});
    });
    out.write({TapeBlock::Kind::mark});
}

void warn_of_lost_flag(const Input& input, const TapeImage& tape) {
    input.warn(fmt::format("record {} is flagged bad, which the new form cannot show", tape.blocks_passed()));
}

void tape_to_cards(const Input& input, const std::function<void(const Card&)>& punch) {
    TapeImage tape = input.tape();
    bool warned = false;
    bool after_mark = false;  // the last mark only ends the deck, so each waits to see what follows
    for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
        if (after_mark) punch(tape_mark_card());
        after_mark = block.kind == TapeBlock::Kind::mark;
        if (after_mark) continue;
        if (block.flagged_bad && !std::exchange(warned, true)) warn_of_lost_flag(input, tape);
        const Characters characters = characters_in(block);
        if (trim_right(to_text(characters)).size() > card_columns) {
            throw Refusal({input.name()},
                          fmt::format("record {} has {}, too many for a card", tape.blocks_passed(),
                                      counted(characters.size(), "frame")),
                          Remedy::convert_to_text_tape);
        }
        punch(Card::of(characters));
    }
}

void tape_to_tape(const Input& input, TapeOutput out, bool keeps_flags) {
    TapeImage tape = input.tape();
    bool warned = keeps_flags;
    for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
        if (block.flagged_bad && !std::exchange(warned, true)) warn_of_lost_flag(input, tape);
        if (keeps_flags || block.kind == TapeBlock::Kind::mark || !block.frames.empty()) out.write(block);
    }
}

}  // namespace

void convert_to_cards(const Input& input, std::ostream& out, Charset charset) {
    if (input.kind() != FileKind::tape) return cards_to_cards(input, out, charset);
    tape_to_cards(input, [&](const Card& card) { out << card_text(card, charset) << '\n'; });
}

void convert_to_card_images(const Input& input, std::ostream& out) {
    std::string bytes;
    const auto punch = [&](const Card& card) {
        bytes.clear();
        append_card_image(bytes, card);
        out << bytes;
    };
    if (input.kind() == FileKind::tape) return tape_to_cards(input, punch);
    input.for_each_card([&](const DeckLine& line) {
        if (is_overlong(line)) {
            throw InputError(
                {line.place.file, line.place.line, card_columns + 1},
                "a card has 80 columns, and nothing shows whether this longer line is a column-binary card");
        }
        punch(line.card());
    });
}

void convert_to_tape(const Input& input, std::ostream& out, TapeContainer container, Charset charset) {
    if (input.kind() != FileKind::tape) return cards_to_tape(input, {out, container, charset});
    tape_to_tape(input, {out, container, charset},
                 container == TapeContainer::simh || container == TapeContainer::e11);
}

}  // namespace ispra::inspection
