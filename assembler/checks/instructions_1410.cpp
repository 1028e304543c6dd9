#include <algorithm>
#include <array>
#include <bitset>
#include <unordered_map>

#include "assembler/checks/checks.hpp"
#include "common/ibm1410/mnemonics.hpp"

namespace ispra::assembler {
namespace {

/// What is wrong with the operands that are written. Empty if nothing is.
std::string fault_in(const Instruction1410& instruction, const Encoding& encoding) {
    const ibm1410::Mnemonic& mnemonic = *instruction.mnemonic;
    if (!ibm1410::operation(mnemonic.op).suits_length(instruction.length()))
        return fmt::format("{} needs an address", mnemonic.name);
    if (instruction.implied_d && !mnemonic.d)
        return fmt::format("{} needs a d-character, and is given a blank", mnemonic.name);
    if (mnemonic.op == ibm1410::Op::store_register && encoding.a->index != Index::none)
        return fmt::format("the 1410 does not index the address of {}", mnemonic.name);
    return {};
}

/// A label names the right end of a constant, but a transfer goes rightwards from its address.
class AreaCheck {
public:
    AreaCheck(const AssembledStatements& statements, Reporter& reporter) : reporter_(reporter) {
        for (const AssembledStatement& each : statements) {
            const Statement& source = each.source;
            if (source.is<Definition>() && !source.label.empty() && !source.names_left_end &&
                named_length(source) > 1)
                right_ends_.emplace(source.label, &source);
        }
    }

    void check(const Operand& area) const {
        if (area.base != Operand::Base::symbol || area.offset != 0 || area.index || area.indexed_by_label)
            return;
        const auto found = right_ends_.find(area.name);
        if (found == right_ends_.end()) return;
        const Statement& constant = *found->second;
        const auto notes =
            reporter_.warning(Warning::operands, area.span,
                              "this is the last position of a constant, and the transfer starts there");
        const std::string first = fmt::format("{}-{}", area.span.text, named_length(constant) - 1);
        if (constant.is_literal()) {
            notes.note(fmt::format("its first position is {}", first));
        } else {
            notes.note(constant.span(), fmt::format("write {}, or start this label in column 7", first));
        }
    }

private:
    Reporter& reporter_;
    std::unordered_map<std::string_view, const Statement*> right_ends_;
};

/// The channel whose interlock an instruction sets.
std::optional<int> channel_used(const Encoding& encoding) {
    switch (static_cast<ibm1410::Op>(encoding.code[0])) {
    case ibm1410::Op::control_carriage_1:
    case ibm1410::Op::select_stacker_1: return 1;
    case ibm1410::Op::control_carriage_2:
    case ibm1410::Op::select_stacker_2: return 2;
    case ibm1410::Op::transfer_move:
    case ibm1410::Op::transfer_load:
    case ibm1410::Op::control_unit: {
        const auto route = encoding.code.size() > 1 ? ibm1410::read_route(encoding.code[1]) : std::nullopt;
        return route ? std::optional(route->channel) : std::nullopt;
    }
    default: return std::nullopt;
    }
}

/// Whether the next instruction may never be reached from this one. A no-operation is often a branch that is
/// switched off.
bool may_leave(const Encoding& encoding) {
    const auto op = static_cast<ibm1410::Op>(encoding.code[0]);
    const Character d = encoding.code.back();
    return op == ibm1410::Op::halt || op == ibm1410::Op::no_operation ||
           (op == ibm1410::Op::branch && d == blank) ||
           (op == ibm1410::Op::branch_priority && (d == 'E'_bcd || d == 'X'_bcd)) ||
           (op == ibm1410::Op::clear_storage && encoding.b);
}

/// The index register that holds a position, or 0.
int register_holding(Address position) {
    const int number = position.value() / ibm1410::address_length - 4;
    return number >= 1 && number <= ibm1410::index_register_count ? number : 0;
}

using RegisterSet = std::bitset<ibm1410::index_register_count + 1>;

/// The registers that the program may give word marks, as it is loaded or as it runs.
RegisterSet marked_registers(const AssembledStatements& statements) {
    RegisterSet marked;
    for (const AssembledStatement& statement : statements) {
        const Encoding& encoding = statement.encoding;
        if (statement.extent && !statement.source.is<Reservation>()) {
            const Address last =
                std::min(statement.extent->last(), ibm1410::index_units(ibm1410::index_register_count));
            for (Address at = statement.extent->first; at <= last; ++at) marked.set(register_holding(at));
        }
        if (!statement.source.is_instruction()) continue;
        const auto op = static_cast<ibm1410::Op>(encoding.code[0]);
        const bool moves_marks = op == ibm1410::Op::move && (code(encoding.code.back()) & 4U) != 0;
        // A move may mark any number of registers, and an index may lead anywhere.
        if (moves_marks && encoding.b && register_holding(encoding.b->address) != 0) return marked.set();
        if (op != ibm1410::Op::set_word_mark) continue;
        for (const auto& value : {encoding.a, encoding.b}) {
            if (!value || register_holding(value->address) == 0) continue;
            if (value->index != Index::none) return marked.set();
            marked.set(register_holding(value->address));
        }
    }
    return marked;
}

bool is_addition(ibm1410::Op op) {
    return op == ibm1410::Op::add || op == ibm1410::Op::subtract || op == ibm1410::Op::zero_and_add ||
           op == ibm1410::Op::zero_and_subtract;
}

}  // namespace

void check_index_registers(const AssembledStatements& statements, Reporter& reporter) {
    RegisterSet settled = marked_registers(statements);
    for (const AssembledStatement& statement : statements) {
        const auto* instruction = statement.source.as<Instruction1410>();
        if (instruction == nullptr || !is_addition(static_cast<ibm1410::Op>(instruction->op))) continue;
        const auto& sum = instruction->b ? statement.encoding.b : statement.encoding.a;
        const int number = sum && sum->index == Index::none ? register_holding(sum->address) : 0;
        if (number == 0 || settled[number] || sum->address != ibm1410::index_units(number)) continue;
        settled.set(number);
        reporter
            .warning(Warning::word_mark, (instruction->b ? instruction->b : instruction->a)->span,
                     fmt::format("index register {} has no word mark to end this arithmetic", number))
            .note(
                fmt::format("DCW 00000, with {} as its label, loads the register with zeros and a word mark",
                            sum->address - (ibm1410::address_length - 1)));
    }
}

void check_operands_1410(const AssembledStatements& statements, int storage_size, Reporter& reporter) {
    const AreaCheck areas(statements, reporter);
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const AssembledStatement& statement = statements[at];
        const auto* instruction = statement.source.as<Instruction1410>();
        // Whoever writes machine code is taken to mean it.
        if (instruction == nullptr || instruction->mnemonic == nullptr) continue;
        const std::string fault = fault_in(*instruction, statement.encoding);
        if (!fault.empty() && !is_continued(statements, at))
            reporter.warning(Warning::operands, statement.source.span(), fault);
        if (instruction->has_x && instruction->b) areas.check(*instruction->b);
        if (instruction->mnemonic->op == ibm1410::Op::no_operation) continue;
        check_reach(instruction->a, statement.encoding.a, storage_size, reporter);
        check_reach(instruction->b, statement.encoding.b, storage_size, reporter);
    }
}

// This follows only the path on which no branch is taken. There, a test clears the interlock only if it names
// all six indicators.
void check_interlocks(const AssembledStatements& statements, Reporter& reporter) {
    std::array<const Statement*, 2> untested{};
    Address next;
    for (const AssembledStatement& statement : statements) {
        if (!statement.source.is_instruction() && !statement.source.is<Chain>()) continue;
        const Encoding& encoding = statement.encoding;
        if (statement.extent->first != next || may_leave(encoding)) untested = {};
        next = statement.extent->last() + 1;
        const auto op = static_cast<ibm1410::Op>(encoding.code[0]);
        if (op == ibm1410::Op::branch_status_1 && encoding.code.back() == group_mark) untested[0] = nullptr;
        if (op == ibm1410::Op::branch_status_2 && encoding.code.back() == group_mark) untested[1] = nullptr;
        const auto channel = channel_used(encoding);
        if (!channel) continue;
        if (const Statement* earlier = untested.at(*channel - 1)) {
            reporter
                .warning(
                    Warning::interlock, statement.source.span(),
                    fmt::format("the status of channel {} has not been tested, so the machine will stop here",
                                *channel))
                .note(earlier->span(), fmt::format("follow this with BA{}", *channel));
        }
        untested.at(*channel - 1) = &statement.source;
    }
}

}  // namespace ispra::assembler
