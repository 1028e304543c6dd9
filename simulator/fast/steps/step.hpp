#pragma once

// Translated code is an array of steps. Each has a handler, which does its work and jumps to the next one's.

#include <array>
#include <cstdint>
#include <optional>

#include "simulator/fast/fields/address_tables.hpp"
#include "simulator/fast/fields/vectors.hpp"
#include "simulator/fast/guards/claims.hpp"
#include "simulator/fast/kernels/hints.hpp"

namespace ispra::simulator::fast {

/// Instructions and cycles, counted together in one host register. The instructions count up to one bit, at
/// which the tally has run out, and the cycles lie above it.
enum class Tally : std::int64_t {};

inline constexpr int tally_run_out = 1 << 15;

/// Few enough for the stack, in a build that does not turn the handlers' last calls into jumps.
/// In WebAssembly those of an add stay calls, and a browser gives a Worker only a small stack.
#if defined(__wasm__)
inline constexpr int most_tallied = 256;
#else
inline constexpr int most_tallied = 2048;
#endif

constexpr Tally tally_of(int instructions, Cycles cycles) {
    return Tally{cycles.count() * (2 * tally_run_out) + instructions};
}
constexpr Tally tally_allowing(int instructions) { return tally_of(tally_run_out - instructions, {}); }
constexpr bool has_run_out(Tally tally) { return (static_cast<std::int64_t>(tally) & tally_run_out) != 0; }
constexpr int instructions_in(Tally tally) {
    return static_cast<int>(static_cast<std::int64_t>(tally) % (2 * tally_run_out));
}
constexpr Cycles cycles_in(Tally tally) {
    return Cycles(static_cast<std::int64_t>(tally) / (2 * tally_run_out));
}

constexpr Tally& operator+=(Tally& tally, Tally other) {
    return tally = Tally{static_cast<std::int64_t>(tally) + static_cast<std::int64_t>(other)};
}

struct Step;
using Handler = Tally (*)(Processor& cpu, const Step* step, Tally tally);

/// A way out of a block. Counts, and registers that are constants, are brought up to date only here.
struct Exit {
    enum Known : std::uint8_t { knows_a = 1, knows_b = 2, knows_a_register = 4, knows_all = 7 };

    Registers registers;  ///< I, and those others that are known
    Tally cost = {};      ///< since the start of the block
    const Step* const* link = nullptr;
    std::int64_t times_taken = 0;
    std::uint8_t known = 0;
};

/// Where an address register gets its value: `base`, plus a number if there is one.
struct Operand {
    const Address* number = nullptr;
    int base = 0;
    const Cell* text = nullptr;  ///< the address in the instruction, unless the number is a register
    Cycles indexing = {};

    bool varies() const { return number != nullptr; }
};

/// One instruction of a block.
struct Site {
    Exit before;  ///< the way out if its step cannot do it
    Cycles usual_time = {};
    Cycles extra_time = {};  ///< in all its runs together

    // A general step works from these.
    Op op = {};
    int length = 0;
    Operand a;
    Operand b;
    bool b_is_a = false;
    const Cell* last_read = nullptr;  ///< what the I-phase leaves in the A register
    Cell constant_read;
    Address b_after_branch;
    Hints hints;

    Address address() const { return before.registers.i; }
};

/// What all steps share.
struct Context {
    explicit Context(const Processor& cpu, Vectors host_vectors);

    const PlaceValues* addresses;  ///< for index registers, and the fields of MA
    Claims claims;
    std::array<const Step*, address_space> entries;  ///< the block that starts at each position

    Vectors vectors;
    const Rules* rules;
    int address_limit;       ///< a model's rules may mind even an address that is not used
    bool reads_any_address;  ///< whether an address may be tagged afresh, or its index hold blanks

    // Why the steps gave back, if it was not for want of a block.
    const Site* missed = nullptr;
    Positions changed_code;
    std::optional<Stop> interruption;  ///< of the instruction that was missed
};

/// A field of known length. It is named by the position just left of it, where the scan leaves its register.
struct Place {
    const Address* number = nullptr;  ///< to be added, if the place varies
    int below = 0;
    unsigned span = 0;  ///< `below` must be less than this
};

/// An indexed address that wraps round now will most likely do so again, so that is allowed for at once.
inline Place place_of(const Operand& operand, int length, int span) {
    const bool wraps = operand.varies() && (operand.base + operand.number->value()) / address_space == 1;
    return {operand.number, operand.base - (wraps ? address_space : 0) - length, static_cast<unsigned>(span)};
}

using SecondHalf = Tally (*)(Processor& cpu, const Step* step, Tally tally, Word low, Word high, Word rest);

struct Step {
    enum class Kind : std::uint8_t {
        none,     ///< the instruction needs no step
        general,  ///< its handler is a kernel's
        move,
        load,
        compare,
        move_bits,  ///< those in `mask`
        mark,       ///< gives both positions the `wanted` word mark
        clear,
        add,
        zero_and_add,
        store_address,
        modify_address,
        renumber,   ///< reads the address at A into the number that is `kept`
        test,       ///< whether the `mask` bits of the subject are as `wanted`
        indicator,  ///< tests the one that `wanted` names
        jump,
        exit,
    };

    Handler handler = nullptr;
    Kind kind = Kind::none;
    Place a = {};
    Place b = {};
    int length = 0;  ///< of the B field
    int a_length = 0;
    const std::uint8_t* subject = nullptr;
    Bits mask = 0;
    Bits wanted = 0;
    bool leaves_if = false;  ///< the outcome for which a test takes the exit
    Bits a_mark = 0;         ///< whether the A field is expected to end at its word mark
    bool subtracts = false;
    bool keeps_registers = true;  ///< false if the next instruction is sure to replace them unseen
    SecondHalf second_half = nullptr;
    const Address* addend = nullptr;      ///< the number beside the fixed A field of MA
    const PlaceValues* values = nullptr;  ///< by which it renumbers
    Address return_address = {};          ///< for a jump
    Address* kept = nullptr;              ///< the number beside the address that is stored
    Exit* exit = nullptr;
    Site* site = nullptr;
    Context* context = nullptr;
};

/// The entry of every position that has no block.
extern const Step no_block;

}  // namespace ispra::simulator::fast
