#include <doctest/doctest.h>

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {
namespace {

Stop run_alone(const Model& model, std::string_view instruction) {
    Machine machine(model);
    Address at{400};
    for (const std::string_view field :
         {instruction, std::string_view(".000"), std::string_view("0000000A")}) {
        machine.cpu.storage[at] = Cell(blank, true);
        for (const Character character : to_characters(field)) {
            machine.cpu.storage[at] = machine.cpu.storage[at].with(character);
            ++at;
        }
    }
    machine.cpu.registers.i = Address(400);
    return machine.run(1);
}

}  // namespace

TEST_CASE("an instruction runs with its feature, and stops without it") {
    const std::initializer_list<std::pair<Feature, std::string_view>> needs = {
        {Feature::multiply_divide, "@407418"},
        {Feature::store_address, "H500"},
        {Feature::store_address, "Q500"},
        {Feature::modify_address, "#410418"},
        {Feature::bit_test, "W4005001"},
        {Feature::high_low_equal, "B400U"},
        {Feature::sense_switches, "B400B"},
        {Feature::column_binary, "4C"},
        {Feature::space_suppression, "2S"},
        {Feature::read_punch_release, "8"},
        {Feature::overlap, "K$"}};
    for (const auto& need : needs) {
        CAPTURE(need.second);
        Model model;
        CHECK(run_alone(model, need.second).cause == Cause::instruction_limit);
        model.features.remove(need.first);
        CHECK(run_alone(model, need.second).cause == Cause::missing_feature);
    }
}

TEST_CASE("without indexing, a tagged address is no address") {
    Model model;
    model.features.remove(Feature::indexing);
    CHECK(run_alone(model, ",5|0").cause == Cause::invalid_address);
}

TEST_CASE("each size of storage ends where it should") {
    for (const int size : storage_sizes) {
        const Model model{.storage_size = size};
        const auto mark_at = [&](int position) {
            return run_alone(model, ',' + to_text(encode_address(Address(position)))).cause;
        };
        CHECK(mark_at(size - 1) == Cause::instruction_limit);
        if (size < address_space) CHECK(mark_at(size) == Cause::beyond_storage);

        Machine machine(model);
        std::ranges::copy(std::array{Cell('/'_bcd, true), Cell(blank, true)},
                          machine.cpu.storage.at(Address(400)));
        machine.cpu.registers = {.i = Address(400), .b = Address(50)};
        machine.run(1);
        CHECK(machine.cpu.registers.b == Address(size - 1));  // how a loader learns the size
    }
}

}  // namespace ispra::simulator
