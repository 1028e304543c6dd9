// A program written against release 1.0, whose headers and names must keep working.

#include "simulator/compatibility/debugger/calls.hpp"
#include "simulator/compatibility/debugger/commands.hpp"
#include "simulator/compatibility/debugger/debugger.hpp"
#include "simulator/compatibility/debugger/motion.hpp"
#include "tests/unit/debugger/ready_machine.hpp"

namespace ispra::simulator::debugger {

TEST_CASE("the names of release 1.0 still work") {
    ReadyMachine ready(R"(
               ORG  333
     LOOP      A    ONE,TOTAL
               B    LOOP
     ONE       DCW  1
     TOTAL     DCW  000
               END  LOOP
)");
    Workbench bench(ready.machine, ready.source, Surroundings{.replies = &ready.paper});
    CHECK(!bench.surroundings.is_interrupted());
    Arguments none("");
    command::start(bench, none);

    const State before = bench.loaded().now();
    Understudy understudy(bench.cpu.model());
    understudy.cpu().storage = bench.cpu.storage;
    const Entry repeated = understudy.repeat(before);
    CHECK(Understudy::can_repeat(understudy.cpu().instruction()));
    KeptEntries kept;
    kept.add(0, repeated, understudy.cpu().storage);
    CHECK(KeptEntries::Reader(kept).next(bench.cpu.storage).changes.size() == 1);

    Motion motion(bench);
    const Entry* entry = motion.forward(Motion::Detail::changes);
    REQUIRE(entry != nullptr);
    CHECK(entry->after == repeated.after);
    CHECK(!motion.is_at_breakpoint());
    CHECK(motion.back() != nullptr);
    CHECK(bench.journal->now() == before);

    const Entry& altered =
        bench.journal->alter([](Processor& cpu) { cpu.storage[Address(900)] = Cell('X'_bcd); });
    const BeforeAndAfter both(bench.machine.cpu.storage, altered);
    const Storage& earlier = both.before;
    CHECK(differences(earlier, both.after).size() == 1);
    CHECK(bench.display.change(both, {Address(900), Address(900)}, "", Direction::forwards) ==
          "          900  \" \" -> \"X\"\n");
}

}  // namespace ispra::simulator::debugger
