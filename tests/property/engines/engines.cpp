// The fast engine against the definition. ISPRA_PROGRAMS sets how many random programs to try, and ISPRA_SEED
// which to start with.

#include <cstdlib>
#include <cstring>
#include <sstream>

#include <doctest/doctest.h>

#include "random_program.hpp"
#include "simulator/cetis/cetis.hpp"
#include "simulator/fast/fast_engine.hpp"

namespace ispra::simulator {
namespace {

std::uint64_t setting(const char* name, std::uint64_t otherwise) {
    const char* text = std::getenv(name);
    return text == nullptr ? otherwise : std::stoull(text);
}

Model random_model(Dice& dice) {
    if (dice.one_in(10)) return cetis_model({.strict_addresses = dice.one_in(2)});
    Model model{.storage_size = dice.pick(std::array{1400, 1400, 4000, 16000})};
    if (dice.one_in(4)) model.features.remove(static_cast<Feature>(dice.from(0, feature_names.size() - 1)));
    if (dice.one_in(8)) model.features.remove(Feature::expanded_edit);
    if (dice.one_in(8)) model.features.install(Feature::inverted_edit);
    return model;
}

struct Twin {
    explicit Twin(const Model& model) : machine(model, Engine::cycle) {
        machine.devices.printer.load_paper(&paper);
        machine.devices.punch.stackers().connect(
            [this](Stacker, std::string_view card) { paper << card << '\n'; });
        machine.devices.reader.load(
            std::make_unique<CardStack>(std::vector(5, Card::of(to_characters(pierce_a_glyphs)))));
        machine.devices.tape(1).mount(TapeImage(tape), Protection::writable);
    }

    std::ostringstream paper;
    std::shared_ptr<MemoryMedium> tape = std::make_shared<MemoryMedium>();
    Machine machine;
    Processor& cpu = machine.cpu;
};

std::string state_of(const Processor& cpu, const std::optional<Stop>& stop) {
    const Registers& registers = cpu.registers;
    return fmt::format(
        "I {} A {} B {} A-register {:o} comparison {} overflow {} instructions {} cycles {} stop {} {}",
        registers.i, registers.a, registers.b, registers.a_register.bits(),
        static_cast<int>(cpu.indicators.comparison), cpu.indicators.overflow, cpu.counts.instructions,
        cpu.counts.cycles.count(), stop ? name(stop->cause) : "", stop ? stop->detail : "");
}

bool same_storage(const Storage& left, const Storage& right) {
    return std::memcmp(left.at(Address(-Storage::margin)), right.at(Address(-Storage::margin)),
                       address_space + 2 * Storage::margin) == 0;
}

/// Returns how many instructions ran.
std::int64_t compare_engines(std::uint64_t seed, fast::Vectors vectors) {
    Dice dice(seed);
    const Model model = random_model(dice);
    RandomProgram program(dice, model.storage_size);
    Twin slow(model);
    Twin quick(model);
    FastEngine engine(quick.cpu, vectors);

    bool stopped = true;
    for (int turn = 0; turn < 60; ++turn) {
        // Random programs soon wreck their fields, so they get them back now and then. The cache stays as it
        // is.
        if (turn == 0 || dice.one_in(6)) slow.cpu.storage = quick.cpu.storage = program.storage();
        if (stopped) slow.cpu.registers.i = quick.cpu.registers.i = program.any_instruction();

        if (dice.one_in(3)) {  // a program switch
            const Address at = turn % 4 == 0 ? slow.cpu.registers.i : program.any_instruction();
            if (slow.cpu.storage.holds(at))
                slow.cpu.storage[at] = quick.cpu.storage[at] =
                    Cell(*read_glyph(dice.pick(std::string_view("NNBMAS,"))), true);
        }

        const int instructions = dice.pick(std::array{1, 1, 2, 5, 30});
        std::optional<Stop> expected;
        for (int done = 0; done < instructions && !expected; ++done) expected = slow.cpu.step();
        const auto stop = engine.run(instructions, Cycles(1'000'000'000'000));
        stopped = stop.has_value();

        if (stop == expected && quick.cpu.registers == slow.cpu.registers &&
            quick.cpu.counts == slow.cpu.counts && quick.cpu.indicators == slow.cpu.indicators &&
            same_storage(quick.cpu.storage, slow.cpu.storage))
            continue;
        FAIL(fmt::format(
            "seed {}, turn {}, {} instructions ending at {} with op {}; storage {}\n  fast  {}\n  cycle {}",
            seed, turn, instructions, slow.cpu.instruction().address,
            glyph(op_character(slow.cpu.instruction().op)),
            same_storage(quick.cpu.storage, slow.cpu.storage) ? "agrees" : "differs",
            state_of(quick.cpu, stop), state_of(slow.cpu, expected)));
    }
    CHECK(quick.paper.str() == slow.paper.str());
    CHECK(quick.tape->bytes() == slow.tape->bytes());
    return slow.cpu.counts.instructions;
}

}  // namespace

TEST_CASE("both engines leave the same machine, with vector instructions and without") {
    const std::uint64_t first = setting("ISPRA_SEED", 1401);
    const std::uint64_t programs = setting("ISPRA_PROGRAMS", 4000);
    const int kinds = static_cast<int>(fast::best_vectors()) + 1;
    std::uint64_t instructions = 0;
    for (std::uint64_t seed = first; seed < first + programs; ++seed)
        instructions += compare_engines(seed, static_cast<fast::Vectors>(seed % kinds));
    MESSAGE(instructions, " instructions compared");
    CHECK(instructions > 50 * programs);  // programs that stopped at once would prove little
}

}  // namespace ispra::simulator
