#include "common/inspection/recoding.hpp"

#include <algorithm>

#include "common/characters/operand_columns.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

char recoded(char typed, Charset from, Charset to) {
    const auto character = read_glyph(typed, from);
    return character && to_upper(typed) == typed ? glyph(*character, to) : typed;
}

std::string recode_statement(std::string text, Charset from, Charset to) {
    const OperandColumns operands = operand_columns(text);
    const std::size_t end = std::min(operands.end, text.size());
    const std::size_t first_at = text.find('@', operands.begin);
    const std::size_t last_at = text.rfind('@', end - 1);
    for (std::size_t at = operands.begin; at < end; ++at) {
        // Sources in every encoding write + in addresses, and @ round constants.
        const bool in_constant = operands.constant || (at > first_at && at < last_at);
        const bool d_character = at + 1 == end && (at == operands.begin || text[at - 1] == ',');
        if (in_constant || d_character || (text[at] != '+' && text[at] != '@' && text[at] != '&')) {
            text[at] = recoded(text[at], from, to);
        }
    }
    return text;
}

}  // namespace

std::string Recoder::recode(const DeckLine& line) {
    if (before_control_card_) {
        before_control_card_ = is_patch_card(line.text);
        return line.text;
    }
    if (line.is_raw()) return line.text;
    if (kind_ == FileKind::source) return recode_statement(line.text, line.charset, wanted_);
    std::string text = line.text;
    for (char& typed : text) typed = recoded(typed, line.charset, wanted_);
    return text.starts_with("~raw") ? to_upper(text) : text;
}

}  // namespace ispra::inspection
