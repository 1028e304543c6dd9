#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "common/characters/charset.hpp"
#include "common/machine/address.hpp"
#include "common/machine/operations.hpp"

namespace ispra {

/// Whether the character at `position` (1 for the one after the op code) is no longer part of the
/// instruction. A word mark always ends it; three instructions end without one, which lets a loader start on
/// a bare card.
constexpr bool ends_instruction(Op op, int position, Cell cell) {
    if (cell.word_mark()) return true;
    if (position == 4) return op == Op::branch && cell.character() == blank;
    return position == 7 && (op == Op::set_word_mark || op == Op::clear_storage);
}

/// The cells that the processor would read as one instruction, starting at the first of `cells`.
std::span<const Cell> instruction_at(std::span<const Cell> cells);

/// An instruction as Autocoder would write it.
struct Disassembly {
    std::string mnemonic;
    std::string operands;

    std::string text() const { return operands.empty() ? mnemonic : mnemonic + ' ' + operands; }
};

/// Gives the text for an address: a label, perhaps with an adjustment.
using AddressNamer = std::function<std::string(Address)>;

/// Empty if no Autocoder instruction assembles to exactly these characters. Addresses are decimal unless
/// `namer` is given.
std::optional<Disassembly> disassemble(std::span<const Cell> instruction, Charset charset = Charset::pierce_a,
                                       const AddressNamer& namer = {});

/// Shows what the processor makes of these characters, even if no Autocoder instruction assembles to them. Of
/// more than eight, it uses the first seven and the last. Characters that are no address stand in brackets.
/// Empty if it would refuse the op code or the length.
std::optional<Disassembly> as_carried_out(std::span<const Cell> instruction,
                                          Charset charset = Charset::pierce_a,
                                          const AddressNamer& namer = {});

}  // namespace ispra
