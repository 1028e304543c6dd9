// Runs of the 1410, from a description and with no file.

#include <sstream>

#include <doctest/doctest.h>

#include "simulator/ibm1410/run/run.hpp"
#include "simulator/run/debugging.hpp"

namespace ispra::simulator {
namespace {

constexpr const char* copying_source = R"(
     READ      R    0,CARD
               BCB1 READ
               BEF1 DONE
               BA1  *+1
               A    +1,COUNT
     WRITE     WTO  21,CARD
               BCB2 WRITE
               BA2  *+1
     PRINT     W    LINE
               BCB1 PRINT
               BA1  DONE
               B    READ
     DONE      H    DONE
     COUNT     DCW  00
     CARD      DA   1X80,G
     LINE      DA   1X132,G
               END  READ
)";

RunDescription copying(std::shared_ptr<Medium> reel = nullptr) {
    RunDescription description;
    description.hopper = {HopperFile::source("copy.s", copying_source),
                          HopperFile::deck("data", "ONE\nTWO\n")};
    description.mounts = {{{Unit::Kind::tape, 1, 2}, std::move(reel), Protection::writable}};
    return description;
}

std::string report_of_1410(RunDescription description, std::int64_t slice) {
    std::ostringstream report;
    description.outputs.report = &report;
    ibm1410::Run run(std::move(description));
    std::optional<Stop> stop;
    while (!stop) stop = run.advance(slice);
    run.finish(*stop);
    return report.str();
}

}  // namespace

TEST_CASE("a 1410 writes a tape on channel 2, and has a printer even if the printout is not kept") {
    const auto reel = std::make_shared<MemoryMedium>();
    ibm1410::Run run(copying(reel));
    CHECK(run.run_to_end().cause == Cause::halt);
    CHECK(run.progress().lines_printed == 2);
    TapeImage tape(reel);
    CHECK(to_text(tape.read().frames).starts_with("ONE"));
    CHECK(to_text(tape.read().frames).starts_with("TWO"));
}

TEST_CASE(
    "a run of the 1410 ends alike in slices of any size, when it is watched, and when it is made again") {
    const std::string whole = report_of_1410(copying(), Machine::no_limit);
    CHECK(whole.find(R"("stop": "halt")") != std::string::npos);
    CHECK(report_of_1410(copying(), 1) == whole);
    CHECK(report_of_1410(copying(), 97) == whole);
    CHECK(report_of_1410(ibm1410::Run(copying()).describe_again(), Machine::no_limit) == whole);

    std::ostringstream unread;
    RunDescription watched = copying();
    watched.outputs.trace = watched.outputs.cycle_trace = watched.outputs.profile = &unread;
    CHECK(report_of_1410(watched, Machine::no_limit) == whole);
}

TEST_CASE("a run of the 1410 stops at a breakpoint") {
    ibm1410::Run run(copying());
    auto control = take_control(run);
    control.break_at("WRITE");
    REQUIRE(control.run().reason == debugger::Reason::breakpoint);
    CHECK(control.read("COUNT").text == "01");
}

TEST_CASE("each machine refuses what only the other has") {
    CHECK_THROWS_WITH_AS(Run{copying()}, "a 1401 has no second channel", RunRefused);

    RunDescription description = copying();
    SUBCASE("a job") { description.job = RunDescription::Job(); }
    SUBCASE("a model") { description.computer.model = RunDescription::ModelName::cetis; }
    SUBCASE("a feature") { description.computer.features[Feature::indexing] = false; }
    SUBCASE("a size") { description.computer.storage_size = 16'000; }
    SUBCASE("checking") { description.checking.emplace(); }
    SUBCASE("a punch feed") { description.punch_feed = Input("feed", "CARD\n"); }
    CHECK_THROWS_AS(ibm1410::Run{description}, RunRefused);
}

}  // namespace ispra::simulator
