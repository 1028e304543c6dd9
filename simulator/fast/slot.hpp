#pragma once

#include "simulator/fast/fields/address_tables.hpp"
#include "simulator/fast/fields/vectors.hpp"
#include "simulator/fast/kernels/hints.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator::fast {

/// The instructions that a run of handlers may still do, and the cycles it has taken. They share a host
/// register.
class Tally {
public:
    /// Few enough for the stack, in a build that does not turn the handlers' last calls into jumps.
    static constexpr std::int64_t most_instructions = 1024;

    explicit Tally(std::int64_t instructions) : bits_(run_out - instructions) {}

    bool has_run_out() const { return (bits_ & run_out) != 0; }
    std::int64_t instructions_left() const { return run_out - bits_ % (2 * run_out); }
    Cycles cycles() const { return Cycles(bits_ / (2 * run_out)); }
    void count_instruction(Cycles cycles) { bits_ += cycles.count() * (2 * run_out) + 1; }

private:
    /// The instructions count up to this bit, and the cycles lie above it.
    static constexpr std::int64_t run_out = 1 << 15;

    std::int64_t bits_;
};

struct Slot;

/// Carries out the slot's instruction and goes on to the next one's handler, until the tally runs out or an
/// instruction is beyond it. Then it brings I up to date.
using Handler = Tally (*)(Processor& cpu, const Slot* slot, Tally tally);

/// The handler that does nothing more.
Tally give_back(Processor& cpu, const Slot* slot, Tally tally);

/// How an instruction's addresses are come by.
enum class Addressing : std::uint8_t {
    fixed,  ///< from the slot
    indexed_a,
    indexed_b,
    indexed_both,
    live,  ///< from storage each time, because the program rewrites them
};

/// What was found out about the instruction at one position, when it was last decoded.
///
/// Nothing tells a slot that its instruction has been stored into. Each handler compares storage with `text`
/// before it trusts the rest, which costs less than watching every store, and cannot miss one.
struct Slot {
    Handler handler = give_back;
    std::uint64_t text = 0;  ///< the first eight cells
    Address b_after_branch;
    std::uint16_t position = 0;
    std::uint16_t a = 0;
    std::uint16_t b = 0;
    std::uint8_t a_index = 0;  ///< the first position of the index register, or 0
    std::uint8_t b_index = 0;
    std::uint8_t length = 0;
    std::uint8_t misfits = 0;  ///< how often the fields have had other lengths than the kernel expected
    bool rewritten = false;
    Vectors vectors = Vectors::portable;
    const Slot* target = nullptr;  ///< the slot at `a`
    const PlaceValues* addresses = nullptr;
    mutable Hints hints = {};

    /// A program switch flips between two op codes, so the handler for the last one is kept.
    Handler other_handler = nullptr;
    Cell other_op = {};
};

/// How many cells of `text` a handler compares. It takes in the next op code where that saves a second look.
constexpr int compared_length(int length) { return length == 4 || length == 8 ? length : length + 1; }

}  // namespace ispra::simulator::fast
