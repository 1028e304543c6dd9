#include "bench.hpp"

namespace ispra::ibm1410 {
namespace {

bool is_interrupted(std::string_view instruction) {
    Bench bench(instruction, "~1", "~1");
    bench.cpu.registers.priority_alert = true;
    bench.cpu.channel(2).overlap_request = Time{};
    bench.step();
    CHECK(bench.cpu.was_interrupted() == (bench.next() == 101));
    return bench.cpu.was_interrupted();
}

TEST_CASE("a request interrupts most instructions of 7, 11 or 12 characters, and no others") {
    for (const std::string_view each : {"~J00900 ", "~A0070900809", "~D00709008093"})
        CHECK(is_interrupted(each));
    for (const std::string_view each :
         {"~A00709", "~M%U100700W", "~G00709A", "~N0070900809", "~R009001", "~X009001", "~Y009001"})
        CHECK_FALSE(is_interrupted(each));
}

TEST_CASE("an interrupt puts off its instruction, and ends alert mode") {
    Bench bench("~Y00507E~A0070900809", "~1", "~1");
    bench.put(101, "~.~.");
    bench.cpu.channel(1).seek_request = Time{};
    CHECK(bench.run().next() == 102);
    CHECK(bench.cpu.registers.b == Address(513));
    CHECK(bench.b_field() == "~1");
    CHECK_FALSE(bench.cpu.registers.priority_alert);
}

TEST_CASE("a request waits for its time, and for alert mode") {
    Bench early("~Y00507E~A0070900809", "~1", "~1");
    early.cpu.channel(1).overlap_request = std::chrono::seconds(1);
    CHECK(early.run().b_field() == "~2");

    Bench unheeded("~Y00507E~Y00514X~A0070900809", "~1", "~1");
    unheeded.cpu.channel(1).overlap_request = Time{};
    CHECK(unheeded.run().b_field() == "~2");
}

TEST_CASE("each priority branch finds its own request, and clears only some") {
    struct Request {
        std::string_view tests;  ///< on channels 1 and 2
        Time ChannelState::*time;
        bool is_cleared;
    };
    for (const Request request : {Request{"12", &ChannelState::overlap_request, false},
                                  {"UF", &ChannelState::unit_record_request, true},
                                  {"Q*", &ChannelState::inquiry_request, false},
                                  {"ST", &ChannelState::seek_request, true}}) {
        for (const int channel : {1, 2}) {
            for (const char d : std::string_view("12UFQ*STNAB")) {
                Bench bench(std::string("~Y00900") + d);
                Time& time = bench.cpu.channel(channel).*request.time;
                time = Time{};
                bench.step();
                const bool is_its_test = d == request.tests[channel - 1];
                CHECK((bench.next() == 900) == is_its_test);
                CHECK((time == never) == (is_its_test && request.is_cleared));
            }
        }
    }
}

TEST_CASE("only a status test that branches, or that asks for all six, clears the interlock") {
    const auto second_write = [](const std::string& test) {
        Bench bench("~M%U100700W" + test + "~M%U100700W");
        bench.step();
        bench.cpu.channel(1).status = status::busy;
        return bench.stop().cause;
    };
    CHECK(second_write("") == Cause::interlock);
    CHECK(second_write("~R005171") == Cause::interlock);
    CHECK(second_write("~X00517}") == Cause::interlock);
    CHECK(second_write("~R005172") == Cause::halt);
    Bench("~M%U100700W~M)U100700W~R00900}~F1").run();
}

TEST_CASE("a status test waits for an overlapped transfer, and clears its request") {
    Bench bench("~J005141~.00000~N~R00900}");
    ChannelState& channel = bench.cpu.channel(1);
    channel.overlap_end = channel.overlap_request = std::chrono::seconds(1);
    CHECK(bench.run().next() == 522);
    CHECK(bench.cpu.counts.time > std::chrono::seconds(1));
    CHECK(channel.overlap_request == never);
}

}  // namespace
}  // namespace ispra::ibm1410
