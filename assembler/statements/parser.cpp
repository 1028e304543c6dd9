#include "assembler/statements/parser.hpp"

#include <algorithm>
#include <array>

#include "assembler/base/fixes.hpp"
#include "assembler/source/fields.hpp"
#include "assembler/statements/sps_card.hpp"

namespace ispra::assembler {
namespace {

constexpr auto iocs_macros = std::to_array<std::string_view>({"DIOCS", "DTF", "GET", "PUT", "OPEN", "CLOSE"});

constexpr auto pseudo_macros = std::to_array<std::string_view>({"MATH", "BOOL", "COMP", "NOTE", "MEND"});
constexpr auto linkage_statements = std::to_array<std::string_view>(
    {"TITLE", "BASE1", "BASE2", "DEFIN", "PRTCT", "DCWF", "DCWS", "SPEND", "DAV", "RSV"});

/// The part of IBM's software that an operation belongs to, if that is left out. Empty for any other.
std::string_view what_is_lacking(std::string_view operation, MachineType machine) {
    const auto is_among = [&](const auto& names) {
        return std::ranges::find(names, operation) != names.end();
    };
    if (is_among(iocs_macros)) return "IBM's input-output macros (IOCS) are not included";
    if (machine == MachineType::ibm1401) return {};
    if (is_among(pseudo_macros)) return "IBM's statements for computing inside a macro are not included";
    if (is_among(linkage_statements))
        return "that is for the linkage loader of IBM's operating system, and asm1410 makes only whole "
               "programs";
    return {};
}

bool takes_label(const Statement& statement) {
    return !statement.is<Job>() && !statement.is<Transfer>() && !statement.is<Control>() &&
           !statement.is<LanguageChange>() && !statement.is<SuffixChange>() &&
           !statement.is<CounterChange>() && !statement.is<Formality>() && !statement.is<PageBreak>() &&
           !statement.is<Renumbering>();
}

/// A label of digits says where a statement goes: where a constant ends on the 1401, and otherwise where it
/// starts.
bool take_actual_label(Statement& statement, const OperandReader& reader) {
    if (!all_digits(statement.label_text)) return false;
    if (auto* definition = std::get_if<Definition>(&statement.body)) {
        const int to_last = reader.line().is_for_1410() ? definition->length() - 1 : 0;
        definition->last = reader.actual_address(statement.label_text) + to_last;
    } else if (auto* area = std::get_if<Area>(&statement.body)) {
        area->first = reader.actual_address(statement.label_text);
    } else if (auto* instruction = std::get_if<Instruction1410>(&statement.body)) {
        instruction->first = reader.actual_address(statement.label_text);
    } else {
        return false;
    }
    return true;
}

}  // namespace

template <typename ParseBody>
Statement Parser::statement(const Fields& fields, const ParseBody& parse_body) {
    const OperandReader reader(*fields.line, suffix_, reporter_);
    Statement result = Statement::of(fields, Faulty{});
    result.suffix = suffix_;
    result.names_left_end = fields.has_indented_label();
    try {
        result.body = parse_body(reader);
        if (!fields.label.empty() && takes_label(result) && !take_actual_label(result, reader)) {
            result.label = reader.label(fields.label);
        }
    } catch (const BadStatement&) {
        // The label is still defined, so that its uses are not reported as well.
        result.body = Faulty{};
        if (!all_digits(fields.label))
            result.label = suffixed(fields.label, suffix_, reader.line().machine());
        last_op_ = Op::no_operation;
    }
    if (const auto* instruction = result.as<Instruction>()) last_op_ = instruction->op;
    if (const auto* instruction = result.as<Instruction1410>()) last_op_ = op_of(instruction->op);
    return result;
}

Statement Parser::autocoder(const Fields& fields) {
    return statement(fields, [&](const OperandReader& reader) {
        // The code of the 1410's CTL belongs in column 22, where an operand would be late.
        const bool has_operands = !fields.line->is_for_1410() || fields.operation != "CTL";
        OperandList operands(has_operands ? fields.operands : fields.operands.substr(0, 0), reader);
        return autocoder_body(fields, operands, reader);
    });
}

std::optional<Statement> Parser::sps(const SourceLine& line) {
    const Fields fields = split_sps_fields(line);
    if (fields.kind == Fields::Kind::blank) return std::nullopt;
    if (fields.kind == Fields::Kind::comment) return Statement::of(fields, Comment{});
    continued_.reset();
    Statement result = statement(fields, [&](const OperandReader& reader) -> Statement::Body {
        if (fields.operation != "SFX") return parse_sps_card(fields, reader);
        suffix_ = fields.operands[0];
        return SuffixChange{};
    });
    result.language = Language::sps;
    return result;
}

Statement Parser::faulty(const Fields& fields) {
    lost_ = true;
    return statement(fields, [](const OperandReader&) -> Faulty { throw BadStatement(); });
}

std::optional<int> storage_size_coded(std::string_view code, const OperandReader& reader) {
    if (strip(code).empty()) return std::nullopt;
    const std::span<const int> sizes = reader.target().storage_sizes;
    return sizes[reader.number(code, 1, static_cast<int>(sizes.size()),
                               "the size code of the object machine") -
                 1];
}

void fail_on_operation(std::string_view operation, const OperandReader& reader, Language language) {
    Reporter& reporter = reader.reporter();
    const Span where = reader.span(operation);
    const MachineType machine = reader.line().machine();
    const std::string message = fmt::format("unknown operation '{}'", where.written());
    const std::string_view lack = what_is_lacking(operation, machine);
    const auto nearest = lack.empty() ? nearest_operation(operation, machine) : std::nullopt;
    // Each misspelling needs mending, but one file supplies a macro for all its calls.
    const auto notes = nearest ? reporter.error(Flag::operation, where, message)
                               : reporter.common_error(Flag::operation, where, message);
    if (nearest &&
        (language != Language::sps || std::ssize(*nearest) <= sps::a_column - sps::operation_column))
        notes.fix(respelling(where, *nearest, language));
    if (machine == MachineType::ibm1410 && is_operation(operation, MachineType::ibm1401)) {
        notes.note(nearest ? fmt::format("that is the 1401's; on the 1410, write '{}'", *nearest)
                           : "that is the 1401's, and the 1410 has nothing like it");
        throw BadStatement();
    }
    if (nearest) notes.note(fmt::format("did you mean '{}'?", *nearest));
    if (machine == MachineType::ibm1401 && is_instruction(operation, MachineType::ibm1410))
        notes.note(fmt::format("{} is an instruction of the 1410, and not of the 1401", operation));
    notes.note(std::string(lack));
    if ((operation.size() > 3 || !nearest) && is_letter(operation[0])) {
        notes.note(fmt::format("a macro would be {}.mac, beside the source or in a folder given with -I",
                               operation));
    }
    throw BadStatement();
}

}  // namespace ispra::assembler
