#include <algorithm>

#include "assembler/checks/checks.hpp"
#include "common/machine/instruction.hpp"

namespace ispra::assembler {
namespace {

/// The positions where the program sets a word mark for itself.
std::vector<bool> marked_at_run_time(const AssembledStatements& statements) {
    std::vector<bool> marked(address_space);
    for (const AssembledStatement& statement : statements) {
        const auto* instruction = statement.source.as<Instruction>();
        if (instruction == nullptr || instruction->op != Op::set_word_mark) continue;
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

void check_word_marks(const AssembledStatements& statements, const ObjectProgram& object,
                      Reporter& reporter) {
    const std::vector<bool> marked_later = marked_at_run_time(statements);
    MemoryImage image;  // as it is when the overlay in hand gets control
    int loaded = 0;
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const AssembledStatement& statement = statements[at];
        if (!statement.source.is<Instruction>() && !statement.source.is<Chain>()) continue;
        while (loaded <= statement.encoding.overlay) image.load(object.overlays[loaded++]);
        const Address next = statement.extent->last() + 1;
        if (marked_later[next.wrapped().value()] || ends_properly(statements, at, image)) continue;
        reporter.warning(Warning::word_mark, statement.source.span(), "no word mark follows this instruction")
            .note(fmt::format("the processor reads on from position {} until it finds one; put an "
                              "instruction or a DCW there",
                              next));
    }
}

}  // namespace ispra::assembler
