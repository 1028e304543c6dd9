#include "simulator/monitor/job_cards.hpp"

#include <utility>

#include "common/cards/marker_cards.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator {

bool is_seven_eight_card(const DeckLine& line) {
    if (line.is_raw()) return line.card().columns[0] == punches_of(tape_mark);
    return !line.text.empty() && read_glyph(line.text[0], line.charset) == tape_mark;
}

/// Column 1 has the holes 0-4-8, which the A chain writes as %.
bool is_program_card(std::string_view text) {
    return (text.starts_with('(') || text.starts_with('%')) && to_upper(text.substr(1, 5)) == "PROG)";
}

std::optional<DeckLine> JobCards::take() {
    if (is_empty()) return std::nullopt;
    if (conventions_.on_input_tape && is_seven_eight_card(*next_))
        next_->text = glyph(tape_mark, next_->charset);
    return std::exchange(next_, std::nullopt);
}

bool JobCards::is_empty() {
    if (next_ || past_marker_) return !next_;
    next_ = take_within_program();
    while (next_ && is_last_card_marker(next_->text)) {
        past_marker_ = true;
        next_ = take_within_program();
    }
    return !next_;
}

bool JobCards::next_program() {
    if (!conventions_.several_programs) return false;
    do {
        while (take_within_program()) {
        }
        next_.reset();
        past_marker_ = false;
        if (!std::exchange(at_program_card_, false)) return false;
    } while (is_empty());
    return true;
}

std::optional<DeckLine> JobCards::take_within_program() {
    auto line = at_program_card_ ? std::nullopt : cards_->take();
    if (!line || !conventions_.several_programs || !is_program_card(line->text)) return line;
    at_program_card_ = true;
    return std::nullopt;
}

}  // namespace ispra::simulator
