#include "simulator/run/pockets.hpp"

#include <array>
#include <ostream>

#include "common/cards/card_images.hpp"
#include "common/object/memory_cards.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator {

namespace {

/// As `write`, without the preparations that cost more than a card does.
void put(std::ostream& stream, std::string_view text) {
    const auto size = static_cast<std::streamsize>(text.size());
    if (stream.good() && stream.rdbuf()->sputn(text.data(), size) != size) stream.setstate(std::ios::badbit);
}

bool keeps_read_cards(const std::map<Stacker, CardOutput>& outputs) {
    return !outputs.empty() && outputs.begin()->first <= Stacker::two_eight;
}

}  // namespace

/// Each card goes in one piece, so that a file that is cut short ends with a whole one.
void write_card(const CardOutput& output, std::string_view line, Charset charset) {
    if (!output.as_images) {
        std::array<char, 512> whole;
        if (line.size() >= whole.size()) return put(*output.stream, std::string(line) + '\n');
        whole.at(line.copy(whole.data(), line.size())) = '\n';
        return put(*output.stream, {whole.data(), line.size() + 1});
    }
    const DeckLine card{std::string(line), charset, {}};
    const bool is_column_binary = !card.is_raw() && trim_right(line).size() > card_columns;
    std::string image;
    append_card_image(image, is_column_binary ? card.column_binary_card() : card.card());
    *output.stream << image;
}

void write_memory_cards(const CardOutput& output, std::span<const Cell> storage) {
    if (output.stream == nullptr) return;
    for (const Card& card : punch_memory_cards(storage))
        write_card(output, raw_card_text(card), Charset::pierce_a);
}

Pockets::Pockets(Devices& devices, const std::map<Stacker, CardOutput>& outputs, Charset charset,
                 const Feed& feed)
    : outputs_(outputs), charset_(charset) {
    devices.punch.set_charset(charset);
    for (const auto& [stacker, output] : outputs) {
        // A short line of two glyphs to a column could not be told from text.
        if (output.as_images) devices.punch.set_binary_text(BinaryCardText::as_punched);
    }
    if (keeps_read_cards(outputs)) {
        devices.reader.stackers().connect(
            [this, &feed](Stacker stacker, std::string_view card) { stack(stacker, card, feed.charset); });
    }
    devices.punch.stackers().connect([this](Stacker stacker, std::string_view card) {
        if (!stack(stacker, card, charset_)) punch(card);
    });
}

void Pockets::punch(std::string_view card) {
    if (!stack(Stacker::normal_punch, card, charset_)) ++cards_not_kept_;
}

bool Pockets::stack(Stacker stacker, std::string_view card, Charset charset) {
    const auto found = outputs_.find(stacker);
    if (found == outputs_.end() || found->second.stream == nullptr) return false;
    write_card(found->second, card, charset);
    return true;
}

}  // namespace ispra::simulator
