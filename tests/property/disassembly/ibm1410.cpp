// Assembling a 1410 program, disassembling its deck and assembling again gives the same storage.

#include <algorithm>
#include <random>

#include <doctest/doctest.h>

#include "assembler/assemble.hpp"
#include "common/ibm1410/mnemonics.hpp"
#include "common/ibm1410/object/object_deck.hpp"
#include "common/inspection/comparison.hpp"
#include "common/inspection/source_writer.hpp"

using namespace ispra;

namespace {

constexpr unsigned trials = 25;

class RandomPrograms {
public:
    explicit RandomPrograms(unsigned seed) : random_(seed) {}

    /// Instructions of every mnemonic and length, with constants, areas, gaps and overlays among them.
    std::string source() {
        constexpr int statements = 200;
        std::string text;
        for (int number = 0; number < statements; ++number) {
            if (below(70) == 0) text += line("", "XFR", "L0");
            if (below(30) == 0) text += line("", "ORG", std::to_string(1000 + 300 * number));
            const std::string label = number < labels ? fmt::format("L{}", number) : "";
            text += below(5) == 0 ? declaration(label) : instruction(label);
        }
        return text + line("", "END", "L0");
    }

    /// Fields that are instructions, or nearly so, or anything at all.
    ObjectProgram storage() {
        Overlay overlay{{}, Address(500)};
        for (Address at = overlay.entry; overlay.items.size() < 400; at += below(8) == 0 ? below(40) : 0) {
            const Field field{at, below(4) == 0 ? characters(1 + below(70)) : near_instruction(),
                              below(10) != 0};
            at = field.last() + 1;
            overlay.items.emplace_back(field);
        }
        return {ibm1410::largest_storage, {overlay}};
    }

private:
    static constexpr int labels = 40;

    int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
    const ibm1410::Mnemonic& mnemonic() { return ibm1410::mnemonics()[below(ibm1410::mnemonics().size())]; }

    static std::string line(std::string_view label, std::string_view operation, std::string_view operands) {
        return fmt::format("     {:10}{:5}{}\n", label, operation, operands);
    }

    Characters characters(int count) {
        Characters result(count);
        for (Character& each : result) each = character_of(below(character_count));
        return result;
    }

    std::string address() {
        const std::string base = below(2) == 0 ? fmt::format("L{}&{}", below(labels), below(20))
                                               : std::to_string(below(ibm1410::largest_storage));
        return below(4) == 0 ? fmt::format("{}&X{}", base, 1 + below(ibm1410::index_register_count)) : base;
    }

    std::string declaration(std::string_view label) {
        switch (below(5)) {
        case 0: return line(label, "DCW", '@' + to_text(characters(1 + below(30))) + '@');
        case 1: return line(label, "DC", std::to_string(below(1000)));
        case 2: return line(label, "DCW", fmt::format("L{}", below(labels)));
        case 3: return line(label, "DA", "2X9,G") + line("", "", "3,5");
        default: return line(label, "DS", std::to_string(1 + below(9)));
        }
    }

    std::string instruction(std::string_view label) {
        const ibm1410::Mnemonic& chosen = mnemonic();
        return line(label, chosen.name, operands(chosen));
    }

    std::string operands(const ibm1410::Mnemonic& chosen) {
        using Form = ibm1410::OperandForm;
        std::string d(1, "AB1.}"[below(5)]);
        switch (chosen.form) {
        case Form::addresses:
            if (below(6) == 0) return "";
            return chosen.op == ibm1410::Op::halt || below(4) == 0 ? address() : address() + ',' + address();
        case Form::addresses_and_d: return address() + ',' + address() + ',' + d;
        case Form::addresses_and_zone: return address() + ',' + address() + (below(2) == 0 ? ",AB" : "");
        case Form::address:
        case Form::area: return address();
        case Form::address_and_d: return address() + ',' + d;
        case Form::d_only: return d;
        case Form::pocket_and_area: return "0," + address();
        case Form::unit_and_area: return fmt::format("{},{}", 10 + below(20), address());
        case Form::unit: return std::to_string(10 + below(20));
        case Form::x_area_and_d: return "%F1," + address() + ',' + d;
        case Form::x_and_d: break;
        }
        return "%U1," + d;
    }

    Characters near_instruction() {
        const ibm1410::Mnemonic& chosen = mnemonic();
        const auto place = [&] {
            return ibm1410::IndexedAddress{Address(below(below(2) == 0 ? 5000 : 100'000)),
                                           below(2) * below(16)};
        };
        ibm1410::Instruction instruction{chosen.op, chosen.d.value_or(characters(1)[0]), chosen.x, 1, place(),
                                         place()};
        do {
            instruction.length = std::array{1, 2, 5, 6, 7, 10, 11, 12}.at(below(8));
        } while (!ibm1410::operation(chosen.op).suits_length(instruction.length));
        Characters result;
        for (const Cell cell : ibm1410::encode(instruction)) result.push_back(cell.character());
        if (below(3) == 0) result[below(result.size())] = characters(1)[0];
        return result;
    }

    std::mt19937 random_;
};

std::vector<Card> deck_of(const std::string& source) {
    assembler::Options options;
    options.machine = MachineType::ibm1410;
    options.charset = Charset::pierce_a;
    const assembler::Assembly assembly = assembler::assemble({"random.s", source}, options);
    for (const auto& diagnostic : assembly.diagnostics) {
        if (diagnostic.severity == assembler::Severity::error) FAIL(diagnostic.message);
    }
    return assembly.deck;
}

inspection::LoadedProgram program_on(const std::vector<Card>& cards) {
    return {.program = ibm1410::read_object_deck(cards).value().program, .machine = MachineType::ibm1410};
}

/// Gives the number of lines that are instructions.
std::ptrdiff_t check_comes_back(const std::vector<Card>& cards) {
    const inspection::LoadedProgram first = program_on(cards);
    const auto lines = source_of(first, Charset::pierce_a).lines;
    const std::string source = fmt::format("{}\n", fmt::join(lines, "\n"));
    CHECK(program_differences(first, program_on(deck_of(source)), Charset::pierce_a) == "");
    return std::ranges::count_if(lines, [](const std::string& line) {
        return ibm1410::find_mnemonic(line.substr(15, std::min(line.find(' ', 15), std::size_t{20}) - 15)) !=
               nullptr;
    });
}

}  // namespace

TEST_CASE("a source's storage comes back, and most of its instructions are shown as such") {
    for (unsigned seed = 0; seed < trials; ++seed) {
        CAPTURE(seed);
        CHECK(check_comes_back(deck_of(RandomPrograms(seed).source())) > 100);
    }
}

TEST_CASE("any storage comes back") {
    for (unsigned seed = 0; seed < trials; ++seed) {
        CAPTURE(seed);
        CHECK(check_comes_back(ibm1410::punch_object_deck(RandomPrograms(seed).storage()).cards) > 100);
    }
}
