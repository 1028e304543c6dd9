// The commands that show the program, as written and as stored.

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr int lines_shown = 10;

/// The statement that the machine will come to next; null in the loader, or outside the source.
const SymbolMap::Line* current_line(const CommandContext& context) {
    if (!context.journal || context.journal->now().loading.in_progress) return nullptr;
    return context.source.line_at(context.journal->now().next(), context.journal->now().loading.overlay);
}

std::size_t place_of(const CommandContext& context, const SymbolMap::Line* line) {
    return line == nullptr ? 0 : line - context.source.symbols().lines.data();
}

/// A bare number is an address here as everywhere, unless it can only be a line.
std::size_t read_statement(const CommandContext& context, Arguments& arguments) {
    const auto location = arguments.location();
    if (!location) arguments.expected("a label, an address or :LINE");
    if (location->kind == Location::Kind::line) return context.names.statement_at(*location);
    const Address address = context.names.field_at(*location).address;
    const int overlay = context.journal ? context.journal->now().loading.overlay : 0;
    if (const SymbolMap::Line* line = context.source.line_at(address, overlay))
        return place_of(context, line);
    if (location->kind == Location::Kind::address) return context.names.statement_at(*location);
    throw CommandError(location->whole.column, fmt::format("no statement occupies position {}", address));
}

}  // namespace

void command::list(CommandContext& context, Arguments& arguments) {
    const auto& lines = context.source.symbols().lines;
    if (lines.empty())
        throw CommandError(0, "a deck has no source unless --symbols gives its map; try 'disassemble'");
    const auto around = [](std::size_t place) {
        return place - std::min<std::size_t>(place, lines_shown / 2 - 1);
    };
    const SymbolMap::Line* current = current_line(context);
    std::size_t first = context.list_from.value_or(around(place_of(context, current)));
    std::optional<std::size_t> last;
    if (!arguments.at_end()) {
        first = read_statement(context, arguments);
        if (arguments.mark(",")) last = read_statement(context, arguments);
        if (!last) first = around(first);
        arguments.finish();
    }
    const std::size_t end = std::min(last.value_or(first + lines_shown - 1) + 1, lines.size());
    if (first >= end) return context.say("No more lines.");
    for (const SymbolMap::Line& line : std::span(lines).subspan(first, end - first)) {
        const std::string number = fmt::format("{}{}", line.generated ? "+" : ":", line.number);
        context.say("{}", trim_right(fmt::format(
                              "{:<2} {:>5} {:>5}  {}", &line == current ? "=>" : "",
                              line.length > 0 ? context.architecture().address_text(line.first) : "", number,
                              printable(line.text))));
    }
    context.list_from = end;
}

void command::disassemble(CommandContext& context, Arguments& arguments) {
    const Address next = context.loaded().now().next();
    const StorageView storage = context.storage();
    const Field field =
        arguments.at_end() ? Field{.address = next} : context.names.read_last_field(arguments);
    const bool is_range = field.shape == Field::Shape::area;
    Address at = field.address;
    for (int count = 0; is_range ? field.declared_in(storage).holds(at) : count < lines_shown; ++count) {
        const auto cells = storage.instruction(at);
        if (cells.empty()) break;
        const int most_shown =
            2 * context.architecture().address_length() + 2;  // the longest usual instruction
        const std::string stored = to_text(cells, context.options.shown_charset);
        context.say(
            "{}",
            trim_right(fmt::format(
                "{:<2} {:>5}  {:<11} {:<{}} {}", at == next ? "=>" : "",
                context.architecture().position_text(at), context.source.name(at),
                fmt::format("\"{:.{}}\"{}", stored, most_shown, std::ssize(stored) > most_shown ? "..." : ""),
                most_shown + 6, context.architecture().instruction_text(storage, at, context.source))));
        at += static_cast<int>(cells.size());
    }
}

}  // namespace ispra::simulator::debugger
