// The commands that show the program, as written and as stored.

#include <algorithm>

#include "common/machine/instruction.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/commands.hpp"
#include "simulator/machine/explanation.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr int lines_shown = 10;

/// The statement that the machine will come to next; null in the loader, or outside the source.
const SymbolMap::Line* current_line(const Workbench& bench) {
    if (!bench.journal || bench.journal->now().loading.in_progress) return nullptr;
    return bench.source.line_at(bench.journal->now().next(), bench.journal->now().loading.overlay);
}

std::size_t place_of(const Workbench& bench, const SymbolMap::Line* line) {
    return line == nullptr ? 0 : line - bench.source.symbols().lines.data();
}

/// A bare number is an address here as everywhere, unless it can only be a line.
std::size_t read_statement(const Workbench& bench, Arguments& arguments) {
    const auto location = arguments.location();
    if (!location) arguments.expected("a label, an address or :LINE");
    if (location->kind == Location::Kind::line) return bench.names.statement_at(*location);
    const Address address = bench.names.field_at(*location).address;
    const int overlay = bench.journal ? bench.journal->now().loading.overlay : 0;
    if (const SymbolMap::Line* line = bench.source.line_at(address, overlay)) return place_of(bench, line);
    if (location->kind == Location::Kind::address) return bench.names.statement_at(*location);
    throw CommandError(location->whole.column, fmt::format("no statement occupies position {}", address));
}

}  // namespace

void command::list(Workbench& bench, Arguments& arguments) {
    const auto& lines = bench.source.symbols().lines;
    if (lines.empty())
        throw CommandError(0, "a deck has no source unless --symbols gives its map; try 'disassemble'");
    const auto around = [](std::size_t place) {
        return place - std::min<std::size_t>(place, lines_shown / 2 - 1);
    };
    const SymbolMap::Line* current = current_line(bench);
    std::size_t first = bench.list_from.value_or(around(place_of(bench, current)));
    std::optional<std::size_t> last;
    if (!arguments.at_end()) {
        first = read_statement(bench, arguments);
        if (arguments.mark(",")) last = read_statement(bench, arguments);
        if (!last) first = around(first);
        arguments.finish();
    }
    const std::size_t end = std::min(last.value_or(first + lines_shown - 1) + 1, lines.size());
    if (first >= end) return bench.say("No more lines.");
    for (const SymbolMap::Line& line : std::span(lines).subspan(first, end - first)) {
        const std::string number = fmt::format("{}{}", line.generated ? "+" : ":", line.number);
        bench.say("{}", trim_right(fmt::format("{:<2} {:>5} {:>5}  {}", &line == current ? "=>" : "",
                                               line.length > 0 ? register_text(line.first) : "", number,
                                               printable(line.text))));
    }
    bench.list_from = end;
}

void command::disassemble(Workbench& bench, Arguments& arguments) {
    const Address next = bench.loaded().now().next();
    const Storage& storage = bench.cpu.storage;
    const Field field = arguments.at_end() ? Field{.address = next} : bench.names.read_last_field(arguments);
    const bool is_range = field.shape == Field::Shape::area;
    Address at = field.address;
    for (int count = 0; is_range ? field.declared_in(storage).holds(at) : count < lines_shown; ++count) {
        const auto cells = instruction_at(storage.from(at));
        if (cells.empty()) break;
        const std::string stored = to_text(cells, bench.surroundings.shown_charset);
        bench.say("{}",
                  trim_right(fmt::format("{:<2} {:>5}  {:<11} {:<14} {}", at == next ? "=>" : "", at,
                                         bench.source.name(at),
                                         fmt::format("\"{:.8}\"{}", stored, stored.size() > 8 ? "..." : ""),
                                         instruction_text(storage, at, bench.source))));
        at += static_cast<int>(cells.size());
    }
}

}  // namespace ispra::simulator::debugger
