#pragma once

#include "simulator/workbench/module/room/room.hpp"
#include "simulator/workbench/module/setup/project.hpp"

namespace ispra::workbench {

/// A project's machine, standing in its room.
class Installation {
public:
    explicit Installation(Project its_project) : project(std::move(its_project)) {}

    const Project project;
    Room room;
    std::vector<simulator::Remark> remarks;     ///< no more than the limit, and none twice
    std::vector<assembler::Assembly> programs;  ///< those that the run assembled

    /// Makes the run, from the project's description as `adjust` leaves it. If that cannot be done, it
    /// returns false and `remarks` say why.
    bool set_up(const std::function<void(simulator::RunDescription&)>& adjust);

    simulator::AnyRun& run() { return *run_; }

    /// Puts cards behind those in the hopper, or a reel or a pack on its unit.
    void mount(const ProjectFile& file);

    void add_remark(const simulator::Remark& remark);
    void add_remark(const InputError& error);

private:
    void make_run(simulator::RunDescription description);
    void hear(const assembler::Assembly& program);
    void watch_media();
    void look_through_hopper(simulator::RunDescription description);
    void expect_cards(simulator::Hopper& cards);
    void make_lines_ready(const ProjectFile& typed);

    std::unique_ptr<simulator::AnyRun> run_;
};

}  // namespace ispra::workbench
