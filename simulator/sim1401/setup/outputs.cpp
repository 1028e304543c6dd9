#include "simulator/sim1401/setup/outputs.hpp"

#include <map>
#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/sim1401/terminal/console_operator.hpp"

namespace ispra::program {
namespace {

using simulator::Stacker;

constexpr auto output_option_table = std::to_array<Option>({
    {"", "", "Output"},
    {"printer", "FILE", "the printout (default: standard output)"},
    {"chain", "a|h|a48|h48", "the print chain (default: all 64 characters, in the output encoding)"},
    {"carriage-tape", "FILE", "the carriage tape (default: 66 lines, with channel 1 at the top)"},
    {"punch", "FILE", "punched cards, unless their pocket has a file of its own"},
    {"stacker", "POCKET=FILE", "the cards in pocket NR (normal read), 1, 2 (or 8) or 4",
     Option::Use::repeated},
    {"console-log", "FILE", "what the 1407 types (default: standard output)"},
    {"dump", "", "end with the registers and all of storage, on standard output"},
    {"report", "FILE", "how the run ended, as JSON"},
    {"quiet,q", "", "say nothing about a run that ends in a halt"},
});

using PocketFiles = std::map<Stacker, std::ostream*>;

std::optional<Stacker> stacker_named(const std::string& name) {
    if (name == "NR" || name == "0") return Stacker::normal_read;
    if (name == "1") return Stacker::one;
    if (name == "2" || name == "8") return Stacker::two_eight;
    if (name == "4") return Stacker::four;
    if (name == "NP") return Stacker::normal_punch;
    return std::nullopt;
}

std::map<Stacker, std::string> pocket_paths(const CommandLine& line) {
    std::map<Stacker, std::string> paths;
    if (const auto path = line.value("punch")) paths[Stacker::normal_punch] = *path;
    for (const std::string& value : line.values("stacker")) {
        const std::size_t equals = value.find('=');
        const auto stacker = stacker_named(to_upper(value.substr(0, equals)));
        if (!stacker || equals == std::string::npos || equals + 1 == value.size())
            throw UsageError(
                fmt::format("--stacker takes NR, 1, 2, 8 or 4, then '=' and a file; not '{}'", value));
        if (!paths.emplace(*stacker, value.substr(equals + 1)).second)
            throw UsageError(fmt::format("pocket {} is given two files", value.substr(0, equals)));
    }
    return paths;
}

bool stack_in(const PocketFiles& pockets, Stacker stacker, std::string_view line) {
    const auto found = pockets.find(stacker);
    if (found != pockets.end()) *found->second << fmt::format("{}\n", line);
    return found != pockets.end();
}

}  // namespace

std::span<const Option> output_options() { return output_option_table; }

void fit_printer(Session& session) {
    simulator::Printer& printer = session.machine.devices.printer;
    const auto chain = session.line.choice("chain", {"a", "h", "a48", "h48"});
    Charset charset = session.line.output_charset();
    if (chain) charset = *chain % 2 == 0 ? Charset::pierce_a : Charset::pierce_h;
    printer.fit(chain.value_or(0) < 2 ? simulator::Chain(charset) : simulator::Chain::of_48(charset));

    if (const auto path = session.line.value("carriage-tape")) {
        InputFile& file = session.files.input(*path, "the carriage tape");
        printer.fit(std::make_unique<simulator::TapeCarriage>(
            simulator::CarriageTape::read(file.stream(), file.name())));
    }
}

Outputs open_outputs(Session& session) {
    const CommandLine& line = session.line;
    const auto paths = pocket_paths(line);
    Attendant::catch_interrupts();
    if (!line.has("quiet")) session.attendant.offer_progress();

    std::ostream& paper = session.files.output(line.value("printer").value_or("-"), "the printout");
    PocketFiles pockets;
    for (const auto& [stacker, path] : paths)
        pockets[stacker] =
            &session.files.output(path, stacker == Stacker::normal_punch ? "the punched deck" : "a pocket");
    connect_console(session);
    if (line.has("dump")) session.dump = &session.files.output("-", "the dump");
    if (const auto path = line.value("report")) session.report = &session.files.output(*path, "the report");

    const auto punch = [&session, pockets](std::string_view card) {
        if (!stack_in(pockets, Stacker::normal_punch, card)) ++session.cards_not_kept;
    };
    simulator::Devices& devices = session.machine.devices;
    devices.printer.load_paper(&paper);
    devices.punch.set_charset(line.output_charset());
    devices.reader.stackers().connect(
        [pockets](Stacker stacker, std::string_view card) { stack_in(pockets, stacker, card); });
    devices.punch.stackers().connect([pockets, punch](Stacker stacker, std::string_view card) {
        if (!stack_in(pockets, stacker, card)) punch(card);
    });
    return {&paper, punch};
}

}  // namespace ispra::program
