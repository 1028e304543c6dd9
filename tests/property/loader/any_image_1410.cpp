// The same holds for the 1410's loader, from cards and from tape.

#include <algorithm>

#include <doctest/doctest.h>

#include "common/ibm1410/object/loader.hpp"
#include "common/ibm1410/object/object_deck.hpp"
#include "common/ibm1410/object/object_tape.hpp"
#include "random_images.hpp"
#include "simulator/ibm1410/machine/machine.hpp"

namespace ispra::ibm1410 {
namespace {

constexpr unsigned trials_of_1410 = 15;

struct Trial {
    MemoryImage image{address_space};
    ObjectProgram program;
    Machine machine;

    explicit Trial(unsigned seed) : machine(storage_sizes.at(seed % storage_sizes.size())) {
        const int size = storage_sizes.at(seed % storage_sizes.size());
        const Address above_loader = loader_extent.last() + 1;
        RandomImages images(seed);
        images.scatter(image, {Address(1), loader_extent.first.value() - 1});
        images.scatter(image, {above_loader, size - above_loader.value()});
        program = {size, {image.overlay(above_loader + images.below(size - above_loader.value()))}};
        std::ranges::fill(machine.cpu.storage.cells(),
                          Cell(group_mark, true));  // which the loader must clear
    }

    void check_loads() {
        while (machine.cpu.registers.i != program.overlays[0].entry) {
            if (const auto stop = machine.step()) FAIL("the loader stopped: ", stop->detail);
        }
        Cells loaded(machine.cpu.storage.cells().begin(), machine.cpu.storage.cells().end());
        std::fill_n(loaded.begin() + loader_extent.first.value(), loader_extent.length, Cell());
        CHECK(std::ranges::mismatch(loaded, image.cells()).in1 - loaded.begin() == program.storage_size);
    }

    void check_read_back(const ObjectProgram& read) const {
        MemoryImage again(address_space);
        again.load(read.overlays.at(0));
        CHECK(again == image);
        CHECK(read.storage_size == program.storage_size);
        CHECK(read.overlays[0].entry == program.overlays[0].entry);
    }
};

TEST_CASE("a 1410 deck gives the image back, when run and when read") {
    for (unsigned seed = 0; seed < trials_of_1410; ++seed) {
        CAPTURE(seed);
        Trial trial(seed);
        const std::vector<Card> cards = ibm1410::punch_object_deck(trial.program).cards;
        trial.machine.devices().reader.load(std::make_unique<simulator::CardStack>(cards));
        REQUIRE_FALSE(trial.machine.load_cards());
        trial.check_loads();
        trial.check_read_back(ibm1410::read_object_deck(cards).value().program);
    }
}

TEST_CASE("a 1410 tape gives the image back, when run and when read") {
    for (unsigned seed = trials_of_1410; seed < 2 * trials_of_1410; ++seed) {
        CAPTURE(seed);
        Trial trial(seed);
        const std::vector<Characters> records = ibm1410::object_tape_records(trial.program);
        TapeImage tape(std::make_shared<MemoryMedium>());
        for (const Characters& record : records) tape.write(record, Parity::odd);
        tape.rewind();
        trial.machine.devices().tape(0).mount(std::move(tape), simulator::Protection::read_only);
        REQUIRE_FALSE(trial.machine.load_tape());
        trial.check_loads();
        trial.check_read_back(ibm1410::read_object_tape(records).value());
    }
}

}  // namespace
}  // namespace ispra::ibm1410
