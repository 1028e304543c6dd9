#include "assembler/macros/modify_address.hpp"

#include <utility>

#include "assembler/source/fields.hpp"

namespace ispra::assembler {
namespace {

Statement generated_instruction(const Statement& call, std::string_view name, Instruction instruction,
                                std::string_view operands, SourceStore& store) {
    instruction.mnemonic = find_mnemonic(name);
    instruction.op = instruction.mnemonic->op;
    return Statement::of(split_fields(store.generate(*call.line, *call.line, "", name, operands)),
                         std::move(instruction));
}

void add_with_word_mark(Statement call, std::vector<Statement>& statements, SourceStore& store) {
    const auto add = std::get<Instruction>(std::exchange(call.body, MacroCall{}));
    const std::string label = std::exchange(call.label, {});
    const std::size_t first = statements.size() + 1;
    statements.push_back(call);
    const Statement addition =
        generated_instruction(call, "A", add, without_remark(call.operand_text), store);
    if (add.a) {
        Instruction mark{.a = add.b ? add.b : add.a};
        mark.a->offset -= 2;
        const std::string hundreds = fmt::format("{}-2", mark.a->span.text);
        statements.push_back(generated_instruction(call, "SW", mark, hundreds, store));
        statements.push_back(addition);
        statements.push_back(generated_instruction(call, "CW", mark, hundreds, store));
    } else {
        statements.push_back(addition);
    }
    statements[first].label = label;
}

}  // namespace

void replace_modify_address(Program& program, SourceStore& store) {
    if (program.control.modify_address) return;
    std::vector<Statement> statements;
    Op last_op = Op::no_operation;
    for (Statement& statement : program.statements) {
        if (auto* chain = std::get_if<Chain>(&statement.body)) chain->op = last_op;
        auto* instruction = std::get_if<Instruction>(&statement.body);
        const bool modifies = instruction != nullptr && instruction->mnemonic != nullptr &&
                              instruction->op == Op::modify_address;
        if (modifies && statement.language == Language::autocoder) {
            add_with_word_mark(std::move(statement), statements, store);
        } else {
            if (modifies) instruction->op = Op::add;  // SPS has no macros
            statements.push_back(std::move(statement));
        }
        if (const auto* last = statements.back().as<Instruction>()) last_op = last->op;
    }
    program.statements = std::move(statements);
}

}  // namespace ispra::assembler
