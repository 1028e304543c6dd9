#pragma once

#include <string>
#include <string_view>

#include <doctest/doctest.h>

#include "common/characters/charset.hpp"
#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410 {

/// A processor of 10,000 positions with no devices. In its texts, ~ puts a word mark on the next character.
class Bench : public InputOutput {
public:
    static constexpr int start = 500, a_units = 709, b_units = 809;

    /// The program is followed by a halt. The two texts end at `a_units` and `b_units`.
    explicit Bench(std::string_view program, std::string_view a = "", std::string_view b = "")
        : b_length_(length_of(b)) {
        put(start, std::string(program) + "~.~.");
        put(a_units + 1 - length_of(a), a);
        put(b_units + 1 - b_length_, b);
        cpu.registers.i = Address(start);
    }

    void put(int first, std::string_view text) {
        Address at(first);
        bool marked = false;
        for (const char typed : text) {
            if (typed != '~')
                cpu.storage[std::exchange(at, at + 1)] = Cell(read_glyph(typed).value(), marked);
            marked = typed == '~';
        }
    }

    std::string text(int first, int count) const {
        std::string found;
        for (const Cell cell : cpu.storage.from(Address(first)).first(count))
            found.append(cell.word_mark() ? "~" : "") += glyph(cell.character());
        return found;
    }

    std::string b_field() const { return text(b_units + 1 - b_length_, b_length_); }

    /// As in "00708 00807".
    std::string a_and_b() const {
        return address_text(cpu.registers.a) + ' ' + address_text(cpu.registers.b);
    }

    Stop stop() { return cpu.run(cpu.counts.instructions + 1000).value(); }

    Bench& run() {
        const Stop found = stop();
        REQUIRE_MESSAGE((found.cause == Cause::halt), found.detail);
        return *this;
    }

    /// Carries out one instruction, and says how many microseconds it took.
    double step() {
        const Time before = cpu.counts.time;
        const auto found = cpu.step();
        REQUIRE((!found || found->cause == Cause::halt));
        return std::chrono::duration<double, std::micro>(cpu.counts.time - before).count();
    }

    int next() const { return cpu.registers.i.value(); }

    void perform(Processor& /*cpu*/, const Instruction& /*instruction*/, Route /*route*/) override {}
    bool test_indicator(Processor& /*cpu*/, Character /*d*/) override { return false; }

    Processor cpu{storage_sizes.front(), *this};

private:
    static int length_of(std::string_view text) {
        return static_cast<int>(std::ssize(text) - std::ranges::count(text, '~'));
    }

    int b_length_;
};

}  // namespace ispra::ibm1410
