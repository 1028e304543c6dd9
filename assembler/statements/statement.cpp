#include "assembler/statements/statement.hpp"

namespace ispra::assembler {

int Definition::length() const {
    return std::visit(
        Match{[](const Text& text) { return static_cast<int>(text.glyphs.size()); },
              [](const Blanks& blanks) { return blanks.count; }, [](const AddressConstant&) { return 3; }},
        constant);
}

Span Statement::span() const {
    const std::string_view operands = without_remark(operand_text);
    if (operation_text.empty()) return operands.empty() ? Span::whole(*line) : Span{line, operands};
    if (operands.empty()) return {line, operation_text};
    return {line, {operation_text.data(), operands.data() + operands.size()}};
}

}  // namespace ispra::assembler
