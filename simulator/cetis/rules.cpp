#include "simulator/cetis/rules.hpp"

#include "simulator/cetis/field_rules.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {
namespace {

[[noreturn]] void refuse(Cause cause, std::string_view message, std::string detail) {
    throw Stopped({.cause = cause, .detail = std::move(detail), .rule = std::string(message)});
}

[[noreturn]] void refuse_on_cetis(std::string_view message, std::string_view detail) {
    refuse(Cause::model_rule, message, fmt::format("{}, which the cetis model does not allow", detail));
}

void check_usual_length(const Instruction& instruction) {
    const int length = instruction.length;
    // The 7090's routines for op codes 5, 6 and 7 looked for no d-character.
    const bool has_stray_d =
        instruction.op >= Op::read_punch && instruction.op <= Op::print_read_punch && instruction.has_d();
    if (!has_stray_d && find_operation(instruction.op)->suits_length(length) && length != 3 && length != 6)
        return;
    refuse(Cause::invalid_length, "INVALID INSTRUCTION LENGTH",
           fmt::format("the instruction is {} characters long", length));
}

/// The address must be within storage both before and after indexing.
void check_operand(const Storage& storage, AddressField field, Address effective) {
    const auto written = decode_address(field);
    if (!written)
        refuse(Cause::invalid_address, bad_character_message,
               '[' + to_text(field) + "] is not a valid address");
    if (written->index != Index::none && !stored_address(storage, index_register(written->index)))
        refuse_on_cetis(bad_character_message, "the index register holds something other than an address");
    if (storage.holds(written->address) && storage.holds(effective)) return;
    refuse(Cause::beyond_storage, "A OR B ADDRESS EXCEEDS 7999 OR IS ZERO",
           fmt::format("the address {} is outside storage",
                       register_text(storage.holds(effective) ? written->address : effective)));
}

bool is_known_d_character(const Instruction& instruction) {
    const auto is_among = [&](std::string_view known) {
        return known.find(glyph(instruction.d)) != std::string_view::npos;
    };
    switch (instruction.op) {
    case Op::branch: return instruction.length != 5 || is_among(" 9@KL!/STUZ|%?ABCDEFG");
    case Op::branch_word_mark_zone: return is_among("123BCKLST");
    case Op::control_carriage: return is_among("1234567890#@ABCDEFGHI?.)JKL/ST");
    case Op::select_stacker: return is_among("1248");
    case Op::move: return is_among("AB");
    case Op::read:
    case Op::punch: return is_among("C");
    case Op::print: return is_among(")");
    case Op::print_read: return false;
    default: return true;
    }
}

void check_d_character(const Instruction& instruction) {
    if (!instruction.has_d() || is_known_d_character(instruction)) return;
    refuse(Cause::invalid_d, "INVALID D CHARACTER", wrong_d_character(instruction));
}

void check_tape_order(const Instruction& instruction) {
    const auto [prefix, kind, unit] = instruction.a_field;
    const bool is_tape = prefix == '%'_bcd && (kind == 'U'_bcd || kind == 'B'_bcd);
    if (is_tape && instruction.d != 'A'_bcd) return;
    refuse_on_cetis("NO SUCH I O UNIT TYPE", "this is not a read, write or motion of magnetic tape");
}

class CetisRules final : public Rules {
public:
    explicit CetisRules(bool strict_addresses) : strict_addresses_(strict_addresses) {}

    void inspect(const Processor& cpu) const override {
        const Instruction& instruction = cpu.instruction();
        check_usual_length(instruction);
        const bool names_unit = instruction.has_d() && instruction.a_field[0] == '%'_bcd;
        if (instruction.has_a_address() && !names_unit && !tolerates_a_address(instruction.op))
            check_operand(cpu.storage, instruction.a_field, cpu.registers.a);
        if (instruction.has_b_address() && (strict_addresses_ || instruction.op != Op::no_operation))
            check_operand(cpu.storage, instruction.b_field, cpu.registers.b);

        const bool is_transfer = instruction.op == Op::move || instruction.op == Op::load;
        if (instruction.op == Op::control_unit || (is_transfer && names_unit))
            return check_tape_order(instruction);
        check_d_character(instruction);
        if (const auto objection = objection_to_fields(cpu.storage, instruction.op, instruction.length,
                                                       cpu.registers.a, cpu.registers.b))
            refuse_on_cetis(objection->message, objection->detail);
    }

    bool concern(Op op) const override {
        return op == Op::add || op == Op::subtract || op == Op::multiply || op == Op::divide ||
               op == Op::edit;
    }

    bool pass_digits(Op op) const override { return op == Op::add || op == Op::subtract; }

    bool pass_fields(const Storage& storage, Op op, int length, Address a, Address b) const override {
        return !objection_to_fields(storage, op, length, a, b);
    }

private:
    /// These may never use it.
    bool tolerates_a_address(Op op) const {
        return !strict_addresses_ && (op == Op::no_operation || op == Op::branch ||
                                      op == Op::branch_word_mark_zone || op == Op::branch_bit_equal);
    }

    bool strict_addresses_;
};

}  // namespace

std::shared_ptr<const Rules> cetis_rules(bool strict_addresses) {
    return std::make_shared<CetisRules>(strict_addresses);
}

}  // namespace ispra::simulator
