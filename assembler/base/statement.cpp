#include "assembler/base/statement.hpp"

#include <fmt/format.h>

namespace ispra::assembler {

int Definition::constant_length() const {
    return std::visit(Match{[](const Text& text) { return static_cast<int>(text.glyphs.size()); },
                            [](const Blanks& blanks) { return blanks.count; },
                            [](const AddressConstant& address) { return address.length; }},
                      constant);
}

Span Statement::span() const {
    const std::string_view operands = without_remark(operand_text);
    if (operation_text.empty()) return operands.empty() ? Span::whole(*line) : Span{line, operands};
    if (operands.empty()) return {line, operation_text};
    return {line, {operation_text.data(), operands.data() + operands.size()}};
}

int length_of(const Statement& statement) {
    return std::visit(
        Match{[](const Instruction& instruction) { return instruction.length(); },
              [](const Instruction1410& instruction) { return instruction.length(); },
              [](const Chain& chain) { return chain.count; },
              [](const Definition& definition) { return definition.length(); },
              [](const Reservation& reservation) { return reservation.length; },
              [](const Area& area) { return area.length(); },
              [](const AreaField& field) { return field.to - field.from.value_or(field.to) + 1; },
              [](const auto&) { return 0; }},
        statement.body);
}

int named_length(const Statement& statement) {
    const auto* definition = statement.as<Definition>();
    return definition != nullptr ? definition->constant_length() : length_of(statement);
}

std::string_view suffix_choice(std::string_view name, MachineType machine) {
    if (machine == MachineType::ibm1401) return {};
    const std::size_t dollar = name.substr(0, 2).find('$');
    return dollar != std::string_view::npos && dollar + 1 < name.size() ? name.substr(0, dollar + 1) : "";
}

std::string suffixed(std::string_view name, char suffix, MachineType machine) {
    if (const std::string_view choice = suffix_choice(name, machine); !choice.empty()) {
        suffix = choice.size() == 1 ? ' ' : choice[0];
        name.remove_prefix(choice.size());
    }
    const std::size_t length = target_of(machine).name_length;
    if (suffix == ' ' || name.empty() || name.size() >= length) return std::string(name);
    return fmt::format("{:_<{}}{}", name, length - 1, suffix);
}

}  // namespace ispra::assembler
