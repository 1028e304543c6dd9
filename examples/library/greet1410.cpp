// Compiles and runs a program on the IBM 1410, and takes its printout as a string. No file is touched.

#include <iostream>
#include <sstream>

#include <ispra/simulator/ibm1410/run/run.hpp>

using namespace ispra::simulator;

constexpr const char* source = R"(
     START     MLC  TEXT,LINE+16
     PRINT     W2   LINE
               BCB2 PRINT
               BA2  *+1
     DONE      H    DONE
     TEXT      DCW  @HELLO FROM A 1410@
     LINE      DA   1X132,G
               END  START
)";

int main() {
    std::ostringstream printout;

    RunDescription description;
    description.hopper = {HopperFile::source("greet.s", source)};
    description.second_channel.printer = &printout;
    ispra::ibm1410::Run run(description);

    const Stop stop = run.run_to_end();
    std::cout << printout.str();
    if (stop.cause == Cause::halt) return 0;
    std::cerr << run.explain(stop) << '\n';
    return 1;
}
