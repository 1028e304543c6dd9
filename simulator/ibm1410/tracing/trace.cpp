#include "simulator/ibm1410/tracing/trace.hpp"

#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/ibm1410/explaining/dump.hpp"

namespace ispra::ibm1410 {
namespace {

constexpr std::string_view access_columns = "{:<13}{:<13}{:<16}{}";

std::string_view name_of(Phase phase) {
    constexpr auto names = std::to_array<std::string_view>({"instruction", "index", "A", "B", "channel"});
    return names.at(static_cast<std::size_t>(phase));
}

/// A field is worked on a position at a time, and anything else all together.
bool continues(const Access& access, const Access& next) {
    return access.phase != Phase::a && access.phase != Phase::b && next.phase == access.phase &&
           next.address == access.address + 1;
}

/// A word separator stands before each character that has a word mark.
std::string marked_text(std::span<const Access> accesses, Cell Access::*which, Charset charset) {
    std::string text = "\"";
    for (const Access& access : accesses) {
        if ((access.*which).word_mark()) text += glyph(word_separator, charset);
        text += glyph((access.*which).character(), charset);
    }
    return text + '"';
}

std::string access_row(std::span<const Access> run, Charset charset) {
    const Access& first = run.front();
    const std::string last = run.size() > 1 ? '-' + address_text(run.back().address) : "";
    const std::string row =
        fmt::format(access_columns, name_of(first.phase), address_text(first.address) + last,
                    first.phase == Phase::transfer ? "" : marked_text(run, &Access::before, charset),
                    first.stored ? marked_text(run, &Access::after, charset) : "");
    return fmt::format("{}\n", trim_right(row));
}

}  // namespace

std::string access_table(const AccessLog& accesses, Charset charset) {
    std::string table = fmt::format(access_columns, "use", "address", "holds", "stored\n");
    for (auto first = accesses.begin(); first != accesses.end();) {
        auto end = first + 1;
        while (end != accesses.end() && continues(end[-1], *end)) ++end;
        table += access_row({first, end}, charset);
        first = end;
    }
    return table;
}

Trace::Trace(Machine& machine, std::ostream& out, const SourceMap& source) : out_(out), source_(source) {
    machine.add_observer(*this);
}

void Trace::before_instruction(const Machine& machine) {
    const Processor& cpu = machine.cpu;
    const Address address = cpu.registers.i;
    arrive_at(address, loading_);
    if (loading_.in_progress && !source_.symbols().lines.empty()) return;

    const auto cells = cpu.storage.from(address);
    const std::string text = ibm1410::instruction_text(cells, source_);
    row_ = {address_text(address), source_.name(address), text.empty() ? "?" : text,
            simulator::decimal_operands(text, ibm1410::instruction_text(cells))};
    counts_before_ = cpu.counts;
    channels_before_ = cpu.channels;
    prepare();
}

void Trace::after_instruction(const Machine& machine, const std::optional<Stop>& stop) {
    const Processor& cpu = machine.cpu;
    follow(cpu, loading_);
    if (auto row = std::exchange(row_, std::nullopt)) {
        if (cpu.was_interrupted()) *row = {row->address, row->label, "(interrupt)"};
        const Time worked =
            (cpu.counts.time - counts_before_.time) - (cpu.counts.waited - counts_before_.waited);
        row->a = address_text(cpu.registers.a);
        row->b = address_text(cpu.registers.b);
        row->cycles = fmt::format("{:.1f}", std::chrono::duration<double>(worked) / storage_cycle);
        row->elapsed = machine.elapsed();
        std::string status;
        for (std::size_t at = 0; at < cpu.channels.size(); ++at) {
            const bool was_used = cpu.channels[at].interlock && !channels_before_[at].interlock;
            if (was_used) status = status_text(cpu.channels[at].status);
        }
        out_ << entry(*row, status.empty() ? "" : "  " + status);
    }
    if (stop && stop->cause != Cause::halt) out_ << fmt::format("stopped: {}\n", printable(stop->detail));
}

std::string InstructionTrace::entry(const simulator::TraceRow& row, const std::string& status) {
    const bool is_first = !std::exchange(has_heading_, true);
    return fmt::format("{}{}{}\n", is_first ? simulator::trace_heading(MachineType::ibm1410) + '\n' : "",
                       trace_text(row), status);
}

std::string StorageTrace::entry(const simulator::TraceRow& row, const std::string& status) {
    cpu_.log_accesses(nullptr);
    const std::string label = row.label.empty() ? "" : " (" + row.label + ')';
    return fmt::format("{}{}  {}{}\n{}\n", row.address, label, row.instruction, status,
                       access_table(std::exchange(accesses_, {}), charset_));
}

}  // namespace ispra::ibm1410
