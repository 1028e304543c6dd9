#include "common/machine/instruction.hpp"

#include <algorithm>
#include <vector>

namespace ispra {
namespace {

/// An instruction cut into its parts.
struct InstructionFields {
    Op op;
    std::vector<AddressField> addresses;
    std::optional<Character> d;
};

std::optional<InstructionFields> split_instruction(std::span<const Cell> cells) {
    if (cells.empty() || cells.size() > 8 || cells.size() % 3 == 0) return std::nullopt;
    InstructionFields fields{op_of(cells[0].character()), {}, std::nullopt};
    for (std::size_t at = 1; at + 3 <= cells.size(); at += 3) {
        fields.addresses.push_back(
            {cells[at].character(), cells[at + 1].character(), cells[at + 2].character()});
    }
    if (cells.size() % 3 == 2) fields.d = cells.back().character();
    return fields;
}

bool is_on_device(const Mnemonic& mnemonic, const InstructionFields& fields, std::size_t address_count) {
    if (fields.addresses.size() != address_count || mnemonic.d != fields.d) return false;
    const AddressField& device = fields.addresses[0];
    return to_text(device).starts_with(mnemonic.device) && has_digit(device[2]) &&
           zone(device[2]) == Zone::none;
}

/// Whether the mnemonic is the usual name for this form; the general name covers the rest.
bool is_special_name(const Mnemonic& mnemonic, const InstructionFields& fields) {
    const std::size_t count = fields.addresses.size();
    switch (mnemonic.form) {
    case OperandForm::general:
        if (mnemonic.name == "BCE") return count == 2;
        if (!mnemonic.d || mnemonic.d != fields.d) return false;
        if (fields.op == Op::move) return count == 2 && !names_device(fields.addresses[0][0]);
        return fields.op != Op::branch || count == 1;
    case OperandForm::address_and_d: return count == 1 && fields.d;
    case OperandForm::d_only: return count == 0 && fields.d;
    case OperandForm::unit_and_area:
    case OperandForm::area: return is_on_device(mnemonic, fields, 2);
    case OperandForm::unit:
    case OperandForm::none: return is_on_device(mnemonic, fields, 1);
    }
    return false;
}

const Mnemonic* choose_mnemonic(const InstructionFields& fields) {
    const Mnemonic* general = nullptr;
    const Mnemonic* special = nullptr;
    for (const Mnemonic& mnemonic : mnemonics()) {
        if (mnemonic.op != fields.op) continue;
        if (is_special_name(mnemonic, fields)) {
            if (special == nullptr || (mnemonic.d && !special->d)) special = &mnemonic;
        } else if (general == nullptr && mnemonic.form == OperandForm::general && !mnemonic.d) {
            general = &mnemonic;
        }
    }
    if (special != nullptr) return special;
    return !fields.d || fields.addresses.size() == 2 ? general : nullptr;
}

std::optional<std::string> address_text(AddressField field, Charset charset, const AddressNamer& namer) {
    const auto is_name_part = [](Character part) { return has_digit(part) && part != record_mark; };
    if (field[0] == '%'_bcd && is_name_part(field[1]) && is_name_part(field[2]))
        return to_text(field, charset);
    const auto decoded = decode_address(field);
    if (!decoded) return std::nullopt;
    std::string text = namer ? namer(decoded->address) : std::to_string(decoded->address.value());
    if (decoded->index == Index::none) return text;
    return fmt::format("{}{}X{}", text, glyph('&'_bcd, charset), static_cast<int>(decoded->index));
}

/// Whether the last character of a long instruction has any bearing on what it does.
bool heeds_last_character(const Operation& operation, std::span<const Cell> cells) {
    const Character last = cells.back().character();
    switch (operation.op) {
    case Op::move: return names_device(cells[1].character()) || last == 'A'_bcd || last == 'B'_bcd;
    case Op::load: return names_device(cells[1].character());
    case Op::halt:
    case Op::no_operation: return false;
    default: return operation.suits_length(5) || operation.suits_length(8);
    }
}

/// The operation's most general name, and then each part as it comes.
Disassembly part_by_part(std::span<const Cell> cells, Charset charset, const AddressNamer& namer) {
    const Op op = op_of(cells[0].character());
    const auto fields = split_instruction(cells);
    const Mnemonic* mnemonic = fields ? choose_mnemonic(*fields) : nullptr;
    if (mnemonic == nullptr || !mnemonic->device.empty())
        mnemonic = &*std::ranges::find(mnemonics(), op, &Mnemonic::op);

    std::vector<std::string> operands;
    for (cells = cells.subspan(1); cells.size() > 1;) {
        const auto part = cells.first(std::min<std::size_t>(cells.size(), 3));
        const auto text = part.size() < 3
                              ? std::nullopt
                              : address_text({part[0].character(), part[1].character(), part[2].character()},
                                             charset, namer);
        operands.push_back(text.value_or('[' + to_text(part, charset) + ']'));
        cells = cells.subspan(part.size());
    }
    if (!cells.empty() && !mnemonic->d) operands.push_back(to_text(cells, charset));
    return {std::string(mnemonic->name), fmt::format("{}", fmt::join(operands, ","))};
}

}  // namespace

std::span<const Cell> instruction_at(std::span<const Cell> cells) {
    if (cells.empty()) return cells;
    const Op op = op_of(cells[0].character());
    std::size_t length = 1;
    while (length < cells.size() && !ends_instruction(op, static_cast<int>(length), cells[length])) ++length;
    return cells.first(length);
}

std::optional<Disassembly> disassemble(std::span<const Cell> instruction, Charset charset,
                                       const AddressNamer& namer) {
    const auto fields = split_instruction(instruction);
    const Mnemonic* mnemonic = fields ? choose_mnemonic(*fields) : nullptr;
    if (mnemonic == nullptr) return std::nullopt;

    std::vector<std::string> operands;
    std::span<const AddressField> addresses = fields->addresses;
    if (!mnemonic->device.empty()) {
        if (mnemonic->device.size() == 2) operands.emplace_back(1, glyph(addresses[0][2], charset));
        addresses = addresses.subspan(1);
    }
    for (const AddressField& field : addresses) {
        const auto text = address_text(field, charset, namer);
        if (!text) return std::nullopt;
        operands.push_back(*text);
    }
    if (fields->d && !mnemonic->d) operands.emplace_back(1, glyph(*fields->d, charset));
    return Disassembly{std::string(mnemonic->name), fmt::format("{}", fmt::join(operands, ","))};
}

std::optional<Disassembly> as_carried_out(std::span<const Cell> instruction, Charset charset,
                                          const AddressNamer& namer) {
    const Operation* operation =
        instruction.empty() ? nullptr : find_operation(op_of(instruction[0].character()));
    if (operation == nullptr) return std::nullopt;
    const std::size_t length = instruction.size();
    const bool ends_within_address =
        length == 3 || length == 6 || (length == 2 && !operation->suits_length(2));
    if (ends_within_address && operation->op != Op::no_operation && operation->op != Op::halt)
        return std::nullopt;

    Cells used(instruction.begin(), instruction.begin() + (length > 8 ? 7 : std::ssize(instruction)));
    if (length > 8 && heeds_last_character(*operation, instruction)) used.push_back(instruction.back());
    if (auto exact = disassemble(used, charset, namer)) return exact;
    return part_by_part(used, charset, namer);
}

}  // namespace ispra
