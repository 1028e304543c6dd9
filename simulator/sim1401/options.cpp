// The one file that knows sim1401's options: it turns them into a run's description, and advice into them.

#include "simulator/sim1401/options.hpp"

#include <algorithm>
#include <filesystem>

#include <unistd.h>

#include "assembler/program/sources.hpp"
#include "common/program/command_line.hpp"
#include "common/text/strings.hpp"
#include "simulator/sim1401/terminal/interrupts.hpp"

namespace ispra::program {
namespace {

using simulator::Advice;
using simulator::HopperFile;
using simulator::Protection;
using simulator::RunDescription;
using simulator::Stacker;
using simulator::Unit;

constexpr std::string_view sim1401_usage = R"(Usage: sim1401 [options] FILE...

Runs programs on a simulated IBM 1401. The files go into the card reader in order, and
sources (.s, .aut, .sps) are assembled first. `-` is standard input or output.)";

constexpr std::string_view sim1401_examples = R"(Examples:
  sim1401 hello.s                          assemble, load and run
  sim1401 payroll.cd hours.cd              a deck, then its data
  sim1401 update.s --tape 1=old.tap --write-tape 2=new.tap
  sim1401 --load tape --tape 1=system.tap  start from tape
  sim1401 --job first.job --punch out.cd   a Euratom job
  sim1401 --debug payroll.s hours.cd       under the debugger

Exit status: 0 programmed halt; 1 errors in a source, or an error stop; 2 wrong command line,
or a file that cannot be read or written; 3 the machine waits for cards or a unit;
4 instruction limit reached, or interrupted.)";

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
    {"punch", "FILE", "punched cards, unless their pocket has a file of its own"},
    {"stacker", "POCKET=FILE", "the cards in pocket NR (normal read), 1, 2 (or 8) or 4",
     Option::Use::repeated},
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
    {"continue", "N", "press START at the first N halts"},
    {"max-instructions", "N", "stop after N instructions"},
    {"", "", "Debugging"},
    {"debug", "", "take commands from the terminal or standard input; 'help' lists them"},
    {"script", "FILE", "take them from this file first"},
    {"", "", "Traces and time"},
    {"trace", "FILE", "each instruction, with labels and decimal addresses"},
    {"trace-cycles", "FILE", "each storage cycle, as IBM's Data Flow manual shows them"},
    {"profile", "FILE", "the listing, with counts and 1401 time for each line"},
});

// The values of options.

/// The units that --NAME, --write-NAME and --scratch-NAME serve.
struct Bank {
    Unit::Kind kind;
    std::string_view name;
    std::string_view unit;
    std::string_view media;
    int first;
    int last;
};

constexpr Bank tape_bank{Unit::Kind::tape, "tape", "unit", "tapes", 1, simulator::tape_unit_count};
constexpr Bank disk_bank{Unit::Kind::disk, "disk", "drive", "packs", 0, simulator::disk_drive_count - 1};

/// The N of N=VALUE, or of N alone if `value_name` is empty.
int unit_named(const CommandLine::Setting& setting, const Bank& bank, std::string_view value_name) {
    const std::string& text = setting.value;
    const bool well_formed = value_name.empty() ? text.size() == 1 : text.size() > 2 && text[1] == '=';
    if (well_formed && text[0] >= '0' + bank.first && text[0] <= '0' + bank.last) return text[0] - '0';
    throw UsageError(fmt::format("--{} takes a {} from {} to {}{}{}; not '{}'", setting.option, bank.unit,
                                 bank.first, bank.last, value_name.empty() ? "" : ", then '=' and ",
                                 value_name, text));
}

std::pair<int, int> reel_named(const CommandLine::Setting& setting) {
    constexpr int longest_reel = 1'000'000;
    const int unit = unit_named(setting, tape_bank, "a length in feet");
    const auto feet = parse_number(setting.value.substr(2));
    if (feet && *feet >= 1 && *feet <= longest_reel) return {unit, static_cast<int>(*feet)};
    throw UsageError(
        fmt::format("--reel takes a length from 1 to {} feet; not '{}'", longest_reel, setting.value));
}

int storage_size_named(const std::string& text) {
    for (const int size : storage_sizes) {
        if (text == std::to_string(size) || to_upper(text) == fmt::format("{:g}K", size / 1000.0))
            return size;
    }
    throw UsageError(fmt::format("--memory takes one of {}; not '{}'", fmt::join(storage_sizes, ", "), text));
}

Feature feature_in(const CommandLine::Setting& setting) {
    if (const auto feature = feature_named(setting.value)) return *feature;
    throw UsageError(fmt::format("--{} takes one of {}; not '{}'", setting.option,
                                 fmt::join(feature_names, ", "), setting.value));
}

std::optional<Stacker> stacker_named(const std::string& name) {
    if (name == "NR" || name == "0") return Stacker::normal_read;
    if (name == "1") return Stacker::one;
    if (name == "2" || name == "8") return Stacker::two_eight;
    if (name == "4") return Stacker::four;
    if (name == "NP") return Stacker::normal_punch;
    return std::nullopt;
}

simulator::Switches chosen_switches(const CommandLine& line) {
    simulator::Switches switches;
    switches.set_io_check_stop(line.has("io-check-stop"));
    const auto letters = line.value("sense");
    if (!letters) return switches;
    switches.set_sense('A'_bcd, false);
    if (to_upper(*letters) == "NONE") return switches;
    for (const char letter : *letters) {
        const auto character = read_glyph(letter);
        if (!character || !simulator::Switches::is_sense_switch(*character))
            throw UsageError(fmt::format("--sense takes letters from A to G, or 'none'; not '{}'", *letters));
        switches.set_sense(*character, true);
    }
    return switches;
}

// Options that do not go together.

bool is_job(const CommandLine& line) { return line.has("job") || line.has("control"); }

void refuse_what_cannot_be_debugged(const CommandLine& line) {
    if (is_job(line)) {
        throw UsageError(
            "the debugger runs programs, not jobs; leave out the control card, and give --model cetis for "
            "the same machine");
    }
    if (line.has("trace-cycles"))
        throw UsageError("in the debugger, the 'cycle' command takes the place of --trace-cycles");
    if (line.has("continue"))
        tell("sim1401: warning: the debugger stops at every halt in spite of --continue");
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
    if (const auto size = line.value("memory")) computer.storage_size = storage_size_named(*size);
    computer.seed = static_cast<std::uint32_t>(line.number("seed").value_or(computer.seed));
    computer.engine = static_cast<simulator::Engine>(line.choice("engine", {"fast", "cycle"}).value_or(0));
    if (const auto chain = line.choice("chain", {"a", "h", "a48", "h48"})) {
        const Charset charset = *chain % 2 == 0 ? Charset::pierce_a : Charset::pierce_h;
        computer.chain = *chain < 2 ? simulator::Chain(charset) : simulator::Chain::of_48(charset);
    }
    for (const CommandLine::Setting& setting : line.settings()) {
        if (setting.option == "feature" || setting.option == "no-feature")
            computer.features[feature_in(setting)] = setting.option == "feature";
        if (setting.option == "reel") {
            const auto [unit, feet] = reel_named(setting);
            computer.reel_feet[unit] = feet;
        }
    }
}

void describe_operation(RunDescription& run, const CommandLine& line) {
    run.switches = chosen_switches(line);
    run.load_key = static_cast<RunDescription::LoadKey>(line.choice("load", {"cards", "tape"}).value_or(0));
    run.starts = line.number("continue");
    run.instruction_limit = line.number("max-instructions").value_or(run.instruction_limit);
    run.input_charset = line.input_charset();
    run.outputs.charset = line.output_charset();
}

bool is_source(const std::string& path, const RunDescription& run) {
    // The Virtual Data Center keeps a source as a deck, which a compiler loaded from tape will want as it is.
    if (path.ends_with(".s.vdc.cd")) return run.load_key == RunDescription::LoadKey::cards;
    const std::string extension = to_upper(std::filesystem::path(path).extension().string());
    return extension == ".S" || extension == ".AUT" || extension == ".SPS";
}

void describe_cards(RunDescription& run, const CommandLine& line, OpenFiles& files) {
    if (const auto path = line.value("job")) run.job = {.file = files.text(*path, "a deck")};
    if (const auto card = line.value("control"))
        run.job = {.control_card = *card, .control_card_name = "--control"};
    if (!run.job && run.load_key == RunDescription::LoadKey::cards && line.operands().empty())
        throw UsageError("name a deck or a source to run, or use --load tape");
    if (const auto path = line.value("symbols")) {
        InputFile& file = files.input(*path, "the symbol map");
        run.symbols = read_symbol_map(file.stream(), file.name());
    }
    const auto claim_macro = [&files](const std::string& path) { files.claim_input(path, "a macro"); };
    for (const std::string& path : line.operands()) {
        if (is_source(path, run)) {
            run.hopper.push_back(
                {HopperFile::Kind::source, files.text(path, "a source"),
                 macro_finder({.source = path, .folders = line.values("include"), .on_read = claim_macro})});
        } else {
            run.hopper.push_back({HopperFile::Kind::deck, files.text(path, "a deck")});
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
            &files.output(path, stacker == Stacker::normal_punch ? "the punched deck" : "a pocket");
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
    if (line.has("debug") || line.has("script")) {
        refuse_what_cannot_be_debugged(line);
        request.debugger = debugger_input(line, files);
    }
    if (is_job(line)) refuse_what_the_control_card_sets(line);
    describe_computer(request.run.computer, line);
    describe_operation(request.run, line);
    describe_cards(request.run, line, files);
    describe_media(request.run, line, files);
    catch_interrupts();  // from here on there are unfinished files to look after
    describe_outputs(request.run.outputs, line, files);
    return request;
}

std::string words_for(const Advice& advice, const Preferences& preferences) {
    using enum Advice::Remedy;
    switch (advice.remedy) {
    case use_model_1401: return words_for_model_1401(advice.limit);
    case install_feature: return "leaving out that --no-feature";
    case enlarge_storage:
        return advice.positions == 0 ? "a larger --memory" : fmt::format("use --memory {}", advice.positions);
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
    }
    return {};
}

}  // namespace ispra::program
