#pragma once

#include "simulator/debugger/history/target.hpp"
#include "simulator/ibm1410/machine/machine.hpp"

namespace ispra::ibm1410 {

/// The processor of a machine, or a spare one that belongs to none, as the debugger drives it.
///
/// The times at which transfers end and requests arise are part of the processor's state. A replay therefore
/// meets each interrupt at the same instruction, with no record of it.
class Core final : public simulator::debugger::Core, private InputOutput {
public:
    explicit Core(Machine& machine) : machine_(&machine), cpu_(machine.cpu) {}
    explicit Core(int storage_size);

    simulator::debugger::StorageView storage() const override;
    std::span<Cell> cells() override { return cpu_.storage.cells(); }
    simulator::Switches* switches() override { return nullptr; }

    void read(simulator::debugger::State& state) const override;
    void restore(const simulator::debugger::State& state) override;

    void connect(simulator::debugger::DeviceTap* tap) override;
    void deposit(Address first, std::span<const Cell> cells) override { cpu_.deposit(first, cells); }

    std::optional<Stop> step() override;
    std::optional<Stop> step(simulator::debugger::Changes& changes, simulator::CycleLog& cycles) override;
    void describe_step(simulator::debugger::Entry& entry) const override;
    simulator::Positions take_written() override;

    bool set_traps(std::span<const Address> instructions,
                   std::span<const simulator::Positions> watched) override;
    simulator::debugger::QuickRun run(std::int64_t steps, simulator::Cycles time) override;
    void end_run() override { cpu_.end_run(); }

private:
    void perform(Processor& cpu, const Instruction& instruction, Route route) override;
    bool test_indicator(Processor& cpu, Character d) override;
    void before_deposit(const Processor& cpu, Address first, std::span<const Cell> cells) override;

    void note_instruction(Address address);
    std::optional<Stop> complete(const std::optional<Stop>& stop);

    Machine* machine_ = nullptr;
    std::unique_ptr<Processor> spare_;
    Processor& cpu_;
    simulator::debugger::DeviceTap* tap_ = nullptr;
    InputOutput* devices_ = nullptr;  ///< what the processor was connected to before the tap
    Traps traps_;                     ///< as the processor has them

    // Of the last step.
    int length_ = 0;
    bool stores_field_ = false;
    bool was_interrupt_ = false;
};

}  // namespace ispra::ibm1410
