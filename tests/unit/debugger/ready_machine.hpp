#pragma once

#include <sstream>

#include <doctest/doctest.h>

#include "assembler/assemble.hpp"
#include "simulator/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::simulator {

/// A machine with a program in its hopper, and numbered data cards behind it.
struct ReadyMachine {
    explicit ReadyMachine(const std::string& text, int data_cards = 0) {
        const assembler::Assembly assembly = assembler::assemble({"test.s", text});
        REQUIRE(assembly.succeeded());
        source = SourceMap(assembly.symbols);
        auto cards = std::make_unique<CardStack>(assembly.deck);
        for (int card = 1; card <= data_cards; ++card)
            cards->add({fmt::format("{:05}", card * 37), Charset::pierce_a, {"data", card}});
        machine.devices.reader.load(std::move(cards));
        machine.devices.printer.load_paper(&paper);
    }

    std::ostringstream paper;
    Machine machine;
    SourceMap source;
};

}  // namespace ispra::simulator
