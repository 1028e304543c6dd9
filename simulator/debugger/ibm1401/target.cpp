#include "simulator/debugger/ibm1401/target.hpp"

#include "simulator/debugger/ibm1401/entries.hpp"
#include "simulator/fast/fast_engine.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator::debugger {
namespace {

/// Lends the processor a log for as long as this lasts.
class CycleLogging {
public:
    CycleLogging(Processor& cpu, CycleLog& log) : cpu_(cpu) {
        log.clear();
        cpu.log_cycles(&log);
    }
    CycleLogging(const CycleLogging&) = delete;
    CycleLogging& operator=(const CycleLogging&) = delete;
    ~CycleLogging() { cpu_.log_cycles(nullptr); }

private:
    Processor& cpu_;
};

/// The processor of a machine, or a spare one that belongs to none.
class Core1401 final : public Core, private InputOutput {
public:
    explicit Core1401(Machine& machine)
        : machine_(&machine), cpu_(machine.cpu), may_run_fast_(machine.engine() == Engine::fast) {}

    Core1401(const Model& model, Engine engine)
        : spare_(std::make_unique<Processor>(model, static_cast<InputOutput&>(*this))),
          cpu_(*spare_),
          may_run_fast_(engine == Engine::fast) {}

    StorageView storage() const override { return cpu_.storage; }
    std::span<Cell> cells() override { return cpu_.storage.cells(); }
    Switches* switches() override { return &cpu_.switches; }

    void read(State& state) const override {
        state.registers = cpu_.registers;
        state.indicators = cpu_.indicators;
        state.counts = cpu_.counts;
    }

    void restore(const State& state) override { debugger::restore(cpu_, state); }

    void connect(DeviceTap* tap) override {
        tap_ = tap;
        devices_ = &cpu_.connect(tap != nullptr ? *this : *devices_);
    }

    void deposit(Address first, std::span<const Cell> cells) override { cpu_.deposit(first, cells); }

    std::optional<Stop> step() override { return machine_ != nullptr ? machine_->step() : cpu_.step(); }

    std::optional<Stop> step(Changes& changes, CycleLog& cycles) override {
        const CycleLogging logging(cpu_, cycles);
        std::optional<Stop> stop = step();
        changes = net_changes(cycles, cpu_.storage);
        return stop;
    }

    void describe_step(Entry& entry) const override {
        entry.length = cpu_.instruction().length;
        entry.after.loading.follow(cpu_);
    }

    Positions take_written() override {
        const Positions stored = cpu_.take_stored();
        const Instruction& instruction = cpu_.instruction();
        const bool marks = instruction.op == Op::set_word_mark || instruction.op == Op::clear_word_mark;
        return marks || works_device(instruction) ? Positions() : stored;
    }

    bool set_traps(std::span<const Address> instructions, std::span<const Positions> watched) override {
        if (!may_run_fast_ || (machine_ != nullptr && machine_->is_observed())) return false;
        if (!engine_) engine_.emplace(cpu_);
        traps_.instructions.assign(instructions.begin(), instructions.end());
        for (Address at; Loading::begins_at(at); ++at) traps_.instructions.push_back(at);
        traps_.watched.assign(watched.begin(), watched.end());
        engine_->set_traps(traps_);
        return engine_->is_usable();
    }

    QuickRun run(std::int64_t steps, Cycles time) override {
        const std::int64_t start = cpu_.counts.instructions;
        QuickRun taken{.stop = engine_->run(steps, time)};
        const bool has_halted = taken.stop && taken.stop->cause == Cause::halt;
        taken.steps = cpu_.counts.instructions - start - (has_halted ? 1 : 0);
        return taken;
    }

    void end_run() override { engine_->end_run(); }

private:
    void perform(Processor& /*cpu*/) override {
        tap_->perform([this] { machine_->adapters.perform(cpu_); });
    }

    bool test_indicator(Character d) override {
        return tap_->answer([this, d] { return machine_->adapters.test_indicator(d); });
    }

    bool may_wait_for(Character d) const override {
        return machine_ != nullptr && machine_->adapters.may_wait_for(d);
    }

    void before_deposit(const Processor& /*cpu*/, Address first, std::span<const Cell> cells) override {
        tap_->before_deposit(first, cells);
    }

    Machine* machine_ = nullptr;
    std::unique_ptr<Processor> spare_;
    Processor& cpu_;
    bool may_run_fast_;
    DeviceTap* tap_ = nullptr;
    InputOutput* devices_ = nullptr;  ///< what the processor was connected to before the tap
    std::optional<FastEngine> engine_;
    Traps traps_;
};

class Target1401 final : public Target {
public:
    explicit Target1401(Machine& machine) : machine_(machine), core_(machine) {}

    Processor& processor() { return machine_.cpu; }

    Core& core() override { return core_; }

    std::unique_ptr<Core> make_spare() const override {
        return std::make_unique<Core1401>(machine_.cpu.model(), machine_.engine());
    }

    std::optional<Stop> load() override { return machine_.load_cards(); }

    std::string explain(const Stop& stop, const SourceMap& source) const override {
        return simulator::explain(machine_, stop, source);
    }

    Microseconds device_time() const override { return machine_.devices.time(); }
    std::int64_t cards_read() const override { return machine_.devices.reader.cards_read(); }
    void plant_fault(Light unit) override { machine_.cpu.plant_fault(unit); }

private:
    Machine& machine_;
    Core1401 core_;
};

}  // namespace

std::unique_ptr<Target> debugger_target(Machine& machine) { return std::make_unique<Target1401>(machine); }

Processor& processor_of(Target& target) { return dynamic_cast<Target1401&>(target).processor(); }

}  // namespace ispra::simulator::debugger
