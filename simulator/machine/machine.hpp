#pragma once

#include <functional>
#include <limits>
#include <vector>

#include "simulator/io/adapters.hpp"
#include "simulator/machine/progress.hpp"

namespace ispra::simulator {

class FastEngine;
class Machine;

/// The two give the same storage, registers, output, stop and cycle count.
enum class Engine : std::uint8_t { fast, cycle };

/// Sees every instruction of a run. While there is one, the machine goes cycle by cycle.
class Observer {
public:
    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    /// I addresses the instruction.
    virtual void before_instruction(const Machine& /*machine*/) {}
    virtual void after_instruction(const Machine& /*machine*/, const std::optional<Stop>& /*stop*/) {}

    /// An observer that is the only one may spare itself some instructions. It carries out up to `most` of
    /// them on the fast engine, for a moment, and accounts for them itself. If it does none, the machine
    /// takes a turn.
    virtual std::optional<Stop> run_unseen(Machine& /*machine*/, std::int64_t /*most*/) {
        return std::nullopt;
    }
};

/// A 1401 system: the processor, its devices, and the keys on the console.
///
/// A file that turns out to be unreadable, unwritable or damaged throws InputError from any of the keys.
class Machine {
public:
    static constexpr std::int64_t no_limit = std::numeric_limits<std::int64_t>::max();

    explicit Machine(Model model = {}, Engine engine = Engine::fast);
    Machine(const Machine&) = delete;
    Machine& operator=(const Machine&) = delete;
    ~Machine();

    Devices devices;
    Adapters adapters{devices};
    Processor cpu;

    /// The LOAD key and the TAPE LOAD key, but without starting. Empty if all went well.
    std::optional<Stop> load_cards();
    std::optional<Stop> load_tape();

    /// The START key. Runs until the machine stops, or has carried out `limit` instructions in all.
    Stop run(std::int64_t limit = no_limit);

    /// One instruction, cycle by cycle.
    std::optional<Stop> step();

    /// The observer must outlive its last run.
    void add_observer(Observer& observer) { observers_.push_back(&observer); }
    bool is_observed() const { return !observers_.empty(); }

    /// The one that was asked for.
    Engine engine() const { return fast_ ? Engine::fast : Engine::cycle; }

    /// `run` calls this many times a second, and stops as interrupted when it returns false.
    void attend(std::function<bool()> may_go_on) { may_go_on_ = std::move(may_go_on); }

    /// How long a real 1401 would have taken: the processor's cycles and the devices' time.
    std::chrono::duration<double> elapsed() const { return cpu.counts.cycles + devices.time(); }
    Progress progress() const;

private:
    std::optional<Stop> run_by_cycles(std::int64_t limit);

    std::unique_ptr<FastEngine> fast_;
    std::vector<Observer*> observers_;
    std::function<bool()> may_go_on_;
};

}  // namespace ispra::simulator
