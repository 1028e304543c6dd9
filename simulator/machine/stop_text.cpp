#include "simulator/machine/stop_text.hpp"

#include "common/characters/charset.hpp"
#include "common/text/errors.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

std::string stop_line(std::string_view heading, const std::string& text) {
    return text.empty() ? "" : fmt::format("\n  {:<13}{}", heading, text);
}

std::string source_lines(Address address, const SourceMap& source) {
    constexpr std::size_t most_overlays = 3;
    const auto lines = source.lines_at(address);
    std::string text;
    for (const SymbolMap::Line* line : std::span(lines).first(std::min(lines.size(), most_overlays)))
        text +=
            stop_line("source", Place{line->file, line->number}.text() + ": " + printable(trim(line->text)));
    return text;
}

std::string instruction_line(const StopAccount& account) {
    constexpr std::size_t most_shown = 20;
    const auto cells = account.instruction;
    if (cells.empty()) return {};
    const std::string characters = '"' + to_text(cells.first(std::min(cells.size(), most_shown))) +
                                   (cells.size() > most_shown ? "\"..." : "\"");
    return account.meaning.empty() ? stop_line("storage", characters)
                                   : stop_line("instruction", account.meaning + "    " + characters);
}

}  // namespace

std::string stop_text(const Stop& stop, const StopAccount& account, const SourceMap& source) {
    const std::string registers = fmt::format("I {}, A {}, B {}", source.number(account.i),
                                              source.number(account.a), source.number(account.b));
    const std::string where = " at " + source.describe(stop.instruction);
    const std::string likely = stop_line("likely", account.reason);
    if (stop.cause == Cause::halt) return fmt::format("halt{}; {}{}", where, registers, likely);

    const std::string_view state = outcome(stop.cause) == Outcome::waiting ? "waiting" : "stopped";
    std::string text = fmt::format("{}{}: {}", state, account.has_started ? where : "", stop.detail);
    if (account.has_started)
        text += source_lines(stop.instruction, source) + instruction_line(account) +
                stop_line("registers", registers);
    return text + stop_line("lights", account.lights) + likely;
}

}  // namespace ispra::simulator
