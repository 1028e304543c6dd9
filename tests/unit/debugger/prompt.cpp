// What the debugger offers a terminal, and what no script can show.

#include "simulator/debugger/commands/debugger.hpp"
#include "simulator/debugger/control/number.hpp"
#include "tests/unit/debugger/ready_machine.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr const char* endless_program = R"(
               ORG  333
     LOOP      A    ONE,TOTAL
               B    LOOP
     ONE       DCW  1
     TOTAL     DCW  000000
     TOP       DCW  999999
               END  LOOP
)";

}  // namespace

TEST_CASE("completion offers commands first, and then what the command takes") {
    ReadyMachine ready(endless_program);
    const Debugger debugger(ready.machine, ready.source, {&ready.paper});
    const auto offers = [&](std::string_view line) {
        return fmt::format("{}", fmt::join(debugger.completions(line), " "));
    };
    CHECK(offers("rev") == "reverse-continue reverse-step");
    CHECK(offers("  WAT") == "watch");
    CHECK(offers("p to") == "TOP TOTAL");
    CHECK(offers("break LOOP if TOTAL==o") == "ONE");
    CHECK(offers("watch w") == "wordmark");
    CHECK(offers("info ") == "breakpoints labels record registers");
    CHECK(offers("help cy") == "cycle");
    CHECK(offers("step T").empty());
    CHECK(offers("nonsense T").empty());
    CHECK(Debugger::last_word("break LOOP if TOTAL==o") == 21);
}

TEST_CASE("an empty line repeats a command that moves") {
    CHECK(Debugger::repetition("s 3") == "s 3");
    CHECK(Debugger::repetition("RC") == "RC");
    CHECK(Debugger::repetition("l LOOP") == "list");
    CHECK(Debugger::repetition("run").empty());
    CHECK(Debugger::repetition("set TOTAL = 1").empty());
}

TEST_CASE("an interrupt ends a command in either direction, and the run can go on") {
    ReadyMachine ready(endless_program);
    int looks = 0;
    int patience = 10;
    Debugger debugger(ready.machine, ready.source,
                      {.replies = &ready.paper, .is_interrupted = [&] { return ++looks % patience == 0; }});
    const auto instructions_after = [&](std::string_view command) {
        ready.paper.str("");
        CHECK(debugger.obey(command));
        CHECK(ready.paper.str().starts_with("Interrupted.\n=>"));
        return ready.machine.cpu.counts.instructions;
    };
    const std::int64_t first = instructions_after("run");
    const std::int64_t second = instructions_after("continue");
    CHECK(second > first);
    patience = 3;
    CHECK(instructions_after("reverse-continue") < second);
    CHECK(debugger.leave().cause == Cause::interrupted);
    CHECK(ready.machine.cpu.counts.instructions == second);
}

TEST_CASE("numbers compare by value at any length") {
    CHECK(Number("0007") == Number("+7"));
    CHECK(Number("-0") == Number("0"));
    CHECK(Number("-10") < Number("-9"));
    CHECK(Number("-1") < Number("0"));
    CHECK(Number("99999999999999999999999") < Number("100000000000000000000000"));
}

}  // namespace ispra::simulator::debugger
