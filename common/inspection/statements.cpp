#include "common/inspection/statements.hpp"

#include <algorithm>
#include <map>

#include "common/inspection/instruction_sets.hpp"

namespace ispra::inspection {
namespace {

/// The most that fits between the @ signs of one card.
constexpr std::size_t longest_constant = 50;

/// What an overlay does to a position. A word mark alone leaves the character that is there.
struct Change {
    Cell cell;
    bool word_mark_only = true;
};

std::map<Address, Change> changes_by(const Overlay& overlay, Address lowest) {
    std::map<Address, Change> changes;
    for (const LoadItem& item : overlay.items) {
        if (const auto* field = std::get_if<Field>(&item)) {
            for (Address at = field->first; const Character character : field->characters) {
                changes[at] = {Cell(character, field->word_mark && at == field->first), false};
                ++at;
            }
        } else if (const auto* mark = std::get_if<WordMark>(&item)) {
            Cell& cell = changes[mark->address].cell;
            cell = cell.with_word_mark(true);
        }
    }
    changes.erase(changes.begin(), changes.lower_bound(lowest));
    return changes;
}

/// A statement for each word mark and each gap; none is an instruction yet.
std::vector<Statement> fields_in(const Overlay& overlay, Address lowest) {
    std::vector<Statement> fields;
    for (const auto& [address, change] : changes_by(overlay, lowest)) {
        const bool continues = !fields.empty() && fields.back().kind == Statement::Kind::constant &&
                               fields.back().last() + 1 == address && !change.cell.word_mark();
        if (!continues) {
            fields.push_back(
                {change.word_mark_only ? Statement::Kind::word_mark : Statement::Kind::constant, address});
        }
        fields.back().cells.push_back(change.cell);
    }
    return fields;
}

/// The instruction that a field starts with; empty if it cannot be one.
std::span<const Cell> instruction_of(const std::vector<Statement>& fields, const Statement& field,
                                     const InstructionSet& set) {
    if (field.kind != Statement::Kind::constant || !field.cells[0].word_mark()) return {};
    if (set.gains_closing_mark && statement_at(fields, field.last() + 1) == nullptr) return {};
    return set.instruction_in(field.cells);
}

/// Words and numbers often pass for instructions; a letter or a sign and then some digits is seldom either.
bool looks_like_instruction(std::span<const Cell> instruction) {
    const auto is_figure = [](Cell cell) {
        return has_digit(cell.character()) && zone(cell.character()) == Zone::none;
    };
    return std::ranges::any_of(instruction, is_figure) && !is_figure(instruction[0]);
}

void find_instructions(std::vector<Statement>& fields, std::optional<Address> entry,
                       const InstructionSet& set) {
    std::vector<Address> reached;
    if (entry) reached.push_back(*entry);
    for (const Statement& field : fields) {
        if (looks_like_instruction(instruction_of(fields, field, set))) reached.push_back(field.first);
    }
    while (!reached.empty()) {
        const Address address = reached.back();
        reached.pop_back();
        const auto field = std::ranges::lower_bound(fields, address, {}, &Statement::first);
        if (field == fields.end() || field->first != address) continue;
        const auto instruction = instruction_of(fields, *field, set);
        if (instruction.empty()) continue;
        field->kind = Statement::Kind::instruction;
        for (const Address next : set.successors(address, instruction)) reached.push_back(next);
    }
}

}  // namespace

std::vector<Statement> statements_in(const Overlay& overlay, std::optional<Address> entry, Address lowest,
                                     MachineType machine) {
    const InstructionSet& set = instruction_set(machine);
    std::vector<Statement> fields = fields_in(overlay, lowest);
    find_instructions(fields, entry, set);

    std::vector<Statement> statements;
    for (const Statement& field : fields) {
        Statement::Kind kind = field.kind;
        Address first = field.first;
        for (std::span<const Cell> rest = field.cells; !rest.empty(); kind = Statement::Kind::constant) {
            const auto cells = kind == Statement::Kind::instruction
                                   ? set.instruction_in(rest)
                                   : rest.first(std::min(rest.size(), longest_constant));
            statements.push_back({kind, first, {cells.begin(), cells.end()}});
            first += static_cast<int>(cells.size());
            rest = rest.subspan(cells.size());
        }
    }
    return statements;
}

const Statement* statement_at(const std::vector<Statement>& statements, Address address) {
    const auto found = std::ranges::lower_bound(statements, address, {}, &Statement::last);
    return found != statements.end() && found->first <= address ? &*found : nullptr;
}

}  // namespace ispra::inspection
