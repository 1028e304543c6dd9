#pragma once

#include "simulator/machine/source_map.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// A machine, set up as described, and the operator's routine for it.
///
/// `run_to_end` does everything. To keep a window alive, call `advance` until it gives a stop, and then
/// `finish`. A debugger moves the machine itself, between `load` and `finish`.
///
/// A file that turns out to be unreadable, unwritable or damaged throws InputError from any call.
class Run {
public:
    /// Assembles the sources, fills the hopper and mounts the media. Throws SourceErrors or RunRefused.
    explicit Run(RunDescription description);
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;
    ~Run();

    Stop run_to_end();

    /// Carries out up to this many instructions, loading first if that has not been done. Empty if the run
    /// has further to go.
    std::optional<Stop> advance(std::int64_t instructions = Machine::no_limit);

    /// Presses the LOAD key, or does what a job's control card says, but does not start the program. If
    /// there is text to deposit, the loader is run first. Empty if all went well.
    std::optional<Stop> load();

    /// Does what the description or the control card calls for at this stop of the machine. Empty if the
    /// machine is to run on, and otherwise the stop that ends the run.
    std::optional<Stop> carry_on(const Stop& stop);

    /// Runs the last cards out, and writes all that comes at the end of a run.
    void finish(const Stop& stop);

    /// In place of `finish`, for a run that another will follow on the same outputs. It completes the punched
    /// cards and a job's listing, and leaves the report, dump, profile and memory cards to that run.
    void give_way(const Stop& stop);

    /// For a new run from the beginning, which reads the files as they are then. Throws RunRefused if one of
    /// them can be read only once.
    RunDescription describe_again() const;

    /// Takes the place of whatever was on the unit.
    void mount(Mount mount);

    /// Puts a deck behind the cards that are in the hopper.
    void add_cards(const Input& deck);

    /// Why the machine stopped, for a person.
    std::string explain(const Stop& stop) const;

    /// What would let the machine go on from this stop, if anything would.
    std::optional<Advice> advice(const Stop& stop) const;

    /// What the user may have overlooked in a run that has finished.
    std::vector<Remark> closing_remarks() const;

    /// The mistakes that have been found so far, if the description asks for checking.
    std::vector<Finding> findings() const;

    bool is_job() const;

    /// Nobody sits at its 1407 until the caller seats an Operator there.
    Machine& machine();
    const Machine& machine() const;

    /// For the program that is loading or running. It changes as one program follows another.
    const SourceMap& source() const;

    /// For a debugger that moves between the programs of a job.
    void change_source(const SourceMap& source);

    /// As it was given, but with each unknown file in its place, and without the media, which the units have.
    const RunDescription& description() const;

private:
    struct Parts;

    std::unique_ptr<Parts> parts_;
};

}  // namespace ispra::simulator
