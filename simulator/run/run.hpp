#pragma once

#include "simulator/run/any_run.hpp"

namespace ispra::simulator {

/// A run of the 1401. AnyRun says what each call does.
class Run : public AnyRun {
public:
    /// Assembles the sources, fills the hopper and mounts the media. Throws SourceErrors or RunRefused.
    explicit Run(RunDescription description);
    ~Run() override;

    std::optional<Stop> load() override;
    std::optional<Stop> carry_on(const Stop& stop) override;
    void finish(const Stop& stop) override;
    void give_way(const Stop& stop) override;
    RunDescription describe_again() const override;
    void mount(Mount mount) override;
    void add_cards(const Input& deck) override;
    std::string explain(const Stop& stop) const override;
    std::optional<Advice> advice(const Stop& stop) const override;
    std::vector<Remark> closing_remarks() const override;
    std::vector<Finding> findings() const override;
    bool is_job() const override;
    const SourceMap& source() const override;
    void change_source(const SourceMap& source) override;
    const RunDescription& description() const override;

    MachineType machine_type() const override { return MachineType::ibm1401; }
    Progress progress() const override { return machine().progress(); }
    std::span<const Cell> storage() const override { return machine().cpu.storage.cells(); }
    std::unique_ptr<debugger::Target> debugger_target() override;
    Devices& devices(int channel) override;
    std::optional<Unit> refusing_unit() const override { return machine().adapters.refusing_unit(); }
    void attend(std::function<bool()> may_go_on) override { machine().attend(std::move(may_go_on)); }

    Machine& machine();
    const Machine& machine() const;

private:
    struct Parts;

    bool is_loaded() const override;
    Stop start(std::int64_t limit) override { return machine().run(limit); }

    std::unique_ptr<Parts> parts_;
};

}  // namespace ispra::simulator
