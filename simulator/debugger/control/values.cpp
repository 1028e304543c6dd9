#include "simulator/debugger/control/values.hpp"

#include <algorithm>

#include "common/characters/collating.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator::debugger {
namespace {

std::optional<AddressRegister> read_register(Arguments& arguments, const Architecture& architecture) {
    Arguments ahead = arguments;
    const auto location = ahead.location();
    const auto found =
        location ? register_called(to_upper(location->whole.text), architecture) : std::nullopt;
    if (found) arguments = ahead;
    return found;
}

Characters characters_of(const Token& text, Charset charset, std::string_view machine) {
    if (text.text.empty()) throw CommandError(text.column - 1, "the text is empty");
    Characters characters;
    for (std::size_t at = 0; at < text.text.size(); ++at) {
        const auto character = read_glyph(text.text[at], charset);
        if (!character) {
            throw CommandError(
                text.column + static_cast<int>(at),
                fmt::format("{} is not a {} character", describe_glyph(text.text.substr(at)), machine));
        }
        characters.push_back(*character);
    }
    return characters;
}

/// In the machine's collating order, with blanks after the shorter.
std::strong_ordering collate(Characters left, Characters right) {
    left.resize(std::max(left.size(), right.size()), blank);
    right.resize(left.size(), blank);
    const auto [one, other] = std::ranges::mismatch(left, right);
    return one == left.end() ? std::strong_ordering::equal : collating_rank(*one) <=> collating_rank(*other);
}

}  // namespace

Operand read_variable(Arguments& arguments, const Names& names) {
    if (const auto address_register = read_register(arguments, names.architecture()))
        return *address_register;
    return names.read_field(arguments);
}

Operand read_value(Arguments& arguments, const Names& names, Charset charset) {
    if (const auto text = arguments.quoted())
        return characters_of(*text, charset, names.architecture().name());
    if (const auto number = arguments.number()) return Number(number->text);
    if (Arguments ahead = arguments; !ahead.location()) arguments.expected("a number, \"text\" or a label");
    return read_variable(arguments, names);
}

bool is_text(const Operand& operand, const MachineView& machine) {
    const auto* field = std::get_if<Field>(&operand);
    if (field == nullptr) return std::holds_alternative<Characters>(operand);
    return field->shape != Field::Shape::index_register &&
           !looks_numeric(field->found_in(machine.storage).in(machine.storage));
}

Number number_in(const Operand& operand, const MachineView& machine) {
    if (const auto* number = std::get_if<Number>(&operand)) return *number;
    if (const auto* address = std::get_if<AddressRegister>(&operand))
        return Number(std::to_string((machine.registers.**address).value()));

    const Characters characters = characters_in(operand, machine);
    const Cells cells(characters.begin(), characters.end());
    const auto* field = std::get_if<Field>(&operand);
    if (field != nullptr && field->shape == Field::Shape::index_register &&
        std::ranges::all_of(characters, has_digit))
        return Number(std::to_string(machine.storage.architecture().index_amount(cells)));
    return Number(cells);
}

Characters characters_in(const Operand& operand, const MachineView& machine) {
    if (const auto* text = std::get_if<Characters>(&operand)) return *text;
    const auto* field = std::get_if<Field>(&operand);
    if (field == nullptr) return to_characters(number_in(operand, machine).text());
    Characters characters;
    for (const Cell cell : field->found_in(machine.storage).in(machine.storage))
        characters.push_back(cell.character());
    return characters;
}

Condition::Condition(Arguments& arguments, const Names& names, Charset charset)
    : text_(Arguments(arguments).rest().text) {
    do {
        std::vector<Test>& tests = alternatives_.emplace_back();
        do {
            tests.push_back({read_variable(arguments, names), read_relation(arguments),
                             read_value(arguments, names, charset)});
        } while (arguments.mark("&&"));
    } while (arguments.mark("||"));
}

Condition::Relation Condition::read_relation(Arguments& arguments) {
    constexpr auto relations = std::to_array<Relation>({{"==", false, true, false},
                                                        {"!=", true, false, true},
                                                        {"<=", true, true, false},
                                                        {">=", false, true, true},
                                                        {"<", true, false, false},
                                                        {">", false, false, true},
                                                        {"=", false, true, false}});
    for (const Relation& relation : relations) {
        if (arguments.mark(relation.marks)) return relation;
    }
    arguments.expected("one of == != < <= > >=");
}

bool Condition::holds(const MachineView& machine) const {
    return alternatives_.empty() || std::ranges::any_of(alternatives_, [&](const std::vector<Test>& tests) {
               return std::ranges::all_of(tests, [&](const Test& test) { return test.holds(machine); });
           });
}

bool Condition::Test::holds(const MachineView& machine) const {
    const bool as_text =
        !std::holds_alternative<Number>(right) && (is_text(left, machine) || is_text(right, machine));
    const auto order = as_text ? collate(characters_in(left, machine), characters_in(right, machine))
                               : number_in(left, machine) <=> number_in(right, machine);
    if (std::is_eq(order)) return relation.if_equal;
    return std::is_lt(order) ? relation.if_less : relation.if_greater;
}

}  // namespace ispra::simulator::debugger
