// The requests that change a run without moving the machine.

#include "simulator/workbench/module/answers/answers.hpp"

namespace ispra::workbench {
namespace {

std::string_view on_or_off(const Given& given) { return given["on"].get<bool>() ? "on" : "off"; }

debugger::Breakpoint& numbered_breakpoint(Session& session, const Given& given) {
    debugger::Breakpoint* found = session.control().breakpoints.find(given["number"].get<int>());
    if (found == nullptr) throw InputError({}, "there is no such breakpoint or watchpoint");
    return *found;
}

}  // namespace

void answer::add_breakpoint(Session& session, const Given& given) {
    session.control().break_at(given.text("place"), given.text("condition"));
}

void answer::add_watchpoint(Session& session, const Given& given) {
    session.control().watch(given.text("field"), given.text("condition"));
}

void answer::remove_breakpoint(Session& session, const Given& given) {
    session.control().breakpoints.remove(numbered_breakpoint(session, given).number);
}

void answer::enable_breakpoint(Session& session, const Given& given) {
    numbered_breakpoint(session, given).enabled = given["enabled"];
}

void answer::alter(Session& session, const Given& given) {
    session.alter(fmt::format("set {} = {}", given.text("target"), given.text("value")));
}

void answer::set_word_mark(Session& session, const Given& given) {
    session.alter(fmt::format("set wordmark *{} {}", given["address"].get<int>(), on_or_off(given)));
}

void answer::set_switch(Session& session, const Given& given) {
    const std::string id = given.text("id");
    session.alter(fmt::format("sense {} {}", id.substr(id.find('-') + 1), on_or_off(given)));
}

void answer::type(Session& session, const Given& given) {
    session.room.typewriter.make_ready(given.text("line"), {});
}

void answer::mount(Session& session, const Given& given) {
    session.mount(given.file(given["file"], *session.project.computer));
    ++session.revision;
}

}  // namespace ispra::workbench
