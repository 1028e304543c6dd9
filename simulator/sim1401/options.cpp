// The one file that knows sim1401's options: it turns them into a run's description, and advice into them.

#include "simulator/sim1401/options.hpp"

#include <algorithm>

#include <unistd.h>

#include "assembler/program/sources.hpp"
#include "common/program/command_line.hpp"
#include "common/program/signals.hpp"
#include "common/text/strings.hpp"
#include "simulator/run/sorting.hpp"
#include "simulator/sim1401/option_values.hpp"

namespace ispra::program {
namespace {

using simulator::Advice;
using simulator::HopperFile;
using simulator::Protection;
using simulator::RunDescription;
using simulator::Stacker;
using simulator::Unit;

constexpr std::string_view sim1401_usage = R"(Usage: sim1401 [options] FILE...
       sim1401 [options] SIMH-FILE [ARGUMENT...]

Runs programs on a simulated IBM 1401. The first file is the program: a source, which is
assembled, or a deck, a tape, a Euratom job or a SimH command file. The cards of the other
files go behind it in the card reader. `-` is standard input or output.)";

constexpr std::string_view sim1401_examples = R"(Examples:
  sim1401 hello.s                          assemble, load and run
  sim1401 payroll.cd hours.cd              a deck, then its data
  sim1401 update.s --tape 1=old.tap --write-tape 2=new.tap
  sim1401 system.tap                       start from tape
  sim1401 --job first.job --punch out.cd   a Euratom job
  sim1401 --restore saved.cd@400           go on from memory cards
  sim1401 --debug payroll.s hours.cd       under the debugger
  sim1401 --check payroll.s hours.cd       look for mistakes as it runs

Exit status: 0 programmed halt; 1 errors in a source, an error stop, or findings of --check;
2 wrong command line, or a file that cannot be read or written; 3 the machine waits for cards
or a unit; 4 instruction limit reached, or interrupted.)";

constexpr auto sim1401_options = std::to_array<Option>({
    {"", "", "Decks and sources"},
    charset_option,
    output_charset_option,
    {"include,I", "DIR", "look for macros here, after the source's own folder", Option::Use::repeated},
    {"symbols", "FILE", "the deck's symbol map, so that messages can name labels and lines"},
    {"", "", "Output"},
    {"printer", "FILE", "the printout (default: standard output)"},
    {"chain", "a|h|a48|h48", "the print chain (default: all 64 characters, in the output encoding)"},
    {"carriage-tape", "FILE", "the carriage tape (default: 66 lines, with channel 1 at the top)"},
    {"punch", "FILE", "punched cards, unless their pocket has a file of its own; .cbn gives card images"},
    {"stacker", "POCKET=FILE", "the cards in pocket NR (normal read), 1, 2 (or 8) or 4",
     Option::Use::repeated},
    {"punch-memory", "FILE", "all of storage as memory cards, however the run ends"},
    {"console-log", "FILE", "what the 1407 types (default: standard output)"},
    {"dump", "", "end with the registers and all of storage, on standard output"},
    {"report", "FILE", "how the run ended, as JSON"},
    {"quiet,q", "", "say nothing about a run that ends in a halt"},
    {"", "", "Tapes"},
    {"tape", "N=FILE", "mount a tape on unit N, 1 to 6, read-only", Option::Use::repeated},
    {"write-tape", "N=FILE", "mount one that can be written; created if missing", Option::Use::repeated},
    {"scratch-tape", "N", "mount a blank tape that is not kept", Option::Use::repeated},
    {"reel", "N=FEET", "put the end-of-reel marker this far along (default: no end)", Option::Use::repeated},
    {"", "", "Disks"},
    {"disk", "N=FILE", "mount a pack on 1311 drive N, 0 to 4, read-only", Option::Use::repeated},
    {"write-disk", "N=FILE", "mount one that can be written; created if missing", Option::Use::repeated},
    {"scratch-disk", "N", "mount a blank pack that is not kept", Option::Use::repeated},
    {"ramac", "FILE", "the disks of the 1405, read-only"},
    {"write-ramac", "FILE", "the same, to be written; created if missing"},
    {"scratch-ramac", "", "blank ones that are not kept"},
    {"", "", "Other input"},
    {"console", "FILE", "the lines typed at the 1407 (default: standard input)"},
    {"paper-tape", "FILE", "the tape in the 1011, as text with a line for each record"},
    {"punch-feed", "FILE", "cards in the punch feed, to be read there and punched"},
    {"", "", "The processor"},
    {"memory", "N", "1400, 2000, 4000, 8000, 12000 or 16000 positions (default 16000)"},
    {"sense", "LETTERS", "the sense switches that are on, of A to G (default A)"},
    {"io-check-stop", "", "stop at a card that is not valid BCD"},
    {"no-feature", "NAME", "take out a feature: expanded-edit, multiply-divide, indexing, ...",
     Option::Use::repeated},
    {"feature", "NAME", "put one in: with inverted-edit, comma and full stop change roles",
     Option::Use::repeated},
    {"model", "1401|cetis", "cetis has the limits of EUR 2637, and is the default for a job"},
    {"seed", "N", "for what the cetis model's storage holds at first"},
    {"engine", "fast|cycle", "the results are the same (default fast)"},
    {"", "", "Euratom jobs"},
    {"job", "FILE", "run a job: a control card, then the cards"},
    {"control", "CHARS", "the same, with this control card and the files named as its cards"},
    {"", "", "Running"},
    {"load", "cards|tape", "press LOAD on the reader (the default), or TAPE LOAD for unit 1"},
    {"continue", "N", "press START at the first N halts; with `all`, until one repeats with nothing done"},
    {"deposit", "ADDRESS=TEXT", "put text into storage after loading; ADDRESS may be a label",
     Option::Use::repeated},
    {"restore", "FILE[@ADDRESS]", "fill storage from memory cards, and start at ADDRESS or else press LOAD"},
    {"max-instructions", "N", "stop after N instructions"},
    {"", "", "Debugging"},
    {"debug", "", "take commands from the terminal or standard input; 'help' lists them"},
    {"script", "FILE", "take them from this file first"},
    {"check", "", "find missing word marks, lost carries and other silent mistakes"},
    {"no-check", "NAME", "leave out one kind: lost-carry, field-overrun, uninitialized, ...",
     Option::Use::repeated},
    {"", "", "Traces and time"},
    {"trace", "FILE", "each instruction, with labels and decimal addresses"},
    {"trace-cycles", "FILE", "each storage cycle, as IBM's Data Flow manual shows them"},
    {"profile", "FILE", "the listing, with counts and 1401 time for each line"},
});

// The values of options.

constexpr Bank tape_bank{Unit::Kind::tape, "tape", "unit", "tapes", 1, simulator::tape_unit_count};
constexpr Bank disk_bank{Unit::Kind::disk, "disk", "drive", "packs", 0, simulator::disk_drive_count - 1};

simulator::Switches chosen_switches(const CommandLine& line) {
    simulator::Switches switches;
    switches.set_io_check_stop(line.has("io-check-stop"));
    if (const auto letters = line.value("sense")) turn_sense_switches(switches, {"sense", *letters});
    return switches;
}

std::optional<std::int64_t> chosen_starts(const CommandLine& line) {
    const auto text = line.value("continue");
    return text && to_upper(*text) == "ALL" ? RunDescription::every_halt : line.number("continue");
}

// Options that do not go together.

void prepare_for_debugger(RunDescription& run, const CommandLine& line) {
    if (line.has("check"))
        throw UsageError(
            "--check does not work under the debugger; run with it first, and then set a breakpoint at the "
            "line that it names");
    if (line.has("trace-cycles"))
        throw UsageError("in the debugger, the 'cycle' command takes the place of --trace-cycles");
    run.listeners.wants_start = [] { return true; };  // by the command to go on
    if (line.has("continue") && !run.job)
        tell("sim1401: warning: the debugger stops at every halt in spite of --continue");
    // Memory cards can be looked at without being run.
    const bool has_loader = !run.hopper.empty() || run.load_key == RunDescription::LoadKey::tape;
    if (run.restore && !has_loader)
        run.restore->otherwise_start = run.symbols ? run.symbols->entry : Address();
}

void refuse_what_a_simh_file_sets(const CommandLine& line) {
    for (const std::string_view option :
         {"debug", "script", "check", "load", "continue", "deposit", "tape", "write-tape", "scratch-tape",
          "disk", "write-disk", "scratch-disk"}) {
        if (line.has(option))
            throw UsageError(
                fmt::format("a SimH command file works the machine itself, and takes no --{}", option));
    }
    if (line.choice("model", {"1401", "cetis"}) == 1)
        throw UsageError("a SimH command file takes no --model cetis");
}

void refuse_what_the_control_card_sets(const CommandLine& line) {
    if (line.has("job") && line.has("control")) throw UsageError("give --job or --control, but not both");
    for (const auto& [option, instead] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
             {"sense", "the letters A to G"}, {"load", "T"}, {"io-check-stop", "&"}}) {
        if (line.has(option))
            throw UsageError(fmt::format("a job takes no --{}; put {} on its control card", option, instead));
    }
    if (line.has("stacker"))
        throw UsageError("a job takes no --stacker; give --punch, and deal that deck with deck1401 sort");
}

// The description, part by part.

void describe_computer(RunDescription::Computer& computer, const CommandLine& line) {
    if (const auto model = line.choice("model", {"1401", "cetis"}))
        computer.model = static_cast<RunDescription::ModelName>(*model);
    if (const auto size = line.value("memory")) computer.storage_size = storage_size_named({"memory", *size});
    computer.seed = static_cast<std::uint32_t>(line.number("seed").value_or(computer.seed));
    computer.engine = static_cast<simulator::Engine>(line.choice("engine", {"fast", "cycle"}).value_or(0));
    if (const auto chain = line.choice("chain", {"a", "h", "a48", "h48"})) {
        const Charset charset = *chain % 2 == 0 ? Charset::pierce_a : Charset::pierce_h;
        computer.chain = *chain < 2 ? simulator::Chain(charset) : simulator::Chain::standard(charset);
    } else if (line.has("output-charset")) {
        computer.chain = simulator::Chain(line.output_charset());
    }
    for (const CommandLine::Setting& setting : line.settings()) {
        if (setting.option == "feature" || setting.option == "no-feature")
            computer.features[feature_in(setting)] = setting.option == "feature";
        if (setting.option == "reel") {
            const auto [unit, feet] = reel_named(setting, tape_bank);
            computer.reel_feet[unit] = feet;
        }
    }
}

void describe_operation(RunDescription& run, const CommandLine& line) {
    run.switches = chosen_switches(line);
    run.load_key = static_cast<RunDescription::LoadKey>(line.choice("load", {"cards", "tape"}).value_or(0));
    run.starts = chosen_starts(line);
    for (const std::string& value : line.values("deposit"))
        run.deposits.push_back(deposit_named({"deposit", value}));
    run.instruction_limit = line.number("max-instructions").value_or(run.instruction_limit);
    run.input_charset = line.input_charset();
    run.outputs.charset = line.output_charset();
}

void describe_checking(RunDescription& run, const CommandLine& line) {
    if (line.has("no-check") && !line.has("check")) throw UsageError("--no-check needs --check");
    if (!line.has("check")) return;
    if (line.has("trace-cycles")) throw UsageError("give --check or --trace-cycles, but not both");
    simulator::Checks turned_off;
    for (const std::string& value : line.values("no-check")) turned_off.insert(check_in({"no-check", value}));
    run.checking = RunDescription::Checking{turned_off};
}

void describe_cards(Request& request, const CommandLine& line, OpenFiles& files) {
    RunDescription& run = request.run;
    if (const auto path = line.value("job")) run.job = {.file = files.text(*path, "a deck")};
    if (const auto card = line.value("control"))
        run.job = {.control_card = *card, .control_card_name = "--control"};
    if (const auto value = line.value("restore")) run.restore = restore_named({"restore", *value}, files);
    if (!run.job && !run.restore && run.load_key == RunDescription::LoadKey::cards && line.operands().empty())
        throw UsageError("name a deck or a source to run, or use --load tape");
    if (const auto path = line.value("symbols")) {
        const simulator::Input map = files.text(*path, "the symbol map");
        run.symbols = read_symbol_map(*map.open(), map.name());
        if (request.debugger) request.debugger->symbols = map;
    }
    const auto claim_macro = [&files](const std::string& path) { files.claim_input(path, "a macro"); };
    for (const std::string& path : line.operands()) {
        run.hopper.push_back(files.unknown(path));
        run.hopper.back().find_macro =
            macro_finder({.source = path, .folders = line.values("include"), .on_read = claim_macro});
        if (&path == &line.operands().front() && recognise_leading_file(run) == FileKind::simh_commands) {
            request.simh = SimhFile{std::exchange(run.hopper, {}).front().text, line.operands()};
            return refuse_what_a_simh_file_sets(line);
        }
    }
}

void describe_bank(RunDescription& run, const CommandLine& line, OpenFiles& files, const Bank& bank) {
    std::map<int, std::pair<std::string, Protection>> media;
    for (const CommandLine::Setting& setting : line.settings()) {
        const bool is_read_only = setting.option == bank.name;
        const bool is_scratch = setting.option == fmt::format("scratch-{}", bank.name);
        if (!is_read_only && !is_scratch && setting.option != fmt::format("write-{}", bank.name)) continue;
        const int unit = unit_named(setting, bank, is_scratch ? "" : "a file");
        if (media.contains(unit))
            throw UsageError(fmt::format("{} {} {} is given two {}", bank.name, bank.unit, unit, bank.media));
        media[unit] = {is_scratch ? "" : setting.value.substr(2),
                       is_read_only ? Protection::read_only : Protection::writable};
    }
    for (const auto& [unit, medium] : media)
        run.mounts.push_back(files.mount({bank.kind, unit}, medium.first, medium.second));
}

void describe_ramac(RunDescription& run, const CommandLine& line, OpenFiles& files) {
    const auto given = std::ranges::count_if(std::array{"ramac", "write-ramac", "scratch-ramac"},
                                             [&](std::string_view option) { return line.has(option); });
    if (given == 0) return;
    if (given > 1)
        throw UsageError("there is one 1405, so give one of --ramac, --write-ramac and --scratch-ramac");
    const std::string path = line.value("ramac").value_or(line.value("write-ramac").value_or(""));
    if (path.empty() && !line.has("scratch-ramac")) throw UsageError("name a file for the 1405");
    run.mounts.push_back(files.mount({Unit::Kind::ramac}, path,
                                     line.has("ramac") ? Protection::read_only : Protection::writable));
}

void describe_media(RunDescription& run, const CommandLine& line, OpenFiles& files) {
    if (const auto path = line.value("carriage-tape"))
        run.computer.carriage_tape = files.text(*path, "the carriage tape");
    describe_bank(run, line, files, tape_bank);
    describe_bank(run, line, files, disk_bank);
    describe_ramac(run, line, files);
    if (const auto path = line.value("paper-tape")) run.paper_tape = files.text(*path, "the paper tape");
    if (const auto path = line.value("punch-feed")) run.punch_feed = files.text(*path, "a deck");
    run.scratch_medium = [](std::string name) { return FileMedium::scratch(std::move(name)); };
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

void describe_outputs(RunDescription::Outputs& outputs, const CommandLine& line, OpenFiles& files) {
    const auto named_by = [&](std::string_view option, std::string role) {
        const auto path = line.value(option);
        return path ? &files.output(*path, std::move(role)) : nullptr;
    };
    const auto pockets = pocket_paths(line);
    outputs.printer = &files.output(line.value("printer").value_or("-"), "the printout");
    for (const auto& [stacker, path] : pockets)
        outputs.pockets[stacker] =
            files.card_output(path, stacker == Stacker::normal_punch ? "the punched deck" : "a pocket");
    if (const auto path = line.value("punch-memory"))
        outputs.memory_cards = files.card_output(*path, "the memory cards to punch");
    if (line.has("dump")) outputs.dump = &files.output("-", "the dump");
    outputs.report = named_by("report", "the report");
    outputs.trace = named_by("trace", "the trace");
    outputs.cycle_trace = named_by("trace-cycles", "the trace of cycles");
    outputs.profile = named_by("profile", "the profile");
}

DebuggerInput debugger_input(const CommandLine& line, OpenFiles& files) {
    const bool at_terminal = line.has("debug") && ::isatty(STDIN_FILENO) != 0;
    if (at_terminal && !line.has("script")) return {nullptr, true};
    return {&files.input(line.value("script").value_or("-"), "the debugger's commands"), at_terminal};
}

// Advice.

std::string words_for_choice_of_unit(Unit unit, const std::string& file) {
    if (unit.kind == Unit::Kind::ramac)
        return fmt::format("--write-ramac {} lets it be written", as_typed(file));
    return fmt::format("--{0} N={1} chooses the unit, and --write-{0} lets it be written",
                       unit.kind == Unit::Kind::tape ? "tape" : "disk", as_typed(file));
}

/// A form of 66 lines, on which channel 12 marks line 60 and channel 9 line 57.
std::string words_for_punching(std::int64_t channel) {
    const int line = channel == 12 ? 60 : 57;
    return fmt::format(
        R"(make a tape with printf '1,0\n({})\n{}\n({})\n' > form.cct, and give --carriage-tape form.cct)",
        line - 2, channel, 66 - line);
}

std::string words_for_model_1401(Advice::Limit limit) {
    switch (limit) {
    case Advice::Limit::rule: break;
    case Advice::Limit::feature: return "--model 1401 has it";
    case Advice::Limit::address: return "--model 1401 has 16,000 positions";
    case Advice::Limit::storage_size: return "--memory needs --model 1401";
    case Advice::Limit::ctl_card: return "use --model 1401, or CTL 4411";
    case Advice::Limit::carriage_tape: return "--carriage-tape needs --model 1401";
    }
    return "--model 1401 lifts the limits";
}

std::string words_for_mounting(Unit unit, const Preferences& preferences) {
    switch (unit.kind) {
    case Unit::Kind::ramac: return "--ramac FILE to read, --write-ramac FILE to write, or --scratch-ramac";
    case Unit::Kind::console: return preferences.console.keys ? "" : "--console FILE, with the lines to type";
    case Unit::Kind::paper_tape: return "--paper-tape FILE";
    case Unit::Kind::punch: return "--punch-feed FILE";
    default:
        return fmt::format("--{0} {1}=FILE to read, --write-{0} {1}=FILE to write, or --scratch-{0} {1}",
                           unit.kind == Unit::Kind::tape ? "tape" : "disk", unit.number);
    }
}

std::string words_for_writing(Unit unit) {
    if (unit.kind == Unit::Kind::ramac) return "--write-ramac FILE, if the program may change the disks";
    const bool is_tape = unit.kind == Unit::Kind::tape;
    return fmt::format("--write-{} {}=FILE, if the program may change the {}", is_tape ? "tape" : "disk",
                       unit.number, is_tape ? "tape" : "pack");
}

}  // namespace

std::optional<Request> read_options(const std::vector<std::string>& arguments, OpenFiles& files) {
    const auto parsed =
        CommandLine::parse({"sim1401", sim1401_usage, sim1401_options, sim1401_examples}, arguments);
    if (!parsed) return std::nullopt;
    const CommandLine& line = *parsed;

    Request request;
    request.preferences = {.quiet = line.has("quiet"),
                           .console = {line.value("console"), line.value("console-log")}};
    if (line.has("debug") || line.has("script")) request.debugger = debugger_input(line, files);
    describe_computer(request.run.computer, line);
    describe_operation(request.run, line);
    describe_checking(request.run, line);
    describe_cards(request, line, files);
    if (request.debugger) prepare_for_debugger(request.run, line);
    if (request.run.job) refuse_what_the_control_card_sets(line);
    describe_media(request.run, line, files);
    // From here on there are unfinished files to look after.
    signals::catch_interrupts(request.debugger ? signals::CtrlC::pauses : signals::CtrlC::ends);
    describe_outputs(request.run.outputs, line, files);
    return request;
}

std::string words_for(const Advice& advice, const Preferences& preferences) {
    using enum Advice::Remedy;
    switch (advice.remedy) {
    case use_model_1401: return words_for_model_1401(advice.limit);
    case install_feature: return "leaving out that --no-feature";
    case enlarge_storage:
        return advice.number == 0 ? "a larger --memory" : fmt::format("use --memory {}", advice.number);
    case fit_carriage_tape: return "--carriage-tape FILE; the standard tape has only channel 1";
    case mount: return words_for_mounting(advice.unit, preferences);
    case allow_writing: return words_for_writing(advice.unit);
    case mount_next_reel: return "--debug, whose mount command loads another reel";
    case name_tape: return fmt::format("naming tape {} on the control card", advice.unit.number);
    case end_punch_feed: return "ending those cards with one that the program knows for the last";
    case keep_punched_cards: return "--punch FILE keeps them";
    case ask_at_halts: return "--continue needs it";
    case compile_and_go: return "--control U runs them all, with their data";
    case run_as_job_or_source:
        return "--job FILE if the file is a job, or a name that ends in .s if it is a source";
    case put_deck_in_job: return "a deck after the control card, or --control CHARS with a source";
    case choose_unit: return words_for_choice_of_unit(advice.unit, advice.file);
    case convert_tape_to_deck:
        return "deck1401 convert TAPE -o deck.cd, if its records are cards, and run that deck";
    case read_source_as_cards:
        return fmt::format("give it as - < {} to have it read as cards, or --control AU to run each in turn",
                           as_typed(advice.file));
    case read_source_as_data:
        return fmt::format("give it as - < {} to have it read as cards", as_typed(advice.file));
    case punch_channel: return words_for_punching(advice.number);
    case print_as_typed: return "--output-charset pierce-h prints ( = + ' in place of % # & @";
    case press_start:
        return fmt::format(
            "if that halt is a pause, --continue {} presses START there, and --continue all at every halt",
            advice.number);
    case press_start_in_job:
        return fmt::format("if that halt is a pause, put H on the control card and give --continue {}",
                           advice.number);
    case read_before_final_halt:
        return "that halt branches to itself, so not even --continue would read them";
    case restore_memory:
        return fmt::format("give --restore {}@ADDRESS, with the address to start at", as_typed(advice.file));
    case restore_memory_in_job:
        return "= on the control card, and after the memory cards a card with the address to start at";
    case choose_start:
        return "the address of an instruction: I at the earlier halt, or A if that halt branches";
    }
    return {};
}

}  // namespace ispra::program
