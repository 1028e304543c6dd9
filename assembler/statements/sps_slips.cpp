#include "assembler/statements/sps_slips.hpp"

#include <fmt/format.h>

#include "assembler/base/fixes.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// The first word of the remark, if it is one character and no part of a sentence.
std::string_view lone_character_in_remark(const SourceLine& line, bool may_want_d) {
    constexpr int furthest = sps::d_column + 3;
    const std::string_view remark = line.columns(sps::d_column + 1, last_operand_column);
    const std::string_view word = first_word(remark);
    if (word.size() != 1 || word == "*" || Span{&line, word}.column() > furthest) return {};
    const bool starts_sentence = word == "A" || word == "I" || word == "-" || !may_want_d;
    return at_remark(after(word, remark)) || !starts_sentence ? word : std::string_view();
}

}  // namespace

void notice_stray_d_character(const Instruction& instruction, const OperandReader& reader) {
    const SourceLine& line = reader.line();
    if (line.card[sps::d_column - 1] != ' ' || (instruction.mnemonic != nullptr && instruction.mnemonic->d))
        return;
    const auto warn = [&](std::string_view character, std::string_view taken_as) {
        const Span where = reader.span(character);
        reader.reporter()
            .warning(Warning::columns, where,
                     fmt::format("this is taken as {}, not as a d-character", taken_as))
            .note(fmt::format("it is in column {}; a d-character belongs in {}",
                              line.shown_column(where.column()), line.shown_column(sps::d_column)))
            .fix(moving(where, sps::d_column, Language::sps));
    };
    const std::string_view a = strip(line.columns(sps::a_column, sps::b_column - 1));
    const std::string_view b = strip(line.columns(sps::b_column, sps::d_column - 1));
    const bool takes_only_d =
        instruction.mnemonic != nullptr && instruction.mnemonic->form == OperandForm::d_only;
    const bool may_want_d = instruction.has_d() || instruction.op == Op::branch ||
                            instruction.op == Op::branch_word_mark_zone ||
                            (instruction.a && instruction.a->base == Operand::Base::device);
    if (const std::string_view late = lone_character_in_remark(line, may_want_d); !late.empty()) {
        warn(late, "a remark");
    } else if (b.size() == 1 && may_want_d && reader.span(b).column() == sps::d_column - 1) {
        warn(b, "an index register");
    } else if (takes_only_d && a.size() == 1 && is_digit(a[0])) {
        warn(a, "an address");
    }
}

void notice_cut_constant(std::string_view constant, const OperandReader& reader) {
    const std::string_view rest = after(constant, reader.line().columns(1, last_operand_column));
    const Span left_out = reader.span(first_word(rest));
    if (at_remark(rest) || constant.back() == ' ' || (rest[0] == ' ' && left_out.column() > sps::d_column))
        return;
    reader.reporter()
        .warning(Warning::columns, left_out,
                 fmt::format("the count of {} ends the constant before this, at '{}'", constant.size(),
                             reader.span(constant).written()))
        .note("raise the count, or leave two blanks before a remark");
}

void notice_wrong_count(std::string_view digits, const OperandReader& reader) {
    const std::string_view written = strip(reader.line().columns(sps::count_column, sps::label_column - 1));
    const auto count = parse_number(written);
    if (!count || *count == std::ssize(digits)) return;
    reader.reporter().warning(
        Warning::columns, reader.span(written),
        fmt::format("the count is {}, but the constant has {} and is assembled with that length", *count,
                    counted(digits.size(), "digit")));
}

}  // namespace ispra::assembler
