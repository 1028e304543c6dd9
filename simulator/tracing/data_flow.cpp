#include "simulator/tracing/data_flow.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/tracing/cycle_story.hpp"

namespace ispra::simulator {
namespace {

constexpr std::string_view data_flow_columns = "{:<8}{:>6}{:>7}{:>7}{:>7}  {:<4}{:<12}{:<12}{}";

/// IBM writes a blank as a small b.
char visible_glyph(Character character, Charset charset) {
    return character == blank ? 'b' : glyph(character, charset);
}

/// The character, then its eight lights: check bit, zones, digit bits and word mark.
std::string register_lights(Cell cell, Charset charset) {
    std::string lights = "CBA8421M";
    if (!cell.check_bit()) lights.front() = '.';
    for (unsigned bit = 0; bit < 6; ++bit) {
        if ((cell.bits() >> bit & 1U) == 0) lights[6 - bit] = '.';
    }
    if (!cell.word_mark()) lights.back() = '.';
    return fmt::format("{} {}", visible_glyph(cell.character(), charset), lights);
}

std::string cycle_row(std::string_view name, const StorageCycle& cycle, Charset charset) {
    const Registers& registers = cycle.registers;
    return fmt::format(data_flow_columns, name, cycle.star, register_text(registers.i, charset),
                       register_text(registers.a, charset), register_text(registers.b, charset),
                       visible_glyph(cycle.op, charset), register_lights(registers.a_register, charset),
                       register_lights(cycle.b_register, charset),
                       cycle.stored == cycle.b_register ? "" : register_lights(cycle.stored, charset));
}

bool continues_transfer(const StorageCycle& cycle, const StorageCycle& next) {
    return next.phase == Phase::transfer && next.star == cycle.star + 1;
}

}  // namespace

std::string data_flow_table(const CycleLog& cycles, Charset charset) {
    std::string table =
        fmt::format(data_flow_columns, "cycle", "STAR", "I", "A", "B", "Op", "A-reg", "B-reg", "stored\n");
    for (auto cycle = cycles.begin(); cycle != cycles.end(); ++cycle) {
        if (cycle->phase == Phase::internal) {
            table += "internal  " + counted(cycle->time.count(), "cycle");
        } else if (cycle->phase == Phase::transfer) {
            const Address first = cycle->star;
            while (cycle + 1 != cycles.end() && continues_transfer(cycle[0], cycle[1])) ++cycle;
            table += fmt::format("device    fills {}", first);
            if (cycle->star != first) table += fmt::format("-{}", cycle->star);
        } else {
            table += trim_right(cycle_row(cycle_name(cycles, cycle - cycles.begin()), *cycle, charset));
        }
        table += '\n';
    }
    return table;
}

}  // namespace ispra::simulator
