#include "simulator/debugger/control/fields.hpp"

#include <algorithm>
#include <utility>

#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator::debugger {
namespace {

using Kind = SymbolMap::Kind;

/// The address of the field, with its index register added.
Address indexed_address(const Field& field, StorageView storage) {
    if (field.index == Index::none) return field.address;
    const Architecture& architecture = storage.architecture();
    const Field index = index_field(architecture, static_cast<int>(field.index));
    const int amount = architecture.index_amount(index.declared_in(storage).in(storage));
    const int count = architecture.address_count();
    return std::min(Address((field.address.value() + amount + count) % count), storage.top());
}

bool names_file(std::string_view typed, std::string_view path) {
    return typed.empty() || path == typed || path.ends_with('/' + std::string(typed));
}

std::string extent_title(std::string_view name, const std::string& first, const std::string& last) {
    std::string positions = first == last ? first : first + '-' + last;
    return name.empty() ? positions : fmt::format("{} ({})", printable(name), positions);
}

}  // namespace

std::string Extent::title(std::string_view name) const {
    return extent_title(name, std::to_string(first.value()), std::to_string(last.value()));
}

std::string Extent::title(std::string_view name, const Architecture& architecture) const {
    return extent_title(name, architecture.position_text(first), architecture.position_text(last));
}

Extent Field::found_in(StorageView storage) const {
    const Address at = indexed_address(*this, storage);
    if (shape == Shape::data) return {at - (static_cast<int>(storage.field(at).size()) - 1), at};
    if (shape != Shape::instruction) return declared_in(storage);
    return {at, at + (std::max(static_cast<int>(storage.instruction(at).size()), 1) - 1)};
}

Extent Field::declared_in(StorageView storage) const {
    if (length == 0) return found_in(storage);
    const Address at = indexed_address(*this, storage);
    if (shape == Shape::instruction || shape == Shape::area)
        return {at, std::min(at + (length - 1), storage.top())};
    return {std::max(at - (length - 1), Address(0)), at};
}

Field index_field(const Architecture& architecture, int number) {
    return {fmt::format("X{}", number), architecture.index_units(static_cast<Index>(number)),
            Field::Shape::index_register, architecture.address_length()};
}

Field Names::read_field(Arguments& arguments) const {
    auto location = arguments.location();
    if (!location) arguments.expected("a label, an address or :LINE");

    // Taking a larger number from an address would leave none, so that is a range.
    if (location->kind == Location::Kind::address && -location->adjustment >= std::max(location->number, 1)) {
        const Address last(-std::exchange(location->adjustment, 0));
        return range(field_at(*location), last, location->whole.column);
    }
    const Field field = field_at(*location);
    return arguments.mark(",") ? read_range_end(field, arguments) : field;
}

Field Names::read_last_field(Arguments& arguments) const {
    Field field = read_field(arguments);
    if (!arguments.at_end()) field = read_range_end(field, arguments);
    arguments.finish();
    return field;
}

Field Names::read_range_end(const Field& from, Arguments& arguments) const {
    const auto end = arguments.location();
    if (!end) arguments.expected("the end of the range");
    const bool is_length = end->kind == Location::Kind::address && end->number < from.address.value();
    return range(from, is_length ? from.address + (end->number - 1) : field_at(*end).address,
                 end->whole.column);
}

Field Names::range(const Field& from, Address last, int column) const {
    check(last, column);
    if (last < from.address) throw CommandError(column, "the range ends before it begins");
    return {"", from.address, Field::Shape::area, last - from.address + 1};
}

Field Names::field_at(const Location& location) const {
    Field field{.address = Address(location.number)};
    if (location.kind == Location::Kind::label) field = labelled(location);
    if (location.kind == Location::Kind::line) field = on_line(location);
    if (location.adjustment != 0) {
        const Address address = field.address + location.adjustment;
        const bool is_code = field.shape == Field::Shape::instruction && storage_.holds(address) &&
                             storage_[address].word_mark();
        field = {.name = field.name.empty() ? "" : fmt::format("{}{:+}", field.name, location.adjustment),
                 .address = address,
                 .shape = is_code ? Field::Shape::instruction : Field::Shape::data,
                 .index = field.index};
    }
    check(field.address, location.whole.column);
    return field;
}

bool Names::can_only_be_line(const Location& location) const {
    if (!parse_number(location.whole.text) || location.number == 0) return false;
    const auto stores_from_there_on = [&](const SymbolMap::Line& line) {
        return line.number >= location.number && line.length > 0;
    };
    return source_.lines_at(Address(location.number)).empty() &&
           std::ranges::any_of(source_.symbols().lines, stores_from_there_on);
}

bool Names::read_keyword(Arguments& arguments, std::string_view word) const {
    return find(to_upper(word)) == nullptr && arguments.keyword(word);
}

const SymbolMap::Symbol* Names::find(std::string_view label) const {
    const auto& symbols = source_.symbols().symbols;
    const auto found =
        std::ranges::find(symbols, label, [](const auto& symbol) { return typed_form(symbol.name); });
    return found == symbols.end() ? nullptr : &*found;
}

Field Names::labelled(const Location& label) const {
    const SymbolMap::Symbol* symbol = find(label.name);
    for (int number = 1; number <= architecture().index_registers(); ++number) {
        Field index = index_field(architecture(), number);
        if (symbol != nullptr ? symbol->address == index.address && symbol->index == Index::none
                              : label.name == index.name) {
            index.name = label.name;
            return index;
        }
    }
    if (symbol != nullptr) return field_of(*symbol);
    if (register_called(label.name, architecture())) {
        throw CommandError(label.whole.column,
                           fmt::format("{} is a register, and only a place in storage will do here; "
                                       "'print {}' shows the address that it holds",
                                       label.name, label.name));
    }

    NearestWord nearest(label.name);
    for (const SymbolMap::Symbol& known : source_.symbols().symbols) nearest.offer(typed_form(known.name));
    std::string cause = fmt::format("there is no label {}", label.name);
    if (nearest.word()) cause += fmt::format("; did you mean {}?", *nearest.word());
    if (source_.symbols().lines.empty()) cause += "; a deck has none unless --symbols gives its map";
    throw CommandError(label.whole.column, cause);
}

Field Names::field_of(const SymbolMap::Symbol& symbol) const {
    Field::Shape shape = symbol.leftmost || starts_area(symbol) ? Field::Shape::area : Field::Shape::data;
    if (symbol.kind == Kind::instruction) shape = Field::Shape::instruction;
    return {typed_form(symbol.name), symbol.address, shape,
            std::clamp(symbol.length, 0, architecture().address_count()), symbol.index};
}

/// The label of a DA is on its left-hand end.
bool Names::starts_area(const SymbolMap::Symbol& symbol) const {
    if (symbol.kind != Kind::area || symbol.length <= 1) return false;
    return std::ranges::any_of(source_.lines_at(symbol.address), [&](const SymbolMap::Line* line) {
        return line->kind == Kind::area && line->first == symbol.address;
    });
}

std::size_t Names::statement_at(const Location& line) const {
    const auto& lines = source_.symbols().lines;
    if (lines.empty())
        throw CommandError(line.whole.column, "a deck has no lines unless --symbols gives its map");
    const auto is_in_file = [&](const SymbolMap::Line& known) { return names_file(line.name, known.file); };
    if (std::ranges::none_of(lines, is_in_file))
        throw CommandError(line.whole.column, fmt::format("the source is {}", lines.front().file));
    const auto found = std::ranges::find_if(lines, [&](const SymbolMap::Line& known) {
        return is_in_file(known) && known.number >= line.number;
    });
    if (found == lines.end())
        throw CommandError(line.whole.column, fmt::format("the source ends at line {}", lines.back().number));
    return found - lines.begin();
}

Field Names::on_line(const Location& line) const {
    const auto lines = std::span(source_.symbols().lines).subspan(statement_at(line));
    const auto found =
        std::ranges::find_if(lines, [](const SymbolMap::Line& known) { return known.length > 0; });
    if (found == lines.end())
        throw CommandError(line.whole.column, fmt::format("nothing is stored from line {} on", line.number));
    const std::string name = fmt::format(":{}", found->number);
    if (found->kind == Kind::instruction)
        return {name, found->first, Field::Shape::instruction, found->length};
    return {name, found->first + (found->length - 1), Field::Shape::data, found->length};
}

void Names::check(Address address, int column) const {
    if (storage_.holds(address)) return;
    throw CommandError(
        column, fmt::format("{} is outside storage, which runs from 0 to {}", address, storage_.top()));
}

std::optional<AddressRegister> register_called(std::string_view name, const Architecture& architecture) {
    if (name == "$PC") return &Registers::i;
    if (name.size() != 2 || name[0] != '$' ||
        architecture.register_letters().find(name[1]) == std::string_view::npos)
        return std::nullopt;
    switch (name[1]) {
    case 'A': return &Registers::a;
    case 'B': return &Registers::b;
    case 'E': return static_cast<AddressRegister>(&AllRegisters::e);
    case 'F': return static_cast<AddressRegister>(&AllRegisters::f);
    default: return &Registers::i;
    }
}

std::string typed_form(std::string_view label) {
    std::string typed = to_upper(label);
    std::erase(typed, ' ');
    return typed;
}

}  // namespace ispra::simulator::debugger
