// The commands for breakpoints and watchpoints.

#include "common/text/strings.hpp"
#include "simulator/debugger/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

using BreakpointKind = Breakpoint::Kind;

constexpr std::size_t most_breakpoints = 1000;

std::string description(const Workbench& bench, const Breakpoint& breakpoint) {
    std::string text = breakpoint.title();
    if (breakpoint.kind != BreakpointKind::watch) {
        text += " at " + bench.source.describe(breakpoint.extent.first);
        if (const auto lines = bench.source.lines_at(breakpoint.extent.first); lines.size() == 1)
            text += fmt::format(", line {}", lines.front()->number);
    } else {
        text += breakpoint.word_marks_only ? " on the word marks of " : " on ";
        text += breakpoint.extent.title(breakpoint.name);
    }
    const std::string& condition = breakpoint.condition.text();
    return printable(condition.empty() ? text : text + ", if " + condition);
}

void add_breakpoint(Workbench& bench, Arguments& arguments, Breakpoint breakpoint) {
    if (arguments.keyword("if"))
        breakpoint.condition = Condition(arguments, bench.names, bench.surroundings.typed_charset);
    arguments.finish();
    if (bench.breakpoints.all().size() == most_breakpoints)
        throw CommandError(0, fmt::format("there can be at most {} breakpoints", most_breakpoints));
    bench.say("{}.", description(bench, bench.breakpoints.add(std::move(breakpoint))));
}

void break_before(Workbench& bench, Arguments& arguments, BreakpointKind kind) {
    Arguments ahead = arguments;
    const bool is_here = ahead.at_end() || bench.names.read_keyword(ahead, "if");
    const Field place =
        is_here ? Field{.address = bench.loaded().now().next()} : bench.names.read_field(arguments);
    add_breakpoint(bench, arguments, {kind, place.name, {place.address, place.address}});

    const auto lines = bench.source.lines_at(place.address);
    if (lines.size() != 1 ||
        (lines[0]->kind == SymbolMap::Kind::instruction && lines[0]->first == place.address))
        return;
    bench.say("The source has no instruction that starts there; 'watch' stops when a field changes.");
}

/// Those whose numbers are given, or all.
std::vector<int> read_numbers(Workbench& bench, Arguments& arguments) {
    std::vector<int> numbers;
    if (arguments.at_end()) {
        for (const Breakpoint& breakpoint : bench.breakpoints.all()) numbers.push_back(breakpoint.number);
    }
    while (!arguments.at_end()) {
        const int column = arguments.column();
        const auto number = arguments.count();
        if (!number) arguments.expected("the number of a breakpoint");
        const Breakpoint* breakpoint = bench.breakpoints.find(*number);
        if (breakpoint == nullptr)
            throw CommandError(column,
                               fmt::format("there is no breakpoint {}; 'info break' lists them", *number));
        numbers.push_back(breakpoint->number);
        arguments.mark(",");
    }
    return numbers;
}

}  // namespace

void command::set_breakpoint(Workbench& bench, Arguments& arguments) {
    break_before(bench, arguments, BreakpointKind::lasting);
}

void command::set_temporary_breakpoint(Workbench& bench, Arguments& arguments) {
    break_before(bench, arguments, BreakpointKind::temporary);
}

/// The positions are settled now, so that losing a word mark is a change like any other.
void command::watch(Workbench& bench, Arguments& arguments) {
    const bool word_marks_only = bench.names.read_keyword(arguments, "wordmark");
    const Field field = bench.names.read_field(arguments);
    Extent extent = field.declared_in(bench.cpu.storage);
    const bool has_no_word_marks_yet = !bench.journal || bench.journal->now().loading.in_progress;
    if (field.length == 0 && (word_marks_only || has_no_word_marks_yet))
        extent = {field.address, field.address};
    add_breakpoint(bench, arguments, {BreakpointKind::watch, field.name, extent, word_marks_only});
}

void command::remove(Workbench& bench, Arguments& arguments) {
    for (const int number : read_numbers(bench, arguments)) bench.breakpoints.remove(number);
}

void command::enable(Workbench& bench, Arguments& arguments) {
    for (const int number : read_numbers(bench, arguments)) bench.breakpoints.find(number)->enabled = true;
}

void command::disable(Workbench& bench, Arguments& arguments) {
    for (const int number : read_numbers(bench, arguments)) bench.breakpoints.find(number)->enabled = false;
}

void command::list_breakpoints(Workbench& bench, Arguments& arguments) {
    arguments.finish();
    if (bench.breakpoints.all().empty()) bench.say("No breakpoints or watchpoints.");
    for (const Breakpoint& breakpoint : bench.breakpoints.all()) {
        bench.say("{}; hit {}{}.", description(bench, breakpoint), counted(breakpoint.hits, "time"),
                  breakpoint.enabled ? "" : "; disabled");
    }
}

}  // namespace ispra::simulator::debugger
