#include "assembler/base/card_fields.hpp"

namespace ispra::assembler {

std::size_t text_length(std::string_view operand) {
    const std::size_t opening = operand.find_first_not_of("&+-");
    if (opening > 1) return 0;
    // Pierce H writes @ as an apostrophe, but one by itself is an old SimH record mark.
    const bool apostrophe = operand[opening] == '\'' && !at_remark(operand.substr(opening + 1));
    return operand[opening] == '@' || apostrophe ? operand.rfind(operand[opening]) + 1 : 0;
}

std::string_view without_remark(std::string_view operands) {
    std::size_t length = 0;
    while (!at_remark(operands.substr(length))) {
        const bool starts_operand = length == 0 || operands[length - 1] == ',' || operands[length - 1] == ' ';
        length += std::max<std::size_t>(starts_operand ? text_length(operands.substr(length)) : 0, 1);
    }
    return operands.substr(0, length);
}

}  // namespace ispra::assembler
