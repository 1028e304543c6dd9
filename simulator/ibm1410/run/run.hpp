#pragma once

#include "simulator/run/any_run.hpp"

namespace ispra::ibm1410 {

using simulator::Devices;
using simulator::RunDescription;
using simulator::Stop;
using simulator::Unit;

class Machine;

/// A run of the 1410. AnyRun says what each call does.
class Run final : public simulator::AnyRun {
public:
    /// Assembles the sources, fills the hoppers and mounts the media. Throws SourceErrors, or RunRefused, as
    /// it does for anything in the description that only a 1401 has. The switches, the engine and the seed
    /// are ignored.
    explicit Run(RunDescription description);
    ~Run() override;

    std::optional<Stop> load() override;
    std::optional<Stop> carry_on(const Stop& stop) override;
    void finish(const Stop& stop) override;
    void give_way(const Stop& stop) override;
    RunDescription describe_again() const override;
    void mount(simulator::Mount mount) override;
    void add_cards(const simulator::Input& deck) override;
    std::string explain(const Stop& stop) const override;
    std::optional<simulator::Advice> advice(const Stop& stop) const override;
    std::vector<simulator::Remark> closing_remarks() const override;
    const simulator::SourceMap& source() const override;
    void change_source(const simulator::SourceMap& source) override;
    const RunDescription& description() const override;

    MachineType machine_type() const override { return MachineType::ibm1410; }
    simulator::Progress progress() const override;
    std::span<const Cell> storage() const override;
    std::unique_ptr<simulator::debugger::Target> debugger_target() override;
    Devices& devices(int channel) override;
    std::optional<Unit> refusing_unit() const override;
    void attend(std::function<bool()> may_go_on) override;

    /// For Ispra's own programs: the machine's headers are not installed.
    Machine& machine();
    const Machine& machine() const;

private:
    struct Parts;

    bool is_loaded() const override;
    Stop start(std::int64_t limit) override;

    std::unique_ptr<Parts> parts_;
};

}  // namespace ispra::ibm1410
