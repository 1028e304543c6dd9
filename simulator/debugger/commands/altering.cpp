// The commands that do what an operator or a customer engineer could do by hand.

#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

void alter(CommandContext& context, const std::function<void()>& change) {
    context.forget_ahead();
    context.write(context.display.changes(context.storage(), context.alter(change), Direction::forwards));
}

Cell& cell_at(CommandContext& context, Address address) { return context.core().cells()[address.value()]; }

bool read_on_or_off(Arguments& arguments) {
    arguments.mark("=");
    const bool off = arguments.keyword("off");
    if (!off && !arguments.keyword("on") && !arguments.at_end()) arguments.expected("on or off");
    arguments.finish();
    return !off;
}

void set_word_mark(CommandContext& context, Arguments& arguments) {
    const Address address = context.names.read_field(arguments).address;
    const bool on = read_on_or_off(arguments);
    alter(context, [&] { cell_at(context, address) = context.storage()[address].with_word_mark(on); });
}

void set_register(CommandContext& context, Arguments& arguments, AddressRegister address_register) {
    const Address address = context.names.read_field(arguments).address;
    arguments.finish();
    alter(context, [&] {
        State state = context.journal->now();
        AllRegisters registers = state.all_registers();
        registers.*address_register = address;
        if (address_register == &Registers::i) registers.branch_on_start = false;
        state.set_all_registers(registers);
        context.core().restore(state);
    });
    if (address_register == &Registers::i) context.say_position();
}

/// A field that had a sign keeps one.
Characters digits_for(const Number& number, std::span<const Cell> field, int column) {
    if (number.digits().size() > field.size()) {
        throw CommandError(column, fmt::format("the number has {}, and the field only {}",
                                               counted(number.digits().size(), "digit"), field.size()));
    }
    Characters digits = to_characters(fmt::format("{:0>{}}", number.digits(), field.size()));
    if (number.is_minus() || (looks_numeric(field) && zone(field.back().character()) >= Zone::b))
        digits.back() = with_zone(digits.back(), standard_sign(number.is_minus()));
    return digits;
}

Characters index_contents(const Number& number, const Architecture& architecture, int column) {
    const auto value = parse_number(number.digits());
    if (!value || *value >= architecture.address_count()) {
        throw CommandError(
            column, fmt::format("an index register holds at most {}", architecture.address_count() - 1));
    }
    return architecture.index_contents(static_cast<int>(number.is_minus() ? -*value : *value));
}

/// Where text of this length goes. It fills a declared field, and elsewhere goes in as MCW would move it.
Extent room_for_text(StorageView storage, const Field& field, int length, int column) {
    const bool goes_rightwards = field.shape == Field::Shape::instruction;
    Extent room = field.declared_in(storage);
    if (field.length == 0) room = goes_rightwards ? Extent{room.first, storage.top()} : Extent{{}, room.last};
    if (length > room.length()) {
        throw CommandError(column, fmt::format("the text has {}, and there is room for {}",
                                               counted(length, "character"), room.length()));
    }
    if (goes_rightwards) return {room.first, room.first + (length - 1)};
    return field.length == 0 ? Extent{room.last - (length - 1), room.last} : room;
}

/// Word marks stay where they are.
void set_field(CommandContext& context, Arguments& arguments, const Field& field) {
    const int column = arguments.column();
    const Operand value = read_value(arguments, context.names, context.options.typed_charset);
    arguments.finish();
    context.loaded();

    const StorageView storage = context.storage();
    Extent extent = field.declared_in(storage);
    Characters characters;
    if (is_text(value, context.view())) {
        characters = characters_in(value, context.view());
        extent = room_for_text(storage, field, static_cast<int>(characters.size()), column);
        characters.resize(extent.length(), blank);
    } else if (field.shape == Field::Shape::instruction) {
        throw CommandError(column, "an instruction takes \"text\", not a number");
    } else if (field.shape == Field::Shape::index_register) {
        characters = index_contents(number_in(value, context.view()), context.architecture(), column);
    } else {
        characters = digits_for(number_in(value, context.view()), extent.in(storage), column);
    }
    alter(context, [&] {
        for (Address at = extent.first; const Character character : characters) {
            cell_at(context, at) = storage[at].with(character);
            ++at;
        }
    });
}

}  // namespace

void command::set(CommandContext& context, Arguments& arguments) {
    if (context.names.read_keyword(arguments, "wordmark")) return set_word_mark(context, arguments);
    if (context.names.read_keyword(arguments, "sense")) return sense(context, arguments);
    if (!context.names.read_keyword(arguments, "var")) context.names.read_keyword(arguments, "variable");

    const Operand variable = read_variable(arguments, context.names);
    arguments.mark("=");
    if (const auto* field = std::get_if<Field>(&variable)) return set_field(context, arguments, *field);
    set_register(context, arguments, std::get<AddressRegister>(variable));
}

void command::plant(CommandContext& context, Arguments& arguments) {
    for (const auto& [word, unit] : {std::pair{"a-register", Light::a_register},
                                     {"op-register", Light::op_register},
                                     {"logic", Light::logic},
                                     {"storage", Light::storage}}) {
        if (!context.names.read_keyword(arguments, word)) continue;
        arguments.finish();
        context.loaded();
        context.forget_ahead();
        context.target().plant_fault(unit);
        return context.say("The {} check will fail when that unit is next used.", name(unit));
    }
    const Address address = context.names.read_field(arguments).address;
    arguments.finish();
    alter(context, [&] { cell_at(context, address) = context.storage()[address].with_bad_parity(); });
}

void command::sense(CommandContext& context, Arguments& arguments) {
    context.require_command("sense");
    Switches& switches = *context.core().switches();
    if (!arguments.at_end()) {
        const Arguments before = arguments;
        const auto letters = arguments.word();
        if (!letters || letters->text.find_first_not_of("abcdefg") != std::string::npos)
            Arguments(before).expected("letters from A to G");
        const bool on = read_on_or_off(arguments);
        context.forget_ahead();
        for (const Character letter : to_characters(letters->text)) switches.set_sense(letter, on);
    }
    context.say("{}", switches_text(switches));
}

}  // namespace ispra::simulator::debugger
