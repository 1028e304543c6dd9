#include "simulator/machine/dump.hpp"

#include <algorithm>
#include <ostream>

#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

constexpr int row_length = 100;

std::string registers_and_indicators(const Machine& machine, Charset charset) {
    const auto digits = [&](Address address) {
        return fmt::format("{:0>5}", register_text(address, charset));
    };
    const auto light = [](bool on) { return on ? "ON" : "OFF"; };
    const Registers& registers = machine.cpu.registers;
    const Indicators& indicators = machine.cpu.indicators;
    const TapeAdapter& tape = machine.adapters.tape();
    return fmt::format(
        "IREG {}  AREG {}  BREG {}  OFLO {}  TPCK {}  ENDRL {}  A=B {}  UNEQ {}  AHIGH {}  BHIGH {}",
        digits(registers.i), digits(registers.a), digits(registers.b), light(indicators.overflow),
        light(tape.error()), light(tape.end_of_file()), light(indicators.comparison == Comparison::equal),
        light(indicators.unequal()), light(indicators.comparison == Comparison::low),
        light(indicators.comparison == Comparison::high));
}

std::string ruler() {
    std::string text;
    for (int position = 0; position < row_length; position += 10)
        text += fmt::format("{:.<10}", fmt::format("{:02}", position));
    return text;
}

}  // namespace

void write_dump(std::ostream& out, const Machine& machine, Charset charset) {
    out << registers_and_indicators(machine, charset) << "\n\n";
    write_storage(out, machine.cpu.storage.cells(), charset);
}

void write_storage(std::ostream& out, std::span<const Cell> storage, Charset charset, BlankRows blank_rows) {
    out << "      " << ruler() << '\n';
    for (std::size_t first = 0; first < storage.size(); first += row_length) {
        const auto row = storage.subspan(first, std::min<std::size_t>(row_length, storage.size() - first));
        if (blank_rows == BlankRows::left_out && std::ranges::count(row, Cell()) == std::ssize(row)) continue;
        out << trim_right(fmt::format("{:05} {}", first, to_text(row, charset))) << '\n'
            << trim_right("      " + word_mark_text(row)) << '\n';
    }
}

}  // namespace ispra::simulator
