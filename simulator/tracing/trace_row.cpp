#include "simulator/tracing/trace_row.hpp"

#include <fmt/format.h>

namespace ispra::simulator {
namespace {

constexpr std::string_view trace_columns = "{:>7}  {:<11} {:<26} {:<20} {:>5} {:>6} {:>7} {:>12}";

}  // namespace

std::string trace_heading(MachineType machine) {
    return fmt::format(trace_columns, "address", "label", "instruction", "in decimal", "A", "B", "cycles",
                       fmt::format("{} ms", name(machine)));
}

std::string trace_text(const TraceRow& row) {
    return fmt::format(trace_columns, row.address, row.label, row.instruction, row.decimal_operands, row.a,
                       row.b, row.cycles, fmt::format("{:.4f}", row.elapsed.count()));
}

std::string decimal_operands(const std::string& with_labels, const std::string& without) {
    const std::size_t gap = without.find(' ');
    return gap == std::string::npos || without == with_labels ? "" : without.substr(gap + 1);
}

}  // namespace ispra::simulator
