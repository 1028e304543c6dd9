#pragma once

// A function for each request of src/engine/protocol.ts, which says what it is given and what it answers.

#include "simulator/workbench/module/answers/json.hpp"
#include "simulator/workbench/module/session/check.hpp"

namespace ispra::workbench::answer {

using Alone = Json(const Given& given);
using AboutRun = Json(Session& session, const Given& given);

// machines.cpp
Alone machines;
// files.cpp
Alone recognise, assemble, punch, control_card, command_line;
// state.cpp
Json state(Session& session);
// devices.cpp
AboutRun paper, cards, records, console, timeline;
// storage.cpp
AboutRun storage, layout, fields, who_wrote;
// data_flow.cpp
AboutRun data_flow;
// products.cpp
AboutRun products;
std::string product(Session& session, const Given& given);
Json checked(CheckedRun& check);

// changes.cpp. Each of these is answered with the state.
using Change = void(Session& session, const Given& given);
Change add_breakpoint, add_watchpoint, remove_breakpoint, enable_breakpoint, alter, set_word_mark, set_switch,
    type, mount;

}  // namespace ispra::workbench::answer
