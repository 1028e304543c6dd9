#include <algorithm>

#include "assembler/checks/checks.hpp"
#include "common/ibm1410/instruction.hpp"
#include "common/machine/instruction.hpp"

namespace ispra::assembler {
namespace {

/// The positions where the program sets a word mark for itself.
std::vector<bool> marked_at_run_time(const AssembledStatements& statements, const Target& target) {
    constexpr Character set_word_mark = op_character(Op::set_word_mark);  // on both machines
    std::vector<bool> marked(target.address_space);
    for (const AssembledStatement& statement : statements) {
        if (!statement.source.is_instruction() || statement.encoding.code[0] != set_word_mark) continue;
        for (const auto& operand : {statement.encoding.a, statement.encoding.b}) {
            if (operand && !operand->device) marked[operand->address.value()] = true;
        }
    }
    return marked;
}

/// Whether the processor would read an instruction of the length written, or of one that DCs make it.
bool ends_properly(const AssembledStatements& statements, std::size_t at, const MemoryImage& image) {
    const Extent extent = *statements[at].extent;
    const int first = statements[at].source.is<Chain>() ? extent.last().value() : extent.first.value();
    const std::span<const Cell> reach = image.cells().subspan(first, std::min(9, address_space - first));
    const Op op = op_of(reach[0].character());
    const Operation* operation = find_operation(op);
    if (operation == nullptr || op == Op::no_operation) return true;
    const int length = static_cast<int>(instruction_at(reach).size());
    if (first + length == address_space) return false;
    if (length <= extent.last().value() - first + 1) return true;
    return is_continued(statements, at) && (operation->suits_length(length) || op == Op::halt);
}

/// Likewise on the 1410, where nothing but a word mark ends an instruction.
bool ends_properly_1410(const AssembledStatements& statements, std::size_t at, const MemoryImage& image) {
    const Extent extent = *statements[at].extent;
    const int first = statements[at].source.is<Chain>() ? extent.last().value() : extent.first.value();
    const std::span<const Cell> reach =
        image.cells().subspan(first, std::min(ibm1410::length::longest + 1, ibm1410::address_space - first));
    const ibm1410::Operation* operation = ibm1410::find_operation(reach[0].character());
    if (operation == nullptr || operation->op == ibm1410::Op::no_operation) return true;
    const int length = static_cast<int>(ibm1410::instruction_cells(reach).size());
    return length <= extent.last().value() - first + 1 ||
           (is_continued(statements, at) && operation->suits_length(length));
}

}  // namespace

bool is_continued(const AssembledStatements& statements, std::size_t instruction) {
    for (std::size_t at = instruction + 1; at < statements.size(); ++at) {
        const AssembledStatement& next = statements[at];
        if (!next.extent || next.extent->length == 0) continue;
        const auto* definition = next.source.as<Definition>();
        return definition != nullptr && !definition->word_mark &&
               next.extent->first == statements[instruction].extent->last() + 1;
    }
    return false;
}

void check_word_marks(const AssembledStatements& statements, const ObjectProgram& object, MachineType machine,
                      Reporter& reporter) {
    const Target& target = target_of(machine);
    const auto is_ended = machine == MachineType::ibm1401 ? ends_properly : ends_properly_1410;
    const std::vector<bool> marked_later = marked_at_run_time(statements, target);
    MemoryImage image(target.address_space);  // as it is when the overlay in hand gets control
    int loaded = 0;
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const AssembledStatement& statement = statements[at];
        if (!statement.source.is_instruction() && !statement.source.is<Chain>()) continue;
        while (loaded <= statement.encoding.overlay) image.load(object.overlays[loaded++]);
        const Address next = statement.extent->last() + 1;
        if (marked_later[target.wrapped(next).value()] || is_ended(statements, at, image)) continue;
        reporter.warning(Warning::word_mark, statement.source.span(), "no word mark follows this instruction")
            .note(fmt::format("the processor reads on from position {} until it finds one; put an "
                              "instruction or a DCW there",
                              next));
    }
}

}  // namespace ispra::assembler
