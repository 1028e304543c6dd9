#pragma once

#include <ostream>
#include <sstream>
#include <string>

#include <doctest/doctest.h>

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

/// A machine that is given one instruction at a time. In all text, a backquote puts a word mark on what
/// follows.
class Room {
public:
    explicit Room(Model model = {}) : machine(std::move(model), Engine::cycle) {}

    Machine machine;
    Devices& devices = machine.devices;

    void put(int first, std::string_view text) {
        Address at(first);
        bool marked = false;
        for (const char typed : text) {
            if (typed != '`') machine.cpu.storage[at] = Cell(read_glyph(typed).value(), marked);
            marked = typed == '`';
            if (!marked) ++at;
        }
    }

    std::string get(int first, int length) const {
        std::string text;
        for (const Cell cell : machine.cpu.storage.from(Address(first)).first(length)) {
            if (cell.word_mark()) text += '`';
            text += glyph(cell.character());
        }
        return text;
    }

    /// The stop's name and particulars, or nothing if the machine went on.
    std::string attempt(const std::string& instruction) {
        put(workbench.value(), '`' + instruction + "`.");
        machine.cpu.registers.i = workbench;
        const auto stop = machine.step();
        return stop ? fmt::format("{}: {}", name(stop->cause), stop->detail) : "";
    }

    void run(const std::string& instruction) {
        INFO(instruction);
        REQUIRE(attempt(instruction).empty());
    }

    /// Tests each of these indicators, and gives those that were on.
    std::string on(std::string_view indicators) {
        std::string found;
        for (const char d : indicators) {
            run(std::string("B999") + d);
            if (i() == 999) found += d;
        }
        return found;
    }

    int i() const { return machine.cpu.registers.i.value(); }
    int b() const { return machine.cpu.registers.b.value(); }
    std::int64_t milliseconds() const { return devices.time().count() / 1000; }

private:
    static constexpr Address workbench{15000};
};

inline Model lacking(Feature feature) {
    Model model;
    model.features.remove(feature);
    return model;
}

}  // namespace ispra::simulator
