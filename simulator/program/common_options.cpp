#include "simulator/program/common_options.hpp"

#include <algorithm>

#include <unistd.h>

#include "assembler/program/sources.hpp"
#include "common/program/signals.hpp"
#include "common/text/strings.hpp"
#include "simulator/run/units.hpp"

namespace ispra::program {
namespace {

using simulator::Protection;
using simulator::RunDescription;
using simulator::Stacker;
using simulator::Unit;

DebuggerInput debugger_input(const CommandLine& line, OpenFiles& files) {
    const bool at_terminal = line.has("debug") && ::isatty(STDIN_FILENO) != 0;
    if (at_terminal && !line.has("script")) return {nullptr, true};
    return {&files.input(line.value("script").value_or("-"), "the debugger's commands"), at_terminal};
}

std::optional<std::int64_t> chosen_starts(const CommandLine& line) {
    const auto text = line.value("continue");
    return text && to_upper(*text) == "ALL" ? RunDescription::every_halt : line.number("continue");
}

void describe_bank(RunDescription& run, const CommandLine& line, OpenFiles& files, const Bank& bank) {
    std::map<int, std::pair<std::string, Protection>> media;
    for (const CommandLine::Setting& setting : line.settings()) {
        const bool is_read_only = setting.option == bank.name;
        const bool is_scratch = setting.option == fmt::format("scratch-{}", bank.name);
        if (!is_read_only && !is_scratch && setting.option != fmt::format("write-{}", bank.name)) continue;
        const auto [unit, path] = unit_named(setting, bank, is_scratch ? "" : "a file");
        const int number = typed_number(unit);
        if (media.contains(number))
            throw UsageError(
                fmt::format("{} {} {} is given two {}", bank.name, bank.unit, number, bank.media));
        media[number] = {path, is_read_only ? Protection::read_only : Protection::writable};
    }
    for (const auto& [number, medium] : media)
        run.mounts.push_back(files.mount(unit_typed_as(bank.kind, number), medium.first, medium.second));
}

}  // namespace

void describe_dealings(Request& request, const CommandLine& line, OpenFiles& files) {
    request.preferences = {.quiet = line.has("quiet"),
                           .console = {line.value("console"), line.value("console-log")}};
    if (line.has("debug") || line.has("script")) request.debugger = debugger_input(line, files);
}

std::optional<simulator::Chain> chosen_chain(const CommandLine& line) {
    if (const auto chain = line.choice("chain", {"a", "h", "a48", "h48"})) {
        const Charset charset = *chain % 2 == 0 ? Charset::pierce_a : Charset::pierce_h;
        return *chain < 2 ? simulator::Chain(charset) : simulator::Chain::standard(charset);
    }
    if (line.has("output-charset")) return simulator::Chain(line.output_charset());
    return std::nullopt;
}

void describe_operation(RunDescription& run, const CommandLine& line) {
    run.load_key = static_cast<RunDescription::LoadKey>(line.choice("load", {"cards", "tape"}).value_or(0));
    run.starts = chosen_starts(line);
    for (const std::string& value : line.values("deposit"))
        run.deposits.push_back(deposit_named({"deposit", value}));
    run.instruction_limit = line.number("max-instructions").value_or(run.instruction_limit);
    run.input_charset = line.input_charset();
    run.outputs.charset = line.output_charset();
}

void describe_program(Request& request, const CommandLine& line, OpenFiles& files) {
    RunDescription& run = request.run;
    if (const auto value = line.value("restore")) run.restore = restore_named({"restore", *value}, files);
    if (!run.job && !run.restore && run.load_key == RunDescription::LoadKey::cards && line.operands().empty())
        throw UsageError("name a deck or a source to run, or use --load tape");
    if (const auto path = line.value("symbols")) {
        const simulator::Input map = files.text(*path, "the symbol map");
        run.symbols = read_symbol_map(*map.open(), map.name());
        if (request.debugger) request.debugger->symbols = map;
    }
}

simulator::HopperFile hopper_file(const std::string& path, const CommandLine& line, OpenFiles& files) {
    const auto claim_macro = [&files](const std::string& macro) { files.claim_input(macro, "a macro"); };
    simulator::HopperFile file = files.unknown(path);
    file.find_macro =
        macro_finder({.source = path, .folders = line.values("include"), .on_read = claim_macro});
    return file;
}

void prepare_for_debugger(RunDescription& run, const CommandLine& line, MachineType machine) {
    run.listeners.wants_start = [] { return true; };  // by the command to go on
    if (line.has("continue") && !run.job)
        tell(program_name(machine) + ": warning: the debugger stops at every halt in spite of --continue");
    // Memory cards can be looked at without being run.
    const bool has_loader = !run.hopper.empty() || run.load_key == RunDescription::LoadKey::tape;
    if (run.restore && !has_loader)
        run.restore->otherwise_start = run.symbols ? run.symbols->entry : Address();
}

void describe_media(RunDescription& run, const CommandLine& line, OpenFiles& files, MachineType machine) {
    if (const auto path = line.value("carriage-tape"))
        run.computer.carriage_tape = files.text(*path, "the carriage tape");
    describe_bank(run, line, files, tape_bank(machine));
    describe_bank(run, line, files, disk_bank(machine));
    describe_ramac(run, line, files, 1);
    if (const auto path = line.value("paper-tape")) run.paper_tape = files.text(*path, "the paper tape");
    run.scratch_medium = [](std::string name) { return FileMedium::scratch(std::move(name)); };
}

void describe_ramac(RunDescription& run, const CommandLine& line, OpenFiles& files, int channel) {
    const std::array options = {option_for("ramac", channel), option_for("write-ramac", channel),
                                option_for("scratch-ramac", channel)};
    const auto given =
        std::ranges::count_if(options, [&](const std::string& option) { return line.has(option); });
    const auto& [to_read, to_write, scratch] = options;
    if (given == 0) return;
    if (given > 1)
        throw UsageError(
            fmt::format("there is one 1405, so give one of --{}, --{} and --{}", to_read, to_write, scratch));
    const std::string path = line.value(to_read).value_or(line.value(to_write).value_or(""));
    if (path.empty() && !line.has(scratch)) throw UsageError("name a file for the 1405");
    run.mounts.push_back(files.mount({Unit::Kind::ramac, 0, channel}, path,
                                     line.has(to_read) ? Protection::read_only : Protection::writable));
}

PocketPaths pocket_paths(const CommandLine& line, int channel) {
    PocketPaths paths;
    if (const auto path = line.value(option_for("punch", channel))) paths[Stacker::normal_punch] = *path;
    const std::string option = option_for("stacker", channel);
    for (const std::string& value : line.values(option)) {
        const std::size_t equals = value.find('=');
        const auto stacker = stacker_named(to_upper(value.substr(0, equals)));
        if (!stacker || equals == std::string::npos || equals + 1 == value.size())
            throw UsageError(
                fmt::format("--{} takes NR, 1, 2, 8 or 4, then '=' and a file; not '{}'", option, value));
        if (!paths.emplace(*stacker, value.substr(equals + 1)).second)
            throw UsageError(fmt::format("pocket {} is given two files", value.substr(0, equals)));
    }
    return paths;
}

std::map<Stacker, simulator::CardOutput> open_pockets(const PocketPaths& paths, OpenFiles& files,
                                                      int channel) {
    std::map<Stacker, simulator::CardOutput> pockets;
    for (const auto& [stacker, path] : paths) {
        const std::string role = stacker == Stacker::normal_punch ? "the punched deck" : "a pocket";
        pockets[stacker] = files.card_output(path, channel == 1 ? role : role + " of channel 2");
    }
    return pockets;
}

void describe_outputs(Request& request, const CommandLine& line, OpenFiles& files) {
    signals::catch_interrupts(request.debugger ? signals::CtrlC::pauses : signals::CtrlC::ends);
    const auto named_by = [&](std::string_view option, std::string role) {
        const auto path = line.value(option);
        return path ? &files.output(*path, std::move(role)) : nullptr;
    };
    RunDescription::Outputs& outputs = request.run.outputs;
    const PocketPaths pockets = pocket_paths(line, 1);
    outputs.printer = &files.output(line.value("printer").value_or("-"), "the printout");
    outputs.pockets = open_pockets(pockets, files, 1);
    if (const auto path = line.value("punch-memory"))
        outputs.memory_cards = files.card_output(*path, "the memory cards to punch");
    if (line.has("dump")) outputs.dump = &files.output("-", "the dump");
    outputs.report = named_by("report", "the report");
    outputs.trace = named_by("trace", "the trace");
    outputs.cycle_trace = named_by("trace-cycles", "the trace of cycles");
    outputs.profile = named_by("profile", "the profile");
}

}  // namespace ispra::program
