// The fast engine against the definition. ISPRA_PROGRAMS sets how many random programs to try, and ISPRA_SEED
// which to start with.

#include <cstdlib>
#include <cstring>
#include <map>
#include <sstream>

#include <doctest/doctest.h>

#include "hot_loop.hpp"
#include "random_program.hpp"
#include "simulator/cetis/cetis.hpp"
#include "simulator/fast/fast_engine.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator {
namespace {

std::uint64_t setting(const char* name, std::uint64_t otherwise) {
    const char* text = std::getenv(name);
    return text == nullptr ? otherwise : std::stoull(text);
}

Model random_model(Dice& dice) {
    if (dice.one_in(6)) return cetis_model({.strict_addresses = dice.one_in(2)});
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

/// The same program on both engines, in turns of various lengths.
class Race {
public:
    Race(std::uint64_t seed, Dice& dice, const Model& model)
        : seed_(seed), dice_(dice), slow_(model), quick_(model), engine_(quick_.cpu, random_tuning()) {
        if (counts_by_address_) engine_.count_by_address();
    }

    /// Returns how many instructions ran.
    template <typename Program>
    std::int64_t run(Program& program, std::span<const int> lengths) {
        bool stopped = true;
        for (int turn = 0; turn < 60; ++turn) {
            // Random programs soon wreck their fields, so they get them back now and then.
            if (turn == 0 || dice_.one_in(stopped ? 2 : 10))
                slow_.cpu.storage = quick_.cpu.storage = program.storage();
            if (stopped) slow_.cpu.registers.i = quick_.cpu.registers.i = program.any_instruction();
            if (dice_.one_in(8))
                flip_switch(turn % 4 == 0 ? slow_.cpu.registers.i : program.any_instruction());
            if (dice_.one_in(12)) choose_traps(program.any_instruction());
            stopped = take_turn(dice_.pick(lengths));
        }
        CHECK(quick_.paper.str() == slow_.paper.str());
        CHECK(quick_.tape->bytes() == slow_.tape->bytes());
        if (counts_by_address_) compare_counts();
        return slow_.cpu.counts.instructions;
    }

private:
    FastTuning random_tuning() {
        return {.vectors = static_cast<fast::Vectors>(dice_.from(0, static_cast<int>(fast::best_vectors()))),
                .hot = dice_.pick(std::array{1, 1, 2, 12}),
                .longest_block = dice_.pick(std::array{1, 3, 8, 20, 64}),
                .hottest = dice_.pick(std::array{0, 1, 1, 3})};
    }

    void flip_switch(Address at) {
        if (!slow_.cpu.storage.holds(at)) return;
        slow_.cpu.storage[at] = quick_.cpu.storage[at] =
            Cell(*read_glyph(dice_.pick(std::string_view("NNBMAS,"))), true);
    }

    void choose_traps(Address instruction) {
        traps_ = {};
        const Address watched(dice_.from(80, 1200));
        if (dice_.one_in(4)) traps_.instructions = {instruction};
        if (dice_.one_in(3)) traps_.watched = {{watched, watched + dice_.from(0, 12)}};
        engine_.set_traps(traps_);
    }

    Cells watched_cells() const {
        if (traps_.watched.empty()) return {};
        const Positions watched = traps_.watched.front();
        return {slow_.cpu.storage.at(watched.first), slow_.cpu.storage.at(watched.last + 1)};
    }

    /// One that the fast engine has done, so it must not be at a trap.
    std::optional<Stop> step_slowly() {
        slow_.cpu.press_start();
        const Address at = slow_.cpu.registers.i;
        const Counts before = slow_.cpu.counts;
        const Cells watched = watched_cells();
        auto stop = slow_.cpu.step();
        if (std::ranges::count(traps_.instructions, at) != 0 ||
            (watched != watched_cells() && !works_device(slow_.cpu.instruction())))
            FAIL(fmt::format("seed {}: the fast engine passed a trap at {}", seed_, at));
        if (slow_.cpu.counts != before && slow_.cpu.storage.holds(at)) {
            counts_[at].instructions += slow_.cpu.counts.instructions - before.instructions;
            counts_[at].cycles += slow_.cpu.counts.cycles - before.cycles;
        }
        return stop;
    }

    /// Returns whether the machine stopped.
    bool take_turn(int instructions) {
        const auto stop = engine_.run(instructions, Cycles::max());
        if (engine_.is_trapped())
            instructions = static_cast<int>(quick_.cpu.counts.instructions - slow_.cpu.counts.instructions);
        std::optional<Stop> expected;
        slow_.cpu.press_start();
        for (int done = 0; done < instructions && !expected; ++done) expected = step_slowly();
        compare(stop, expected);
        if (!engine_.is_trapped()) return stop.has_value();
        quick_.cpu.step();  // as a debugger would
        return slow_.cpu.step().has_value();
    }

    void compare(const std::optional<Stop>& stop, const std::optional<Stop>& expected) const {
        const Processor& quick = quick_.cpu;
        const Processor& slow = slow_.cpu;
        const bool storage_agrees = same_storage(quick.storage, slow.storage);
        if (stop == expected && quick.registers == slow.registers && quick.counts == slow.counts &&
            quick.indicators == slow.indicators && storage_agrees)
            return;
        FAIL(fmt::format("seed {}, ending at {} with op {}; storage {}\n  fast  {}\n  cycle {}", seed_,
                         slow.instruction().address, glyph(op_character(slow.instruction().op)),
                         storage_agrees ? "agrees" : "differs", state_of(quick, stop),
                         state_of(slow, expected)));
    }

    void compare_counts() {
        std::map<Address, Counts> counted;
        for (const auto& [address, counts] : engine_.take_counts()) counted[address] = counts;
        if (counted != counts_) FAIL(fmt::format("seed {}: the counts by address differ", seed_));
    }

    std::uint64_t seed_;
    Dice& dice_;
    bool counts_by_address_ = dice_.one_in(2);
    Twin slow_;
    Twin quick_;
    FastEngine engine_;
    Traps traps_;
    std::map<Address, Counts> counts_;
};

/// Returns the average number of instructions that a program ran.
template <typename Program>
std::uint64_t race_programs(std::uint64_t usual_count, std::span<const int> turn_lengths) {
    const std::uint64_t first = setting("ISPRA_SEED", 1401);
    const std::uint64_t programs = setting("ISPRA_PROGRAMS", usual_count);
    std::uint64_t instructions = 0;
    for (std::uint64_t seed = first; seed < first + programs; ++seed) {
        Dice dice(seed);
        const Model model = random_model(dice);
        Program program(dice, model.storage_size);
        instructions += Race(seed, dice, model).run(program, turn_lengths);
    }
    MESSAGE(instructions, " instructions compared");
    return instructions / programs;
}

}  // namespace

// Programs that stopped at once would prove little, so each test also checks how far they got.

TEST_CASE("both engines leave the same machine after random instructions") {
    CHECK(race_programs<RandomProgram>(2000, std::array{1, 1, 2, 5, 30, 100}) > 50);
}

TEST_CASE("both engines leave the same machine after hot loops that change themselves") {
    CHECK(race_programs<HotLoop>(300, std::array{1, 7, 66, 70, 150, 700, 2500}) > 5000);
}

}  // namespace ispra::simulator
