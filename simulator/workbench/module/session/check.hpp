#pragma once

#include "simulator/tracing/profile.hpp"
#include "simulator/workbench/module/session/deadline.hpp"
#include "simulator/workbench/module/session/installation.hpp"

namespace ispra::workbench {

/// A run of a project under the checker, a slice at a time, which also counts what is carried out.
class CheckedRun {
public:
    CheckedRun(Project project, std::int64_t instructions);

    /// Returns whether the check is over.
    bool go_on(Deadline::Span slice);

    /// Whether the program stopped of itself.
    bool is_complete() const { return is_complete_; }
    std::int64_t instructions() { return can_run_ ? installation_.run().progress().instructions : 0; }
    std::vector<simulator::Finding> findings();

    /// How often the statements of each line were carried out. A macro's line has the count of its busiest.
    std::map<std::pair<std::string, int>, std::int64_t> heat() const;

private:
    Installation installation_;
    std::optional<simulator::Profile> profile_;
    Deadline deadline_;
    bool can_run_;
    bool is_complete_ = false;
};

}  // namespace ispra::workbench
