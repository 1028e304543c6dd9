#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "simulator/processor/cycle_log.hpp"
#include "simulator/processor/model.hpp"
#include "simulator/processor/stop.hpp"
#include "simulator/processor/storage.hpp"

namespace ispra::simulator {

/// All that the processor knows of the machines around it.
class InputOutput {
public:
    InputOutput() = default;
    InputOutput(const InputOutput&) = delete;
    InputOutput& operator=(const InputOutput&) = delete;
    virtual ~InputOutput() = default;

    /// Carries out the instruction that `cpu` has just read.
    virtual void perform(Processor& cpu) = 0;

    /// Whether the device indicator named by `d` is on; false if there is none. Testing resets some.
    virtual bool test_indicator(Character d) = 0;

    /// Whether testing that indicator may wait for someone, or stop the machine.
    virtual bool may_wait_for(Character /*d*/) const { return true; }

    /// Told of what a device has read, just before it goes into storage.
    virtual void before_deposit(const Processor& /*cpu*/, Address /*first*/,
                                std::span<const Cell> /*cells*/) {}
};

/// An instruction as the I-phase leaves it. Its addresses are in the registers.
struct Instruction {
    Address address;
    Op op{};
    int length = 0;
    AddressField a_field{};  ///< as written, which is how a device is named
    AddressField b_field{};
    Character d{};  ///< the last character read, or for a bare op code whatever the A register held

    /// Whether the last character is there only to be a d-character.
    bool has_d() const { return length == 2 || length == 5 || length >= 8; }
    bool has_a_address() const { return length >= 4; }
    bool has_b_address() const { return length >= 7; }
};

/// The detail of a stop for an instruction whose d-character means nothing to it.
std::string wrong_d_character(const Instruction& instruction);

/// The outcome of an I-phase.
struct Fetched {
    Instruction instruction;
    Registers registers;
    Cycles time;
};

/// For most operations the A address goes into the B-address register too, which is why `A FIELD` doubles a
/// field. These four leave that register as it was.
constexpr bool keeps_b_address(Op op) {
    return op == Op::move || op == Op::load || op == Op::store_a_address || op == Op::store_b_address;
}

/// A run of neighbouring positions. It is empty at first.
struct Positions {
    Address first{address_space};
    Address last{-1};

    bool empty() const { return last < first; }
    bool meets(Positions other) const { return first <= other.last && other.first <= last; }
    void take_in(Positions other) { *this = {std::min(first, other.first), std::max(last, other.last)}; }
    bool operator==(const Positions&) const = default;
};

/// How an address register is modified during a cycle.
enum class Step : std::int8_t { down = -1, hold = 0, up = 1 };

/// The processing unit: its state, and the storage cycles from which every operation is built.
class Processor {
public:
    Processor(Model model, InputOutput& io);

    Storage storage;  // first, which saves the fast engine an addition for each field
    Registers registers;
    Indicators indicators;
    Counts counts;
    Switches switches;

    const Model& model() const { return model_; }
    bool has(Feature feature) const { return model_.features.has(feature); }
    InputOutput& io() const { return *io_; }

    /// Puts `io` in the place of what was connected, and returns that.
    InputOutput& connect(InputOutput& io) { return *std::exchange(io_, &io); }

    /// Carries out one instruction, cycle by cycle. After any stop but a halt, I addresses that instruction
    /// again.
    std::optional<Stop> step();

    /// The same, for a caller that has worked out the I-phase already.
    std::optional<Stop> step(const Fetched& fetched);

    /// Takes the branch that a HALT AND BRANCH left for the START key. `step` does this itself.
    void press_start();

    /// The instruction being carried out, or the last one.
    const Instruction& instruction() const { return instruction_; }

    /// From now on each cycle is added to `log`; null ends that.
    void log_cycles(CycleLog* log) { log_ = log; }

    /// Makes a unit fail its check when it is next used, as a hardware fault would.
    void plant_fault(Light unit) { planted_ = unit; }

    /// Whether anything calls for the cycles themselves, and not just their result.
    bool needs_every_cycle() const;

    /// Covers all that operations and devices have stored into since it was last asked.
    Positions take_stored() { return std::exchange(stored_, {}); }

    // What follows is for the operations. A cycle reads a position into the B register, returns it, and puts
    // it back unless `store` gives something else. A check stops the machine when its cycle is over.

    Cell a_cycle(Step step = Step::down) { return registers.a_register = cycle(Phase::a, registers.a, step); }
    Cell b_cycle(Step step = Step::down) { return cycle(Phase::b, registers.b, step); }
    Cell reverse_cycle(Step step = Step::up) { return cycle(Phase::reverse_scan, registers.b, step); }

    /// A B-cycle that leaves the position blank, and minds neither bad parity nor the bottom of storage.
    void clearing_cycle();

    void store(Cell cell);

    /// Stores a character that has come through the adder.
    void store_sum(Cell cell);

    /// The next B-cycle addresses the same position as the last cycle, as when a scan turns round.
    void readdress();

    void spend(Cycles time);

    /// The next instruction comes from the A address.
    void branch();

    /// Stops the machine unless the feature is installed.
    void require(Feature feature) const;

    /// Positions that a device is about to read. Bad parity there stops the machine after the operation.
    std::span<const Cell> output_area(Address first, int length);

    /// Stores what a device has read.
    void deposit(Address first, std::span<const Cell> cells);

    /// Stops the machine unless the positions lie within storage.
    void check_area(Address first, int length) const;

private:
    Cell cycle(Phase phase, Address& address_register, Step step);
    Cell read_out(Phase phase, Address address);
    void end_cycle();
    void check_address(Address address, Phase phase) const;
    [[noreturn]] void fail_address(Address address, Phase phase) const;
    [[noreturn]] void fail_check(Light unit);
    void trip_if_planted(Light unit);

    template <typename IPhase>
    std::optional<Stop> carry_out(IPhase i_phase);
    void fetch();
    void read_op_code();
    void load_register(int position, Character character);
    Address effective_address(AddressField field);

    Model model_;
    InputOutput* io_;
    Instruction instruction_;
    Address star_;
    Positions stored_;
    std::optional<Light> failed_;  ///< a check that will stop the machine when this cycle ends
    std::optional<Light> planted_;
    CycleLog* log_ = nullptr;
    bool cycle_logged_ = false;  ///< the log's last entry is the cycle in progress
};

}  // namespace ispra::simulator
