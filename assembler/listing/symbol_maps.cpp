#include "assembler/listing/symbol_maps.hpp"

#include <algorithm>

namespace ispra::assembler {
namespace {

SymbolMap::Line line_of(const AssembledStatement& statement) {
    const Statement& source = statement.source;
    const SourceLine& root = source.line->root();
    const bool is_literal = source.is_literal();
    SymbolMap::Line line{
        root.file->name, root.number,
        is_literal ? fmt::format("{:15}DCW  {}", "", source.operand_text) : std::string(source.line->text)};
    line.overlay = statement.encoding.overlay;
    line.generated = is_literal || source.line != &root;
    if (!line.generated && !source.operation_text.empty()) line.column = source.span().typed_column();
    const auto* definition = source.as<Definition>();
    line.holds_address =
        definition != nullptr && std::holds_alternative<AddressConstant>(definition->constant);
    // A field of DA lies within positions that the DA has already claimed.
    if (statement.extent && statement.extent->length > 0 && !source.is<AreaField>() &&
        statement.extent->last().value() < root.target().address_space) {
        line.kind = kind_of(source);
        line.first = statement.extent->first;
        line.length = statement.extent->length;
    }
    return line;
}

/// A number or `RECORD+20` lays out a record, whereas `AMOUNT-2` names a part of a field.
bool lays_out_field(const Operand& value) {
    return value.base == Operand::Base::actual || (value.base == Operand::Base::symbol && value.offset > 0);
}

/// `area` is the last DA before the statement.
std::optional<SymbolMap::Field> field_of(const AssembledStatement& statement, int line, const Area& area) {
    const Statement& source = statement.source;
    const auto& value = statement.label_value;
    if (const auto* equate = source.as<Equate>()) {
        if (!value || value->device || value->index != Index::none || !lays_out_field(equate->value))
            return std::nullopt;
        return SymbolMap::Field{source.label, line, source.line->target().wrapped(value->address)};
    }
    const auto* field = source.as<AreaField>();
    if (field == nullptr || !field->from || !statement.extent) return std::nullopt;
    const int length = length_of(source);
    const Address last = statement.extent->first + (length - 1);
    if (length < 1 ||
        last.value() + (area.records - 1) * area.stride() >= source.line->target().address_space)
        return std::nullopt;
    return SymbolMap::Field{source.label, line, last, length, area.records, area.stride()};
}

/// The labels of instructions and of DA name their left ends wherever they stand.
bool is_named_leftmost(const Statement& statement) {
    return statement.names_left_end &&
           (statement.is<Definition>() || statement.is<Reservation>() || statement.is<AreaField>());
}

}  // namespace

SymbolMap::Kind kind_of(const Statement& statement) {
    if (statement.is_instruction() || statement.is<Chain>()) return SymbolMap::Kind::instruction;
    if (statement.is<Definition>()) return SymbolMap::Kind::constant;
    if (statement.is<Reservation>() || statement.is<Area>() || statement.is<AreaField>())
        return SymbolMap::Kind::area;
    return SymbolMap::Kind::equate;
}

SymbolMap make_symbol_map(const AssembledStatements& statements, MachineType machine) {
    SymbolMap map{.machine = machine};
    map.lines.reserve(statements.size());
    Area area;
    int column = SymbolMap::usual_column;
    for (const AssembledStatement& statement : statements) {
        const Statement& source = statement.source;
        if (source.is<Area>()) area = *source.as<Area>();
        if (auto field = field_of(statement, static_cast<int>(map.lines.size()), area))
            map.fields.push_back(std::move(*field));
        SymbolMap::Line& line = map.lines.emplace_back(line_of(statement));
        if (!line.generated) column = line.column;
        if (line.generated && !source.is_literal()) line.column = column;  // that of the macro's call
        if (source.is<Transfer>() && statement.encoding.a) map.entry = statement.encoding.a->address;
        const auto& value = statement.label_value;
        if (source.label.empty() || is_literal_label(source.label) || !value || value->device) continue;
        map.symbols.push_back({source.label, source.line->target().wrapped(value->address), value->index,
                               kind_of(source), named_length(source), is_named_leftmost(source)});
    }
    return map;
}

}  // namespace ispra::assembler
