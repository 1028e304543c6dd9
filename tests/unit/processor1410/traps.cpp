#include "bench.hpp"

namespace ispra::ibm1410 {
namespace {

TEST_CASE("a run returns before a trapped instruction, and a step goes through it") {
    Bench bench("~A0070900809~A0070900809", "~1", "~1");
    bench.cpu.set_traps({.instructions = {Address(511)}});
    CHECK_FALSE(bench.cpu.run(100).has_value());
    CHECK(bench.cpu.trap() == Trap::instruction);
    CHECK(bench.b_field() == "~2");
    bench.step();
    CHECK(bench.run().b_field() == "~3");
}

TEST_CASE("a run returns after a store at a watched position, but not after a scan of it") {
    Bench bench("~D0070900809&~D0070900809C~N", "~1", "~1");
    bench.cpu.set_traps({.watched = {Address(Bench::b_units)}});
    CHECK_FALSE(bench.cpu.run(100).has_value());
    CHECK(bench.cpu.trap() == Trap::store);
    CHECK(bench.next() == 524);
}

TEST_CASE("the log has each use of storage, in order") {
    Bench bench("~,0071000810~A", "~1", "~1");
    bench.step();
    AccessLog log;
    bench.cpu.log_accesses(&log);
    bench.step();
    const Cell op('A'_bcd, true), one('1'_bcd, true), two('2'_bcd, true);
    CHECK(log == AccessLog{{Phase::instruction, Address(511), op, op},
                           {Phase::a, Address(709), one, one},
                           {Phase::b, Address(809), one, two, true}});
}

}  // namespace
}  // namespace ispra::ibm1410
