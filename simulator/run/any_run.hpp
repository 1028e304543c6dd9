#pragma once

#include "simulator/machine/progress.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

namespace debugger {
class Target;
}

/// A 1401 or a 1410, set up as described, and the operator's routine for it.
///
/// `run_to_end` does everything. To keep a window alive, call `advance` until it gives a stop, and then
/// `finish`. A debugger moves the machine itself, between `load` and `finish`.
///
/// A file that turns out to be unreadable, unwritable or damaged throws InputError from any call.
class AnyRun {
public:
    AnyRun() = default;
    AnyRun(const AnyRun&) = delete;
    AnyRun& operator=(const AnyRun&) = delete;
    virtual ~AnyRun() = default;

    Stop run_to_end();

    /// Carries out up to this many instructions, loading first if that has not been done. Empty if the run
    /// has further to go.
    std::optional<Stop> advance(std::int64_t instructions = Machine::no_limit);

    /// Presses the LOAD key, or does what a job's control card says, but does not start the program. If
    /// there is text to deposit, the loader is run first. Empty if all went well.
    virtual std::optional<Stop> load() = 0;

    /// Does what the description or the control card calls for at this stop of the machine. Empty if the
    /// machine is to run on, and otherwise the stop that ends the run.
    virtual std::optional<Stop> carry_on(const Stop& stop) = 0;

    /// Runs the last cards out, and writes all that comes at the end of a run.
    virtual void finish(const Stop& stop) = 0;

    /// In place of `finish`, for a run that another will follow on the same outputs. It completes the punched
    /// cards and a job's listing, and leaves the report, dump, profile and memory cards to that run.
    virtual void give_way(const Stop& stop) = 0;

    /// For a new run from the beginning, which reads the files as they are then. Throws RunRefused if one of
    /// them can be read only once.
    virtual RunDescription describe_again() const = 0;

    /// Takes the place of whatever was on the unit.
    virtual void mount(Mount mount) = 0;

    /// Puts a deck behind the cards that are in the hopper.
    virtual void add_cards(const Input& deck) = 0;

    /// Why the machine stopped, for a person.
    virtual std::string explain(const Stop& stop) const = 0;

    /// What would let the machine go on from this stop, if anything would.
    virtual std::optional<Advice> advice(const Stop& stop) const = 0;

    /// What the user may have overlooked in a run that has finished.
    virtual std::vector<Remark> closing_remarks() const = 0;

    /// The mistakes that have been found so far, if the description asks for checking.
    virtual std::vector<Finding> findings() const { return {}; }

    virtual bool is_job() const { return false; }

    /// For the program that is loading or running. It changes as one program follows another.
    virtual const SourceMap& source() const = 0;

    /// For a debugger that moves between the programs of a job.
    virtual void change_source(const SourceMap& source) = 0;

    /// As it was given, but with each unknown file in its place, and without the media, which the units have.
    virtual const RunDescription& description() const = 0;

    // What the two machines have in common.

    virtual MachineType machine_type() const = 0;
    virtual Progress progress() const = 0;
    virtual std::span<const Cell> storage() const = 0;

    /// The machine, as the debugger takes it.
    virtual std::unique_ptr<debugger::Target> debugger_target() = 0;

    /// Throws std::out_of_range for a channel that the machine lacks.
    virtual Devices& devices(int channel) = 0;

    /// Nobody sits at it until the caller seats an Operator there.
    Console& console() { return devices(1).console; }

    /// The one that the machine last stopped for.
    virtual std::optional<Unit> refusing_unit() const = 0;

    /// The machine calls this many times a second, and stops as interrupted when it returns false.
    virtual void attend(std::function<bool()> may_go_on) = 0;

private:
    virtual bool is_loaded() const = 0;

    /// The START key. Runs until the machine stops, or has carried out `limit` instructions in all.
    virtual Stop start(std::int64_t limit) = 0;
};

}  // namespace ispra::simulator
