#include <array>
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

}  // namespace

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
