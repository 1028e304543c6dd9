#include "simulator/workbench/module/session/check.hpp"

#include "simulator/run/run.hpp"

namespace ispra::workbench {

/// Only the 1401 has a checker.
CheckedRun::CheckedRun(Project project, std::int64_t instructions)
    : installation_(std::move(project)),
      can_run_(installation_.project.computer->is_1401() &&
               installation_.set_up([&](simulator::RunDescription& description) {
                   description.checking = simulator::RunDescription::Checking();
                   description.instruction_limit = instructions;
               })) {
    if (!can_run_) return;
    auto& run = dynamic_cast<simulator::Run&>(installation_.run());
    profile_.emplace(run.machine(), run.source());
    run.attend([this] { return !deadline_.has_passed(); });
}

bool CheckedRun::go_on(Deadline::Span slice) {
    if (!can_run_ || installation_.room.is_full()) return true;
    deadline_.set(slice);
    try {
        const simulator::Stop stop = *installation_.run().advance();
        is_complete_ = outcome(stop.cause) != simulator::Outcome::cut_short;
        return stop.cause != simulator::Cause::interrupted;
    } catch (const InputError&) {  // the run that the user watches meets it too
        return true;
    }
}

std::vector<simulator::Finding> CheckedRun::findings() {
    return can_run_ ? installation_.run().findings() : std::vector<simulator::Finding>();
}

std::map<std::pair<std::string, int>, std::int64_t> CheckedRun::heat() const {
    std::map<std::pair<std::string, int>, std::int64_t> counts;
    if (!profile_) return counts;
    for (const simulator::Profile::Program& program : profile_->programs()) {
        for (const auto& [where, site] : program.sites) {
            const SymbolMap::Line* line =
                program.source.line_at(where.first, where.second - program.first_overlay);
            if (line == nullptr) continue;
            std::int64_t& count = counts[{line->file, line->number}];
            count = std::max(count, site.tally.count);
        }
    }
    return counts;
}

}  // namespace ispra::workbench
