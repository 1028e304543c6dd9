// Any memory image, punched as a deck or written as a tape and then loaded by the simulator, comes back.

#include <algorithm>

#include <doctest/doctest.h>

#include "common/object/memory_image.hpp"
#include "common/object/object_deck.hpp"
#include "common/object/object_tape.hpp"
#include "random_images.hpp"
#include "simulator/machine/machine.hpp"

using namespace ispra;
using simulator::Machine;

namespace {

constexpr unsigned trials = 60;

ObjectProgram random_program(unsigned seed) {
    RandomImages images(seed);
    const int size = storage_sizes.at(images.below(storage_sizes.size()));
    MemoryImage image;
    images.scatter(image, {first_loadable, size - first_loadable.value()});
    return {size, {image.overlay(first_loadable + images.below(size - first_loadable.value()))}};
}

/// Fills storage with something for a loader that clears it to clear.
void soil(Machine& machine) { std::ranges::fill(machine.cpu.storage.cells(), Cell('X'_bcd, true)); }

/// Runs the loader until the end card has cleared the read area and branched, and compares storage.
void check_loads(Machine& machine, const ObjectProgram& program, Address end_instruction) {
    for (bool ended = false; !ended;) {
        const Address at = machine.cpu.registers.i;
        const std::span<const Cell> next = machine.cpu.storage.from(at);
        ended = at == end_instruction &&
                to_text(next.first(7)) == '/' + to_text(encode_address(program.overlays[0].entry)) + "080";
        if (const auto stop = machine.step()) FAIL("the loader stopped at ", at.value(), ": ", stop->detail);
    }
    CHECK(machine.cpu.registers.i == program.overlays[0].entry);
    const MemoryImage image(program);
    const auto loaded = machine.cpu.storage.from(first_loadable);
    const auto difference = std::ranges::mismatch(loaded, image.cells().subspan(first_loadable.value())).in1;
    CHECK(first_loadable.value() + (difference - loaded.begin()) == program.storage_size);
}

}  // namespace

TEST_CASE("every loader's deck gives the image back, when run and when read") {
    for (const Loader loader : {Loader::ibm, Loader::two_card, Loader::one_card, Loader::field_per_card}) {
        for (unsigned seed = 0; seed < trials; ++seed) {
            CAPTURE(name(loader));
            CAPTURE(seed);
            const ObjectProgram program = random_program(seed);
            const std::vector<Card> cards = punch_object_deck(program, loader).cards;
            Machine machine({.storage_size = program.storage_size});
            if (loader == Loader::ibm || loader == Loader::two_card) soil(machine);
            machine.devices.reader.load(std::make_unique<simulator::CardStack>(cards));
            REQUIRE_FALSE(machine.load_cards());
            check_loads(machine, program, Address(loader == Loader::field_per_card ? 1 : 40));

            const auto read = read_object_deck(cards);
            REQUIRE(read);
            CHECK(read->loader == loader);
            CHECK(MemoryImage(read->program) == MemoryImage(program));
        }
    }
}

TEST_CASE("the loadable tape gives the image back, when run and when read") {
    for (unsigned seed = 0; seed < trials; ++seed) {
        CAPTURE(seed);
        const ObjectProgram program = random_program(seed);
        const std::vector<Characters> records = object_tape_records(program);
        TapeImage tape(std::make_shared<MemoryMedium>());
        for (const Characters& record : records) tape.write(record, Parity::even);
        tape.rewind();
        Machine machine({.storage_size = program.storage_size});
        soil(machine);
        machine.devices.tape(1).mount(std::move(tape), simulator::Protection::read_only);
        REQUIRE_FALSE(machine.load_tape());
        check_loads(machine, program, Address(20));
        CHECK(MemoryImage(read_object_tape(records).value()) == MemoryImage(program));
    }
}
