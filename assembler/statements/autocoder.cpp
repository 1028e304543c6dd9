#include <utility>

#include "assembler/base/fixes.hpp"
#include "assembler/statements/areas.hpp"
#include "assembler/statements/instructions.hpp"
#include "assembler/statements/instructions_1410.hpp"
#include "assembler/statements/parser.hpp"
#include "common/object/object_program.hpp"

namespace ispra::assembler {
namespace {

constexpr int longest_chain = 99;

/// The codes are read by position, and people move them to the right.
Control parse_control(const Fields& fields, const OperandReader& reader) {
    const std::string_view word = first_word(fields.operands);
    const bool first_code_blank = word.size() < 4 && word.data() == fields.operands.data() + 1;
    const std::string_view codes =
        first_code_blank ? fields.operands : after(word.substr(0, 0), fields.operands);
    if (codes.data() != fields.operands.data())
        reader.extension(word, "a CTL card with its codes moved right");
    const auto code = [&](std::size_t at) { return codes.substr(std::min(at, codes.size()), 1); };
    const auto size = storage_size_coded(code(1), reader);
    return {size, size.value_or(address_space) > 4000 || code(3) == "1"};
}

/// Column 22 has the size. A digit alone in column 21 is taken for it, since that is where free form puts it.
Control parse_control_1410(const Fields& fields, const OperandReader& reader) {
    constexpr int size_column = 22;
    const std::string_view word = first_word(fields.operands);
    const int column = word.empty() ? size_column : reader.span(word).column();
    if (column > size_column + 1 && all_digits(word)) {
        reader.reporter().warning(Warning::columns, reader.span(word),
                                  "this code is not in column 22, so it does not give the size");
    }
    if (column > size_column) return {};
    return {storage_size_coded(word.substr(column < size_column && word.size() > 1 ? 1 : 0, 1), reader)};
}

/// The 1410's EQU may also name a device on any channel, or an index register as `2,X`.
Equate parse_equate_1410(OperandList& operands, const OperandReader& reader) {
    if (auto device = operands.x_control()) return {std::move(*device)};
    OperandSyntax syntax = operands.operand();
    if (syntax.kind == OperandSyntax::Kind::number && operands.rest().starts_with(",X")) {
        operands.comma();
        if (const std::string_view word = operands.word(); word != "X")
            reader.fail(word, "only X can follow the number of an index register");
        const int number = reader.number(syntax.text, 1, ibm1410::index_register_count, "an index register");
        return {{.span = reader.span(syntax.text), .offset = ibm1410::index_units(number).value()}};
    }
    if (syntax.signs.size() == 1 && syntax.signs != "-" && index_register_named(syntax.word))
        syntax = parse_operand(syntax.text.substr(1), MachineType::ibm1410);
    return {reader.address(syntax)};
}

Definition parse_definition(bool word_mark, OperandList& operands, const OperandReader& reader) {
    Definition definition{reader.constant(operands.operand()), word_mark};
    if (reader.line().is_for_1410() && operands.comma()) {
        if (const std::string_view option = operands.word(); option != "G")
            reader.fail(option, "only G, for a group mark, can follow a constant");
        definition.group_mark = true;
    }
    return definition;
}

Job parse_job(const Fields& fields) {
    // A long title that was typed with no regard for columns is not an identification.
    const SourceLine& line = *fields.line;
    const bool runs_on =
        line.substituted ||
        (line.by_words && line.columns(last_operand_column + 1, identification_column - 1) != "   ");
    return {strip(fields.operands),
            line.card.substr(identification_column - 1, runs_on ? 0 : Identification().size())};
}

/// The label says what IBM's assembler is to do.
Formality parse_run(const Fields& fields, const OperandReader& reader) {
    if (fields.label == "SYSTEMS") {
        reader.fail(fields.label, "a systems run changes IBM's library tape, and there is none",
                    "each macro is a file of its own; AUTOCODER RUN assembles a program");
    }
    return {};
}

CounterChange parse_counter_change(OperandList& operands, const OperandReader& reader) {
    const std::string_view number = operands.word();
    reader.extension(number, "a second location counter");
    const int counter = reader.number(number, 0, location_counters - 1, "a location counter");
    if (operands.comma()) {
        reader.fail(operands.word(), "a relocatable location counter needs a linker, and there is none",
                    fmt::format("write LC {} alone, and give the counter its address with ORG", counter));
    }
    return {counter};
}

/// IBM's Autocoder looks at only three letters of a mnemonic.
const Mnemonic& instruction_named(std::string_view name, const OperandReader& reader) {
    if (const Mnemonic* mnemonic = find_instruction(name)) return *mnemonic;
    const Mnemonic* shortened =
        name.size() == 4 && is_letter(name[3]) ? find_instruction(name.substr(0, 3)) : nullptr;
    if (shortened == nullptr) fail_on_operation(name, reader, Language::autocoder);
    reader.reporter()
        .warning(Warning::cut_name, reader.span(name),
                 fmt::format("'{}' is taken as '{}'", name, shortened->name))
        .fix(respelling(reader.span(name), shortened->name, Language::autocoder));
    return *shortened;
}

}  // namespace

Statement::Body Parser::autocoder_body(const Fields& fields, OperandList& operands,
                                       const OperandReader& reader) {
    const auto finished = [&](Statement::Body body) {
        operands.finish();
        return body;
    };
    if (fields.operation.empty()) return finished(continuation(fields, operands, reader));
    continued_.reset();
    lost_ = false;
    const bool is_1410 = fields.line->is_for_1410();
    if (fields.kind == Fields::Kind::machine_code && is_1410)
        return finished(parse_machine_code_1410(fields.operation, operands, reader));
    if (fields.kind == Fields::Kind::machine_code)
        return finished(parse_machine_code(fields.operation, operands, reader));

    const auto directive = find_directive(fields.operation, fields.line->machine());
    if (!directive && is_1410) {
        const ibm1410::Mnemonic* mnemonic = find_instruction_1410(fields.operation);
        lost_ = mnemonic == nullptr;
        if (lost_) fail_on_operation(fields.operation, reader, Language::autocoder);
        return finished(parse_instruction_1410(*mnemonic, operands, reader));
    }
    if (!directive) {
        lost_ = true;
        const Mnemonic& mnemonic = instruction_named(fields.operation, reader);
        lost_ = false;
        return finished(parse_instruction(mnemonic, operands, reader));
    }
    if (directive == Directive::job) return parse_job(fields);
    if (directive == Directive::ctl)
        return is_1410 ? parse_control_1410(fields, reader) : parse_control(fields, reader);
    if (directive == Directive::run) return parse_run(fields, reader);
    if (directive == Directive::reseq) return Renumbering{parse_job(fields).identification};
    if (!is_declarative(*directive)) return finished(control(*directive, operands, reader));
    continued_ = directive;
    return finished(declarative(*directive, fields.operation, operands, reader));
}

Statement::Body Parser::continuation(const Fields& fields, OperandList& operands,
                                     const OperandReader& reader) {
    if (lost_) throw BadStatement();
    const std::string_view word = first_word(fields.operands);
    const bool is_operation_late = is_operation(word, fields.line->machine()) &&
                                   (!continued_ || !at_remark(after(word, fields.operands)));
    if (is_operation_late) {
        reader.fail(word, "the operation " + fields.span(word).misplaced_from(operation_column), {},
                    Flag::operation, aligning(*fields.line, fields.label, word));
    }
    if (word.empty() && strip(fields.line->columns(1, label_column - 1)).empty()) {
        reader.fail(fields.label, "a label cannot have a line to itself",
                    fmt::format("put it on the next statement, or give it EQU {}",
                                next_position(fields.line->machine())),
                    Flag::operation);
    }
    if (!continued_) {
        reader.fail(
            Span::whole(*fields.line).text, "this statement has no operation",
            "a blank operation can only continue DCW, DC, DSA, DS, EQU or DA; a comment has * in column 6",
            Flag::operation);
    }
    if (continued_ == Directive::da) return parse_area_field(record_length_, operands, reader);
    return declarative(*continued_, "this statement", operands, reader);
}

Statement::Body Parser::declarative(Directive directive, std::string_view name, OperandList& operands,
                                    const OperandReader& reader) {
    if (directive == Directive::da) {
        record_length_ = reader.target().address_space;  // so that the fields of a faulty DA all fit
        Area area = parse_area(operands, reader);
        record_length_ = area.record_length;
        return area;
    }
    if (operands.at_end()) operands.require(fmt::format("{} needs an operand", name));
    switch (directive) {
    case Directive::dsa: return Definition{reader.address_constant(operands.operand())};
    case Directive::ds:
        return Reservation{
            reader.number(operands.word(), 0, reader.target().address_space, "the length of DS")};
    case Directive::equ:
        return reader.line().is_for_1410() ? parse_equate_1410(operands, reader)
                                           : Equate{reader.address(operands.operand())};
    default: return parse_definition(directive == Directive::dcw, operands, reader);
    }
}

Statement::Body Parser::control(Directive directive, OperandList& operands, const OperandReader& reader) {
    switch (directive) {
    case Directive::org:
    case Directive::ltorg: {
        Origin origin{std::nullopt, directive == Directive::ltorg};
        if (!operands.at_end()) origin.address = reader.origin(operands.operand());
        return origin;
    }
    case Directive::sfx: suffix_ = operands.at_end() ? ' ' : operands.d_character()[0]; return SuffixChange{};
    case Directive::ent: {
        const std::string_view language = operands.word();
        if (language != "SPS" && language != "AUTOCODER") reader.fail(language, "ENT needs SPS or AUTOCODER");
        return LanguageChange{language == "SPS" ? Language::sps : Language::autocoder};
    }
    case Directive::load:
    case Directive::pst: return Formality{};
    case Directive::eject: return PageBreak{};
    case Directive::nopwm: return Instruction1410{.op = op_character(Op::no_operation), .hides_next = true};
    case Directive::lc: return parse_counter_change(operands, reader);
    case Directive::chain: {
        const std::string_view count = operands.word();
        if (!last_op_) reader.fail(count, "CHAIN needs an instruction before it");
        return Chain{*last_op_, reader.number(count, 1, longest_chain, "the count of CHAIN")};
    }
    default:
        return Transfer{reader.address(operands.operand()), directive != Directive::xfr,
                        directive == Directive::end};
    }
}

}  // namespace ispra::assembler
