#include "common/ibm1410/autocoder_text.hpp"

#include <vector>

#include "common/ibm1410/mnemonics.hpp"

namespace ispra::ibm1410 {
namespace {

bool is_plain_digit(Character character) { return has_digit(character) && zone(character) == Zone::none; }

bool names_x_control(const Mnemonic& mnemonic, const XControl& x) {
    const auto route = read_route(x[0]);
    switch (mnemonic.form) {
    case OperandForm::area: return x == mnemonic.x;
    case OperandForm::pocket_and_area:
        return x[0] == mnemonic.x[0] && x[1] == mnemonic.x[1] &&
               mnemonic.pockets().find(glyph(x[2])) != std::string_view::npos;
    case OperandForm::unit_and_area:
    case OperandForm::unit:
        return route && route_character({1, route->overlapped}) == mnemonic.x[0] && x[1] == mnemonic.x[1] &&
               is_plain_digit(x[2]);
    default: return route && has_digit(x[1]) && has_digit(x[2]) && x[1] != record_mark && x[2] != record_mark;
    }
}

bool names_instruction(const Mnemonic& mnemonic, const Instruction& instruction) {
    if (mnemonic.op != instruction.op) return false;
    if (instruction.has_x() && !names_x_control(mnemonic, instruction.x)) return false;
    if (!instruction.has_d()) {
        // B alone is not chained, but a branch to 00000. Of the moves, the commonest stands for them all.
        return instruction.op == Op::move ? mnemonic.name == "MLC" : mnemonic.name != "B";
    }
    if (mnemonic.form == OperandForm::addresses_and_zone)
        return mnemonic.d == with_zone(instruction.d, Zone::none);
    return !mnemonic.d || mnemonic.d == instruction.d;
}

class OperandList {
public:
    OperandList(Charset charset, const AddressNamer& namer) : charset_(charset), namer_(namer) {}

    void add(std::string text) { operands_.push_back(std::move(text)); }
    void add(Character character) { add(std::string(1, glyph(character, charset_))); }

    void add_addresses(const Instruction& instruction) {
        if (instruction.has_a()) add(instruction.a);
        if (instruction.has_b()) add(instruction.b);
    }

    std::string text() const { return fmt::format("{}", fmt::join(operands_, ",")); }

private:
    void add(IndexedAddress address) {
        std::string text = namer_ ? namer_(address.address) : std::to_string(address.address.value());
        if (address.index != 0) text += fmt::format("{}X{}", glyph('&'_bcd, charset_), address.index);
        add(std::move(text));
    }

    Charset charset_;
    const AddressNamer& namer_;
    std::vector<std::string> operands_;
};

Disassembly written_as(const Mnemonic& mnemonic, const Instruction& instruction, Charset charset,
                       const AddressNamer& namer) {
    OperandList operands(charset, namer);
    const XControl& x = instruction.x;
    switch (mnemonic.form) {
    case OperandForm::pocket_and_area: operands.add(x[2]); break;
    case OperandForm::unit_and_area:
    case OperandForm::unit:
        operands.add(fmt::format("{}{}", read_route(x[0])->channel, digit_value(x[2])));
        break;
    case OperandForm::x_area_and_d:
    case OperandForm::x_and_d: operands.add(to_text(x, charset)); break;
    default: break;
    }
    operands.add_addresses(instruction);
    if (instruction.has_d() && !mnemonic.d) operands.add(instruction.d);
    if (mnemonic.form == OperandForm::addresses_and_zone && zone(instruction.d) != Zone::none)
        operands.add(std::array{"", "A", "B", "AB"}.at(static_cast<std::size_t>(zone(instruction.d))));
    return {mnemonic.name, operands.text()};
}

/// Autocoder gives NOP the addresses that are written with it, as it does ADD.
std::optional<Disassembly> no_operation_text(std::span<const Cell> cells, Charset charset,
                                             const AddressNamer& namer) {
    Cells as_add(cells.begin(), cells.end());
    as_add.front() = Cell(op_character(Op::add));
    auto text = autocoder_text(as_add, charset, namer);
    if (text) text->mnemonic = "NOP";
    return text;
}

}  // namespace

std::optional<Disassembly> autocoder_text(std::span<const Cell> instruction, Charset charset,
                                          const AddressNamer& namer) {
    const auto decoded = decode(instruction);
    if (!decoded) return std::nullopt;
    if (decoded->op == Op::no_operation) return no_operation_text(instruction, charset, namer);
    for (const Mnemonic& mnemonic : mnemonics()) {
        if (names_instruction(mnemonic, *decoded)) return written_as(mnemonic, *decoded, charset, namer);
    }
    return std::nullopt;
}

std::optional<Disassembly> text_as_carried_out(std::span<const Cell> instruction, Charset charset,
                                               const AddressNamer& namer) {
    if (auto exact = autocoder_text(instruction, charset, namer)) return exact;
    const auto decoded = decode(instruction);
    if (!decoded) return std::nullopt;
    if (decoded->op == Op::no_operation) return Disassembly{"NOP", ""};
    OperandList operands(charset, namer);
    if (decoded->has_x()) operands.add(to_text(decoded->x, charset));
    operands.add_addresses(*decoded);
    if (decoded->has_d()) operands.add(decoded->d);
    return Disassembly{'[' + to_text(instruction.first(1), charset) + ']', operands.text()};
}

}  // namespace ispra::ibm1410
