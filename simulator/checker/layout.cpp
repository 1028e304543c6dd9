#include "simulator/checker/layout.hpp"

#include <algorithm>
#include <cctype>

#include "common/machine/areas.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator::checking {
namespace {

bool has_word(std::string_view line, std::string_view word) {
    const std::string text = ' ' + to_upper(line) + ' ';
    const auto is_part = [&](std::size_t at) {
        return std::isalnum(static_cast<unsigned char>(text[at])) != 0;
    };
    for (auto at = text.find(word, 1); at != std::string::npos && at + word.size() < text.size();
         at = text.find(word, at + 1)) {
        if (!is_part(at - 1) && !is_part(at + word.size())) return true;
    }
    return false;
}

std::optional<Address> plain_address(const Storage& storage, Address first) {
    const auto decoded = decode_address(
        {storage[first].character(), storage[first + 1].character(), storage[first + 2].character()});
    if (!decoded || decoded->index != Index::none) return std::nullopt;
    return decoded->address;
}

}  // namespace

bool is_arithmetic(Op op) {
    return op == Op::add || op == Op::subtract || op == Op::zero_and_add || op == Op::zero_and_subtract ||
           op == Op::multiply || op == Op::divide;
}

bool is_index_register(Address position) {
    return position >= index_register(Index::x1) - 2 && position <= index_register(Index::x3) &&
           position.value() % 5 >= 2;
}

bool in_read_area(Address position) { return position >= read_area && position < read_area + card_columns; }

Layout::Layout(SymbolMap map, std::string deck_name)
    : map_(std::move(map)), deck_name_(std::move(deck_name)), declared_at_(address_space, -1) {
    for (std::size_t at = 0; at < map_.symbols.size(); ++at) symbols_.emplace(map_.symbols[at].address, at);
}

void Layout::arrange(int overlay, const Storage& storage) {
    declarations_.clear();
    equates_.clear();
    dividends_.clear();
    operands_.reset();
    std::ranges::fill(declared_at_, -1);
    // A load that the map does not know of has brought in some other program.
    if (map_.lines.empty() || overlay > map_.lines.back().overlay) return;

    auto field = map_.fields.begin();
    for (int line = 0; line < std::ssize(map_.lines) && map_.lines[line].overlay <= overlay; ++line) {
        if (map_.lines[line].length > 0) add(declaration_of(line));
        for (; field != map_.fields.end() && field->line <= line; ++field) add_field(*field);
    }
    if (map_.fields.empty()) add_card_labels();
    for (const Declaration& declaration : declarations_) {
        if (declaration.is_code() && at(declaration.first) == &declaration)
            note_operands(declaration, storage);
    }
}

/// Overlays may have several labels for one address, so one that stands on the line comes first.
std::string Layout::label_on(const SymbolMap::Line& line, Address address) const {
    std::string label;
    for (auto [each, end] = symbols_.equal_range(address); each != end; ++each) {
        const SymbolMap::Symbol& symbol = map_.symbols[each->second];
        if (symbol.kind != line.kind || symbol.length != line.length) continue;
        if (has_word(line.text, symbol.name)) return symbol.name;
        label = symbol.name;
    }
    return label;
}

Declaration Layout::declaration_of(int line) const {
    using Kind = Declaration::Kind;
    const SymbolMap::Line& source = map_.lines[line];
    const Address last = source.first + (source.length - 1);
    const auto as = [&](Kind kind, Address labelled) {
        return Declaration{kind, label_on(source, labelled), source.first, last, line, line};
    };
    if (source.kind == SymbolMap::Kind::instruction) return as(Kind::code, source.first);
    if (source.kind == SymbolMap::Kind::area)
        return has_word(source.text, "DS") || !has_word(source.text, "DA") ? as(Kind::reserved, last)
                                                                           : as(Kind::records, source.first);
    Declaration constant = as(Kind::constant, last);
    if (source.generated && constant.name.empty() && trim(source.text).starts_with("DCW  "))
        constant.kind = Kind::literal;
    return constant;
}

void Layout::add(Declaration declaration) {
    std::fill_n(declared_at_.begin() + declaration.first.value(), declaration.length(),
                static_cast<int>(declarations_.size()));
    declarations_.push_back(std::move(declaration));
}

void Layout::add_field(const SymbolMap::Field& field) {
    if (field.length == 0) {
        equates_.insert_or_assign(field.last, Declaration{Declaration::Kind::equate, field.name, field.last,
                                                          field.last, field.line});
        return;
    }
    // Fields that overlap could otherwise ask for a declaration for each of them in each of thousands of
    // records.
    for (int record = 0;
         record < field.records && std::ssize(declarations_) < std::ssize(map_.lines) + address_space;
         ++record) {
        const Address last = field.last + record * field.stride;
        const Declaration* area = at(last);
        add({Declaration::Kind::record_field, field.name, last - (field.length - 1), last, field.line,
             area != nullptr ? area->whole : no_line});
    }
}

/// A map from release 1.0 has no fields, but a label for a column of the card is taken for one.
void Layout::add_card_labels() {
    for (const SymbolMap::Symbol& symbol : map_.symbols) {
        if (symbol.kind == SymbolMap::Kind::equate && symbol.index == Index::none &&
            in_read_area(symbol.address))
            add_field({symbol.name, no_line, symbol.address});
    }
}

void Layout::note_operands(const Declaration& code, const Storage& storage) {
    if (code.length() < 4 || !storage.holds(code.last)) return;
    const Op op = op_of(storage[code.first].character());
    const bool reads_b = is_arithmetic(op) || op == Op::compare;
    const bool reads_a =
        reads_b || op == Op::move || op == Op::load || op == Op::edit || op == Op::move_suppress_zeros;
    if (const auto a = plain_address(storage, code.first + 1); a && reads_a) add_operand(*a);
    const auto b = code.length() >= 7 ? plain_address(storage, code.first + 4) : std::nullopt;
    if (b && op == Op::divide) {
        dividends_.insert(*b);
    } else if (b && reads_b) {
        add_operand(*b);
    }
}

const Declaration* Layout::at(Address position) const {
    if (position != position.wrapped() || declared_at_[position.value()] < 0) return nullptr;
    return &declarations_[declared_at_[position.value()]];
}

const Declaration* Layout::equate_at(Address position) const {
    const auto found = equates_.find(position);
    return found == equates_.end() ? nullptr : &found->second;
}

bool Layout::is_code(Address position) const {
    const Declaration* declaration = at(position);
    return declaration != nullptr && declaration->is_code();
}

bool Layout::holds_address(const Declaration& declaration) const {
    const SymbolMap::Line& line = map_.lines[declaration.line];
    return declaration.is_code() || line.holds_address || (line.length == 3 && has_word(line.text, "DSA"));
}

int Layout::line_at(Address position) const {
    const Declaration* declaration = named(position);
    return declaration != nullptr ? declaration->line : no_line;
}

bool Layout::has_dividend(Address first, Address last) const {
    const auto found = dividends_.lower_bound(first);
    return found != dividends_.end() && *found <= last;
}

bool Layout::mentions(int line, const Declaration* declaration) const {
    return line != no_line && declaration != nullptr && !declaration->name.empty() &&
           has_word(map_.lines[line].text, declaration->name);
}

const Declaration* Layout::named(Address position) const {
    const Declaration* declaration = at(position);
    if (declaration != nullptr && !declaration->is_area()) return declaration;
    const Declaration* equate = equate_at(position);
    return equate != nullptr ? equate : declaration;
}

std::string Layout::label(Address position) const {
    const Declaration* declaration = named(position);
    if (declaration != nullptr && !declaration->name.empty()) return declaration->name;
    const auto symbol = symbols_.find(position);
    return is_known() && symbol != symbols_.end() ? map_.symbols[symbol->second].name
                                                  : std::to_string(position.value());
}

std::string Layout::words(Address position) const {
    const Declaration* declaration = named(position);
    if (declaration != nullptr && declaration->is_code()) {
        return declaration->name.empty()
                   ? fmt::format("the instruction on line {}", map_.lines[declaration->line].number)
                   : "the instruction " + declaration->name;
    }
    if (declaration != nullptr && declaration->kind == Declaration::Kind::literal)
        return fmt::format("the literal {}", trim(trim(map_.lines[declaration->line].text).substr(3)));
    const std::string name = label(position);
    return parse_number(name) ? "the field at " + name : name;
}

Finding::Comment Layout::comment(int line, Address address, std::string message) const {
    if (line == no_line)
        return {{is_known() ? map_.lines.front().file : deck_name_}, address, std::move(message)};
    const SymbolMap::Line& source = map_.lines[line];
    return {{source.file, source.number, source.column}, address, std::move(message)};
}

}  // namespace ispra::simulator::checking
