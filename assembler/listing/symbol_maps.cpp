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
    // A field of DA lies within positions that the DA has already claimed.
    if (statement.extent && statement.extent->length > 0 && !source.is<AreaField>() &&
        statement.extent->last().value() < address_space) {
        line.kind = kind_of(source);
        line.first = statement.extent->first;
        line.length = statement.extent->length;
    }
    return line;
}

}  // namespace

SymbolMap::Kind kind_of(const Statement& statement) {
    if (statement.is<Instruction>() || statement.is<Chain>()) return SymbolMap::Kind::instruction;
    if (statement.is<Definition>()) return SymbolMap::Kind::constant;
    if (statement.is<Reservation>() || statement.is<Area>() || statement.is<AreaField>())
        return SymbolMap::Kind::area;
    return SymbolMap::Kind::equate;
}

SymbolMap make_symbol_map(const AssembledStatements& statements) {
    SymbolMap map;
    map.lines.reserve(statements.size());
    for (const AssembledStatement& statement : statements) {
        const Statement& source = statement.source;
        map.lines.push_back(line_of(statement));
        if (source.is<Transfer>() && statement.encoding.a) map.entry = statement.encoding.a->address;
        const auto& value = statement.label_value;
        if (source.label.empty() || is_literal_label(source.label) || !value || value->device) continue;
        map.symbols.push_back(
            {source.label, value->address.wrapped(), value->index, kind_of(source), length_of(source)});
    }
    return map;
}

}  // namespace ispra::assembler
