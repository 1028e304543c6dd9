#include "common/inspection/conversion.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

#include <fmt/core.h>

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

void cards_to_cards(const Input& input, std::ostream& out, Charset charset) {
    Recoder recoder(input, charset);
    bool warned = input.kind() == FileKind::source;
    input.for_each_card([&](const DeckLine& line) {
        const bool layout_differs = (line.charset == Charset::simh_old) != (charset == Charset::simh_old);
        if (layout_differs && !line.is_raw() && trim_right(line.text).size() > card_columns &&
            !std::exchange(warned, true)) {
            input.warn("if this long line is a column-binary card, its halves are left in the order of " +
                           std::string(name(line.charset)),
                       line.place.line);
        }
        out << recoder.recode(line) << '\n';
    });
}

void cards_to_tape(const Input& input, TapeOutput out) {
    input.for_each_card([&](const DeckLine& line) {
        const Card card = line.card();
        if (!card.is_bcd()) throw InputError(line.place, "a binary card has no form on tape");
        if (!line.is_raw() && trim_right(line.text).size() > card_columns) {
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

void tape_to_cards(const Input& input, std::ostream& out, Charset charset) {
    TapeImage tape = input.tape();
    bool after_mark = false;  // the last mark only ends the deck, so each waits to see what follows
    for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
        if (after_mark) out << card_text(tape_mark_card(), charset) << '\n';
        after_mark = block.kind == TapeBlock::Kind::mark;
        if (after_mark) continue;
        const std::string text = to_text(characters_in(block), charset);
        if (trim_right(text).size() > card_columns) {
            throw Refusal({input.name()},
                          fmt::format("record {} has {}, too many for a card", tape.blocks_passed(),
                                      counted(text.size(), "frame")),
                          Remedy::convert_to_text_tape);
        }
        out << trim_right(text) << '\n';
    }
}

void tape_to_tape(const Input& input, TapeOutput out, bool keeps_flags) {
    TapeImage tape = input.tape();
    bool warned = keeps_flags;
    for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
        if (block.flagged_bad && !std::exchange(warned, true)) {
            input.warn(fmt::format("record {} is flagged bad, which the new form cannot show",
                                   tape.blocks_passed()));
        }
        if (keeps_flags || block.kind == TapeBlock::Kind::mark || !block.frames.empty()) out.write(block);
    }
}

}  // namespace

void convert_to_cards(const Input& input, std::ostream& out, Charset charset) {
    (input.has_cards() ? cards_to_cards : tape_to_cards)(input, out, charset);
}

void convert_to_tape(const Input& input, std::ostream& out, TapeContainer container, Charset charset) {
    if (input.has_cards()) return cards_to_tape(input, {out, container, charset});
    tape_to_tape(input, {out, container, charset},
                 container == TapeContainer::simh || container == TapeContainer::e11);
}

}  // namespace ispra::inspection
