// Runs as a program that uses the libraries makes them: from a description, with no file.

#include <sstream>

#include <doctest/doctest.h>

#include "simulator/run/debugging.hpp"

namespace ispra::simulator {
namespace {

constexpr const char* adding_source = R"(
     START     CS   332
               CS
               SW   1
     NEXT      R
               A    5,TOTAL
     ADDED     BLC  DONE
               B    NEXT
     DONE      MCW  TOTAL,206
               W
               WT   1,TOTAL-5
               H    DONE
     TOTAL     DCW  000000
               DCW  @}@
               END  START
)";

RunDescription adding(std::shared_ptr<Medium> reel = nullptr) {
    RunDescription description;
    description.hopper = {HopperFile::source("add.s", adding_source),
                          HopperFile::deck("amounts", "00120\n00034\n01247\n")};
    description.mounts = {Mount::tape(1, std::move(reel), Protection::writable)};
    return description;
}

/// The paper and the report of a run that is driven so many instructions at a time.
std::string outcome_in_slices(RunDescription description, std::int64_t slice) {
    std::ostringstream out;
    description.outputs.printer = description.outputs.report = &out;
    Run run(std::move(description));
    std::optional<Stop> stop;
    while (!stop) stop = run.advance(slice);
    run.finish(*stop);
    return out.str();
}

}  // namespace

TEST_CASE("a source runs with its cards and a tape, and stops at a breakpoint") {
    const auto reel = std::make_shared<MemoryMedium>();
    Run run(adding(reel));
    auto control = take_control(run);
    control.break_at("ADDED");
    std::string totals;
    while (control.run().reason == debugger::Reason::breakpoint) totals += control.read("TOTAL").text + ' ';
    const Stop stop = control.leave();
    run.finish(stop);

    CHECK(totals == "000120 000154 001401 ");
    CHECK(stop.cause == Cause::halt);
    TapeImage tape(reel);
    CHECK(to_text(tape.read().frames) == "001401");
}

TEST_CASE("the size of the slices makes no difference") {
    RunDescription description = adding();
    SUBCASE("past halts") { description.starts = 2; }
    SUBCASE("at a limit") { description.instruction_limit = 700; }
    SUBCASE("in a job of two programs") {
        description.job = {.control_card = "AU1*"};
        description.hopper.push_back(HopperFile::source("again.s", std::string(adding_source) + "00007\n"));
    }
    const std::string whole = outcome_in_slices(description, Machine::no_limit);
    CHECK(whole.find("\"stop\"") != std::string::npos);
    for (const std::int64_t slice : {1, 7, 700}) CHECK(outcome_in_slices(description, slice) == whole);
}

TEST_CASE("advice names the unit, and following it gets the run to its halt") {
    RunDescription description = adding();
    description.mounts.clear();
    Run run(description);
    const auto advice_at_next_stop = [&run] { return run.advice(*run.advance()).value(); };

    const Advice advice = advice_at_next_stop();
    CHECK(advice.remedy == Advice::Remedy::mount);
    run.mount({advice.unit, nullptr, Protection::read_only});
    CHECK(advice_at_next_stop().remedy == Advice::Remedy::allow_writing);
    run.mount({advice.unit, nullptr, Protection::writable});
    CHECK(run.run_to_end().cause == Cause::halt);
}

TEST_CASE("a run that cannot be is refused when it is made") {
    RunDescription description = adding();
    SUBCASE("a source with an error") {
        description.hopper = {
            HopperFile::source("bad.s", "     START     B    GONE\n               END  START\n")};
        CHECK_THROWS_WITH_AS(Run{description}, "bad.s:1:21: error: 'GONE' is not defined", SourceErrors);
    }
    SUBCASE("a size that the model does not have") {
        description.computer = {.model = RunDescription::ModelName::cetis, .storage_size = 4000};
        CHECK_THROWS_AS(Run{description}, RunRefused);
    }
}

}  // namespace ispra::simulator
