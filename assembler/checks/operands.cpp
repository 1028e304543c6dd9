#include <utility>

#include "assembler/base/fixes.hpp"
#include "assembler/checks/checks.hpp"

namespace ispra::assembler {
namespace {

bool is_device(const std::optional<Value>& value) { return value && value->device; }

/// What is wrong with the number of addresses, or the lack of a d-character. Empty if nothing is.
std::string shape_fault(const Instruction& instruction, const Operation& operation, std::string_view name) {
    const bool tests_a_character = name == "BCE" || instruction.op == Op::branch_word_mark_zone ||
                                   instruction.op == Op::branch_bit_equal;
    if (tests_a_character && instruction.a && !instruction.b)
        return fmt::format("{} needs a second address: the position to test", name);
    if ((tests_a_character || name == "B") && instruction.b && !instruction.has_d()) {
        return fmt::format("{} with two addresses needs a d-character", name);
    }
    if (instruction.op == Op::branch && instruction.mnemonic->d && (instruction.b || !instruction.a)) {
        return fmt::format("{} takes one address", name);
    }
    const OperandForm form = instruction.mnemonic->form;
    if (form == OperandForm::unit_and_area && !instruction.b)
        return fmt::format("{} needs a tape unit and an address", name);
    if (form == OperandForm::area && !instruction.b) return fmt::format("{} needs an address", name);
    if (form == OperandForm::address_and_d && !instruction.a)
        return fmt::format("{} needs an address and a d-character", name);
    if (!operation.suits_length(instruction.length())) {
        return fmt::format("the 1401 has no {}-character form of '{}'", instruction.length(), operation.name);
    }
    return {};
}

/// Likewise for devices and d-characters.
std::string meaning_fault(const Instruction& instruction, const Encoding& encoding, std::string_view name) {
    const bool transfers = instruction.op == Op::move || instruction.op == Op::load;
    const bool wants_device = instruction.op == Op::control_unit || !instruction.mnemonic->device.empty();
    const Character d = encoding.code.back();
    if (instruction.op == Op::no_operation || instruction.op == Op::halt) return {};
    if (is_device(encoding.b) || (is_device(encoding.a) && !transfers && !wants_device)) {
        return fmt::format("{} needs an address in storage here, not a device", name);
    }
    if (is_device(encoding.a) && transfers && !instruction.has_d()) {
        return fmt::format("{} with a device needs an address, and R or W as its d-character", name);
    }
    // Programs that fill in the unit for themselves write it as an address of zero.
    if (instruction.a && !is_device(encoding.a) && encoding.a->address != Address(0)) {
        if (wants_device) return fmt::format("{} needs a tape unit or a device first", name);
        if (transfers && instruction.has_d() && d != 'A'_bcd && d != 'B'_bcd) {
            return fmt::format("{} takes a d-character only after a device", name);
        }
    }
    if (instruction.mnemonic->d && d != instruction.mnemonic->d) {
        return fmt::format("{} means the d-character {}, but another is written, and that is used", name,
                           glyph(*instruction.mnemonic->d));
    }
    return {};
}

}  // namespace

void check_reach(const std::optional<Operand>& operand, const std::optional<Value>& value, int storage_size,
                 Reporter& reporter) {
    if (!operand || !value || value->device || value->index != Index::none ||
        value->address.value() < storage_size)
        return;
    reporter.warning(
        Warning::beyond_storage, operand->span,
        fmt::format("address {} is beyond the machine's {} positions", value->address, storage_size));
}

void check_operands(const AssembledStatements& statements, int storage_size, Reporter& reporter) {
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const AssembledStatement& statement = statements[at];
        const auto* instruction = statement.source.as<Instruction>();
        // Whoever writes machine code is taken to mean it.
        if (instruction == nullptr || instruction->mnemonic == nullptr) continue;
        const std::string_view name = instruction->mnemonic->name;
        std::string fault = shape_fault(*instruction, *find_operation(instruction->op), name);
        if (fault.empty()) fault = meaning_fault(*instruction, statement.encoding, name);
        if (!fault.empty() && !is_continued(statements, at))
            reporter.warning(Warning::operands, statement.source.span(), fault);

        // These use an address as a number, and never go to it.
        if (instruction->op == Op::no_operation || instruction->op == Op::halt) continue;
        check_reach(instruction->a, statement.encoding.a, storage_size, reporter);
        if (instruction->op != Op::store_b_address)
            check_reach(instruction->b, statement.encoding.b, storage_size, reporter);
    }
}

void check_entries(const AssembledStatements& statements, Reporter& reporter) {
    std::string_view first_label;  // of the overlay's first instruction
    std::optional<Address> first_address;
    for (const AssembledStatement& statement : statements) {
        const Statement& source = statement.source;
        if (source.is_instruction() && !first_address) {
            first_address = statement.extent->first;
            first_label = source.label;
        }
        const auto* transfer = source.as<Transfer>();
        if (transfer == nullptr) continue;
        const auto start = std::exchange(first_address, std::nullopt);
        if (!transfer->entry.span.text.empty()) continue;
        const auto notes = reporter.warning(
            Warning::entry, {source.line, source.operation_text},
            fmt::format("{} has no address, so the loader will branch to position 0", source.operation_text));
        if (start) {
            const std::string operand =
                first_label.empty() ? std::to_string(start->value()) : std::string(first_label);
            notes
                .note(fmt::format("to start at the first instruction, give {} the operand {}",
                                  source.operation_text, operand))
                .fix(supplying_operand(source, operand));
        }
    }
}

}  // namespace ispra::assembler
