#include "common/inspection/statements.hpp"

#include <algorithm>
#include <map>

#include "common/machine/instruction.hpp"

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

bool could_be_instruction(const Statement& field) {
    if (field.kind != Statement::Kind::constant || !field.cells[0].word_mark()) return false;
    const auto cells = instruction_at(field.cells);
    const Operation* operation = find_operation(op_of(cells[0].character()));
    const bool blank_operand = cells.size() == 2 && cells[1].character() == blank;
    return operation != nullptr && operation->suits_length(static_cast<int>(cells.size())) &&
           !blank_operand && ispra::disassemble(cells);
}

/// Words and numbers often pass for instructions; a letter or a sign and then some digits is seldom either.
bool looks_like_instruction(const Statement& field) {
    const auto is_figure = [](Cell cell) {
        return has_digit(cell.character()) && zone(cell.character()) == Zone::none;
    };
    return could_be_instruction(field) && !is_figure(field.cells[0]) &&
           std::ranges::any_of(instruction_at(field.cells), is_figure);
}

/// Where control may go from an instruction, as far as it shows without running.
std::vector<Address> successors(Address first, std::span<const Cell> cells) {
    const Op op = op_of(cells[0].character());
    const bool card_or_print = op >= Op::read && op <= Op::start_punch_feed;
    const bool always = cells.size() == 4 ? op == Op::branch || op == Op::halt || card_or_print
                                          : cells.size() == 7 && op == Op::clear_storage;
    const bool sometimes = op == Op::branch || op == Op::branch_word_mark_zone ||
                           op == Op::branch_bit_equal || op == Op::control_carriage ||
                           op == Op::select_stacker;
    std::vector<Address> next;
    if (!always) next.push_back(first + static_cast<int>(cells.size()));
    if ((always || sometimes) && cells.size() >= 4) {
        const auto target =
            decode_address({cells[1].character(), cells[2].character(), cells[3].character()});
        if (target && target->index == Index::none) next.push_back(target->address);
    }
    return next;
}

void find_instructions(std::vector<Statement>& fields, std::optional<Address> entry) {
    std::vector<Address> reached;
    if (entry) reached.push_back(*entry);
    for (const Statement& field : fields) {
        if (looks_like_instruction(field)) reached.push_back(field.first);
    }
    while (!reached.empty()) {
        const Address address = reached.back();
        reached.pop_back();
        const auto field = std::ranges::lower_bound(fields, address, {}, &Statement::first);
        if (field == fields.end() || field->first != address || !could_be_instruction(*field)) continue;
        field->kind = Statement::Kind::instruction;
        for (const Address next : successors(address, instruction_at(field->cells))) reached.push_back(next);
    }
}

}  // namespace

std::vector<Statement> statements_in(const Overlay& overlay, std::optional<Address> entry, Address lowest) {
    std::vector<Statement> fields = fields_in(overlay, lowest);
    find_instructions(fields, entry);

    std::vector<Statement> statements;
    for (const Statement& field : fields) {
        Statement::Kind kind = field.kind;
        Address first = field.first;
        for (std::span<const Cell> rest = field.cells; !rest.empty(); kind = Statement::Kind::constant) {
            const auto cells = kind == Statement::Kind::instruction
                                   ? instruction_at(rest)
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
