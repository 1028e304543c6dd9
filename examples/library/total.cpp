// Compiles and runs a program that totals its cards and writes the total on tape. On the way it stops at a
// breakpoint to read a field. No file is touched.

#include <iostream>
#include <memory>

#include <ispra/simulator/run/debugging.hpp>

using namespace ispra::simulator;

constexpr const char* source = R"(
     START     SW   1
     NEXT      R
               A    5,TOTAL
     ADDED     BLC  DONE
               B    NEXT
     DONE      WT   1,TOTAL-5
               H    DONE
     TOTAL     DCW  000000
               DCW  @}@
               END  START
)";

int main() {
    const auto reel = std::make_shared<ispra::MemoryMedium>();

    RunDescription description;
    description.hopper = {HopperFile::source("total.s", source),
                          HopperFile::deck("amounts", "00120\n00034\n01247\n")};
    description.mounts = {Mount::tape(1, reel, Protection::writable)};
    Run run(description);

    auto control = take_control(run);
    control.break_at("ADDED");
    while (control.run().reason == debugger::Reason::breakpoint)
        std::cout << "So far: " << control.read("TOTAL").text << '\n';
    run.finish(control.leave());

    ispra::TapeImage tape(reel);
    std::cout << "On tape: " << ispra::to_text(tape.read().frames) << '\n';
}
