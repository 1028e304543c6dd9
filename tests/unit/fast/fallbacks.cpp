// An instruction that is left to its definition costs tens of times as much as one in a block.

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include <doctest/doctest.h>

#include "simulator/fast/fast_engine.hpp"
#include "simulator/run/run.hpp"

namespace ispra::simulator {
namespace {

namespace fs = std::filesystem;

fs::path root() {
    const char* folder = std::getenv("ROOT");
    return folder == nullptr ? "." : folder;
}

std::string contents(const fs::path& path) {
    return (std::ostringstream() << std::ifstream(path).rdbuf()).str();
}

std::vector<fs::path> files_in(const fs::path& folder, std::initializer_list<std::string_view> extensions) {
    std::vector<fs::path> found;
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
        if (std::ranges::count(extensions, entry.path().extension().string()) != 0)
            found.push_back(entry.path());
    }
    std::ranges::sort(found);
    return found;
}

/// The source with the macros and data cards that lie beside it, some more cards, and three blank tapes.
RunDescription described(const fs::path& source) {
    std::vector<assembler::Source> macros;
    for (const fs::path& file : files_in(source.parent_path(), {".mac"}))
        macros.push_back({file.string(), contents(file)});
    RunDescription description;
    description.hopper = {HopperFile::source(source.string(), contents(source))};
    description.hopper.front().find_macro = assembler::macros_among(macros);
    std::string cards;
    for (const fs::path& file : files_in(source.parent_path(), {".cd"})) cards += contents(file);
    for (int number = 0; number < 2000 && source.stem() == "cardcopy"; ++number)
        cards += fmt::format("{:06}\n", number);
    description.hopper.push_back(HopperFile::deck("data", cards));
    for (const int unit : {1, 2, 3})
        description.mounts.push_back(
            Mount::tape(unit, std::make_shared<MemoryMedium>(), Protection::writable));
    return description;
}

struct Score {
    std::int64_t instructions;
    std::int64_t fallbacks;
};

/// Counts only what comes after the first `warm_up` instructions.
Score score(RunDescription description, std::int64_t warm_up, std::int64_t instructions) {
    Run run(std::move(description));
    REQUIRE_FALSE(run.load());
    Processor& cpu = run.machine().cpu;
    FastEngine engine(cpu);
    REQUIRE_FALSE(engine.run(warm_up, Cycles::max()));
    const Score before{cpu.counts.instructions, engine.fallbacks()};
    engine.run(instructions, Cycles::max());
    return {cpu.counts.instructions - before.instructions, engine.fallbacks() - before.fallbacks};
}

}  // namespace

TEST_CASE("no instruction of the examples or benchmarks is left to its definition") {
    std::int64_t instructions = 0;
    for (const char* folder : {"examples", "tests/benchmarks/programs"}) {
        for (const fs::path& source : files_in(root() / folder, {".s", ".sps"})) {
            if (source.parent_path().filename() == "1410") continue;
            if (source.stem() == "guess")
                continue;  // it waits for the REQUEST key, which only the definition may do
            CAPTURE(source);
            const Score found = score(described(source), 0, source.stem() == "muldiv" ? 2000 : 40'000);
            CHECK(found.fallbacks == 0);
            instructions += found.instructions;
        }
    }
    CHECK(instructions > 250'000);
}

TEST_CASE("on the cetis model, the definition takes little but code that is not yet hot") {
    for (const std::string name : {"sort", "totals", "report"}) {
        CAPTURE(name);
        const fs::path source = root() / "tests/benchmarks/programs" / (name + ".s");
        std::string text = contents(source);
        text.replace(text.find("6611"), 4, "4411");
        RunDescription description;
        description.computer.model = RunDescription::ModelName::cetis;
        description.hopper = {HopperFile::source(name, text)};
        const Score found = score(description, 100'000, 100'000);
        CHECK(found.instructions == 100'000);
        CHECK(found.fallbacks < 1000);
    }
}

TEST_CASE("nor are these, although they are unusual") {
    for (const char* statement : {"D    ZERO,NUMBER-2", "DCW  @N S 100@", "DCW  @N%U1201W@",
                                  "DCW  @NM100200M300400@", "SW   201&X1,3900"}) {
        CAPTURE(statement);
        RunDescription description;
        description.hopper = {HopperFile::source("unusual.s", fmt::format(R"(
     X1        EQU  89
     LOOP      NOP
               {}
               B    LOOP
     ZERO      DCW  00
     NUMBER    DCW  +000123
               END  LOOP
)",
                                                                          statement))};
        const Score found = score(description, 1000, 1000);
        CHECK(found.instructions == 1000);
        CHECK(found.fallbacks == 0);
    }
}

TEST_CASE("an interrupt while the last-card test waits leaves the machine at that test") {
    struct Interrupted final : InputOutput {
        int tests = 0;
        void perform(Processor& /*cpu*/) override {}
        bool may_wait_for(Character /*d*/) const override { return false; }
        bool test_indicator(Character /*d*/) override {
            if (++tests == 5001) stop_machine(Cause::interrupted, "interrupted");
            return true;
        }
    } devices;
    Processor cpu({}, devices);
    const Characters loop = to_characters("B400A.");
    for (Address at(400); const Character character : loop)
        cpu.storage[std::exchange(at, at + 1)] =
            Cell(character, character == 'B'_bcd || character == '.'_bcd);
    cpu.registers.i = Address(400);

    const auto stop = FastEngine(cpu).run(100'000, Cycles::max());
    REQUIRE(stop);
    CHECK(stop->cause == Cause::interrupted);
    CHECK(cpu.registers.i == Address(400));
    CHECK(cpu.counts == Counts{5000, Cycles(30'000)});
}

TEST_CASE("an instruction that no kernel takes is counted") {
    RunDescription description;
    description.hopper = {HopperFile::source("binary.s", R"(
     START     SW   401
     LOOP      MBD  580,860
               B    LOOP
               END  START
)")};
    CHECK(score(description, 1000, 100).fallbacks == 50);
}

}  // namespace ispra::simulator
