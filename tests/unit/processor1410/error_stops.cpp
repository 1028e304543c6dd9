#include "bench.hpp"

namespace ispra::ibm1410 {
namespace {

/// Also checks that the instruction can be tried again.
std::string complaint(std::string_view instruction, Cause cause) {
    Bench bench(instruction, "~1", "~1");
    const Stop stop = bench.stop();
    CHECK(stop.cause == cause);
    CHECK(stop.instruction == Address(Bench::start));
    CHECK(bench.next() == Bench::start);
    CHECK(bench.cpu.counts == Counts{});
    return stop.detail;
}

TEST_CASE("a bad instruction stops the machine, and the stop says why") {
    CHECK(complaint("A", Cause::no_word_mark) == "the op code 'A' has no word mark");
    CHECK(complaint("~H", Cause::invalid_op) == "'H' is not an operation code of the 1410");
    CHECK(complaint("~A709809", Cause::invalid_length) ==
          "the instruction has 7 characters, but 'A' (add) takes 1, 6 or 11; it ends at the next word mark");
    CHECK(complaint("~J00900  ", Cause::invalid_length) ==
          "the instruction has 8 characters, but 'J' (branch) takes 1 or 7; a word mark must follow every "
          "instruction");
    CHECK(complaint("~A 0709", Cause::invalid_address) ==
          "the A address is ' 0709', and a blank is not a digit");
    CHECK(complaint("~A00709008#9", Cause::invalid_address) ==
          "the B address is '008#9', and '#' is not a digit");
    for (const std::string_view zoned : {"~A?0709", "~A0!709", "~A0070Z"})
        CHECK(
            complaint(zoned, Cause::invalid_address).ends_with("only its hundreds and tens may have zones"));
    CHECK(complaint("~T00709008098", Cause::invalid_d).ends_with("a blank or a digit from 1 to 7"));
    CHECK(complaint("~G00709C", Cause::invalid_d).ends_with("A, B, E or F"));
    CHECK(complaint("~G00709T", Cause::missing_feature).ends_with("clock"));
    CHECK(complaint("~MAU100700W", Cause::no_such_device).starts_with("'AU1' names no channel"));
}

TEST_CASE("a field must lie within storage") {
    CHECK(complaint("~A1000000809", Cause::beyond_storage) ==
          "the A field is at 10000, and storage ends at 09999");
    CHECK(complaint("~/10000", Cause::beyond_storage) ==
          "the B field is at 10000, and storage ends at 09999");
    CHECK(complaint("~A0070900020", Cause::wrap_around) ==
          "the B field at 00020 runs off the bottom of storage, past 00000");
    CHECK(complaint("~D0100000900Y", Cause::wrap_around) ==
          "the A field at 01000 runs off the top of storage, past 09999");
    CHECK(complaint("~,00000", Cause::wrap_around).starts_with("the A field at 00000"));
}

TEST_CASE("an address beyond storage does no harm until it is used") {
    Bench("~J99999S").run();
    Bench taken("~J99999 ");
    CHECK(taken.stop().detail == "the instruction is at 99999, and storage ends at 09999");
}

TEST_CASE("an instruction needs a word mark after it, even at the top of storage") {
    Bench bench("~J09999 ");
    bench.put(9999, "~.");
    CHECK(bench.stop().cause == Cause::wrap_around);
    CHECK(bench.next() == 9999);
}

TEST_CASE("clearing position 0 leaves 99999 in B") {
    CHECK(Bench("~/00099").run().a_and_b() == "00099 99999");
}

}  // namespace
}  // namespace ispra::ibm1410
