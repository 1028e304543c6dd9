// How a Mover obeys a line that was typed at the debugger's prompt.

#include "simulator/debugger/commands/commands.hpp"

#include <algorithm>

#include "simulator/workbench/module/session/mover.hpp"

namespace ispra::workbench {
namespace {

/// The line that goes on with a command after it has been interrupted; empty if none does.
std::string line_that_resumes(const std::string& line) {
    debugger::Arguments arguments(line);
    const auto word = arguments.word();
    const debugger::Command* command = word ? debugger::find_command(word->text) : nullptr;
    if (command == nullptr) return {};
    if (command->name == "advance") return line;
    if (!arguments.at_end()) return {};
    if (command->name == "run" || command->name == "continue") return "continue";
    return command->name == "reverse-continue" ? line : "";
}

}  // namespace

bool Mover::obey(const Slice& slice) {
    const std::string resumption = line_that_resumes(line_);
    session_.deadline.set(resumption.empty() ? Deadline::patience : slice.length);
    session_.was_interrupted = false;
    has_failed_ = !session_.prompt().obey(line_);
    if (session_.was_interrupted && !resumption.empty()) {
        session_.take_reply();
        line_ = resumption;
        return false;
    }
    if (std::exchange(control_.has_quit, false)) session_.close_job();
    if (!has_failed_) arrive_by_command();
    return true;
}

/// A command gives only words, so the reason is worked out from what has changed.
void Mover::arrive_by_command() {
    const std::optional<Stoppage>& waiting = session_.new_wait();
    if (session_.step() == start_ && !waiting) return;
    Standing& standing = session_.standing = {.stoppage = waiting};
    for (const debugger::Breakpoint& before : breakpoints_) {
        const debugger::Breakpoint* after = control_.breakpoints.find(before.number);
        if (after != nullptr && after->hits == before.hits) continue;
        standing.hits.push_back(before);
        standing.reason = before.kind == debugger::Breakpoint::Kind::watch ? debugger::Reason::watchpoint
                                                                           : debugger::Reason::breakpoint;
    }
    if (session_.was_interrupted) standing.reason = debugger::Reason::interrupted;
    if (session_.stoppage()) standing.reason = debugger::Reason::machine_stopped;
}

}  // namespace ispra::workbench
