#pragma once

#include <optional>

#include <boost/container/static_vector.hpp>

#include "simulator/fast/steps/step.hpp"

namespace ispra::simulator::fast {

/// The registers whose values are constants at some point of a block. No step stores those.
struct Constants {
    std::optional<Address> a;
    std::optional<Address> b;
    std::optional<Cell> a_register;
};

/// An address register after the I-phase.
struct Loaded : Operand {
    Address now;  ///< as the instruction is about to run this time

    /// Whether a quick step could find it.
    bool is_plain() const { return !varies() || number->value() < address_space; }
};

/// The I-phase of an instruction, as far as it is the same each time.
struct Reading {
    Instruction instruction;
    Loaded a;
    Loaded b;
    bool b_is_a = false;
    std::optional<Cell> a_register;  ///< empty if it varies

    Address following() const { return instruction.address + instruction.length; }
};

/// For a test step to look at.
template <typename Byte>
const std::uint8_t* bits_of(const Byte& subject) {
    static_assert(sizeof subject == 1);
    return reinterpret_cast<const std::uint8_t*>(&subject);
}

/// Bits that a step stores into at a fixed place.
struct FixedStore {
    Positions positions;
    Bits bits;
};

/// Where control goes: on, to a fixed address, to one or the other, or to an address that varies.
enum class Sequel : std::uint8_t { next, branch, test, jump };

/// How an instruction is to be done by a quick step, or by none at all.
struct QuickPlan {
    Step step = {};
    Cycles time = {};  ///< of the E-phase
    Constants after = {};
    Sequel sequel = Sequel::next;
    boost::container::static_vector<FixedStore, 2> stores = {};
    bool numbers_a = false;                ///< the step reads the number for the address at A
    std::optional<Address> numbered = {};  ///< the address whose number the step keeps
};

/// Empty if the instruction needs a general step.
std::optional<QuickPlan> plan_quickly(Processor& cpu, const Context& context, const Reading& reading);

}  // namespace ispra::simulator::fast
