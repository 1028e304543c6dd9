// The process checks of figure 2 of the Data Flow manual, and their lights.

#include <doctest/doctest.h>

#include "simulator/machine/explanation.hpp"
#include "tests/unit/timing/bench_machine.hpp"

namespace ispra::simulator {
namespace {

void check_stop(BenchMachine& bench, Cause cause, std::string_view light, int star) {
    const auto stop = bench.machine.step();
    REQUIRE(stop);
    CHECK(name(stop->cause) == name(cause));
    const std::string lights = fmt::format("PROCESS, {}, CHECK RESET", light);
    CHECK(explain(bench.machine, *stop).find(lights) != std::string::npos);
    CHECK(bench.log.back().star.value() == star);
    CHECK(bench.cpu.registers.i == BenchMachine::start);
}

}  // namespace

TEST_CASE("B-register: bad parity stops the machine at the end of the cycle that reads it") {
    BenchMachine bench("M600700", "123", "456");
    SUBCASE("in the A field") {
        bench.spoil_parity(Address(599));
        check_stop(bench, Cause::parity_check, "B-REGISTER", 599);
        CHECK(bench.b_field(3) == "453");
        CHECK(data_flow_table(bench.log).ends_with("2 C....2..\n"));  // an even number of lights
    }
    SUBCASE("in the B field") {
        bench.spoil_parity(Address(700));
        check_stop(bench, Cause::parity_check, "B-REGISTER", 700);
    }
    SUBCASE("in the instruction") {
        bench.spoil_parity(Address(402));
        check_stop(bench, Cause::parity_check, "B-REGISTER", 402);
    }
}

TEST_CASE("a check during output lets the operation finish") {
    BenchMachine bench("2");
    bench.put(Address(201), "PRINTED");
    bench.spoil_parity(Address(203));
    const auto stop = bench.machine.step();
    REQUIRE(stop);
    CHECK(stop->light == Light::b_register);
    CHECK(bench.paper.str() == "PRINTED\n");
}

TEST_CASE("clearing storage mends its parity") {
    BenchMachine bench("/700");
    bench.spoil_parity(Address(700));
    CHECK(!bench.machine.step());
    CHECK(!has_bad_parity(bench.cpu.storage.cells()));
}

TEST_CASE("a fault in a unit lights that unit's light, once") {
    BenchMachine bench("A600700", "1", "22");
    SUBCASE("A-register") {
        bench.cpu.plant_fault(Light::a_register);
        check_stop(bench, Cause::parity_check, "A-REGISTER", 600);
    }
    SUBCASE("logic") {
        bench.cpu.plant_fault(Light::logic);
        check_stop(bench, Cause::parity_check, "LOGIC", 700);
        CHECK(bench.cpu.registers.b == Address(699));  // one less than where the result went
    }
    SUBCASE("inhibit drive") {
        bench.cpu.plant_fault(Light::storage);
        check_stop(bench, Cause::parity_check, "STORAGE", 700);
    }
    SUBCASE("Op-register") {
        bench.cpu.plant_fault(Light::op_register);
        check_stop(bench, Cause::parity_check, "OP-REGISTER", 400);
    }
    CHECK(!bench.machine.step());
}

TEST_CASE("Op-register: validity") {
    BenchMachine bench("J600");
    check_stop(bench, Cause::invalid_op, "OP-REGISTER", 400);
}

TEST_CASE("storage-address register: validity, once the whole address is in") {
    BenchMachine bench("M6#0700");
    check_stop(bench, Cause::invalid_address, "STORAGE-ADDRESS", 407);
}

TEST_CASE("storage-address register: wrap-around") {
    SUBCASE("by -1") {
        BenchMachine bench("L002700");
        check_stop(bench, Cause::wrap_around, "STORAGE-ADDRESS", 0);
    }
    SUBCASE("by +1") {
        BenchMachine bench("PI9H700");
        check_stop(bench, Cause::wrap_around, "STORAGE-ADDRESS", 15999);
    }
}

TEST_CASE("a stop leaves the log complete, so that it can be emptied") {
    BenchMachine bench("%6006#0", "3");
    REQUIRE(bench.machine.step());
    CHECK(bench.log.back().registers.a == Address(599));
    bench.log = {};
    CHECK(bench.machine.step());
}

}  // namespace ispra::simulator
