// sim1401's options: this turns them into a run's description, and advice into them.

#include "simulator/sim1401/options.hpp"

#include "common/text/strings.hpp"
#include "simulator/program/advice_words.hpp"
#include "simulator/program/common_options.hpp"
#include "simulator/run/sorting.hpp"

namespace ispra::program {
namespace {

using simulator::Advice;
using simulator::RunDescription;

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
    both::include_option,
    both::symbols_option,
    {"", "", "Output"},
    both::printer_option,
    both::chain_option,
    both::carriage_tape_option,
    both::punch_option,
    both::stacker_option,
    both::punch_memory_option,
    {"console-log", "FILE", "what the 1407 types (default: standard output)"},
    both::dump_option,
    both::report_option,
    both::quiet_option,
    {"", "", "Tapes"},
    {"tape", "N=FILE", "mount a tape on unit N, 1 to 6, read-only", Option::Use::repeated},
    both::write_tape_option,
    both::scratch_tape_option,
    both::reel_option,
    {"", "", "Disks"},
    {"disk", "N=FILE", "mount a pack on 1311 drive N, 0 to 4, read-only", Option::Use::repeated},
    both::write_disk_option,
    both::scratch_disk_option,
    both::ramac_option,
    both::write_ramac_option,
    both::scratch_ramac_option,
    {"", "", "Other input"},
    {"console", "FILE", "the lines typed at the 1407 (default: standard input)"},
    both::paper_tape_option,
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
    both::continue_option,
    both::deposit_option,
    both::restore_option,
    both::max_instructions_option,
    {"", "", "Debugging"},
    both::debug_option,
    both::script_option,
    {"check", "", "find missing word marks, lost carries and other silent mistakes"},
    {"no-check", "NAME", "leave out one kind: lost-carry, field-overrun, uninitialized, ...",
     Option::Use::repeated},
    {"", "", "Traces and time"},
    both::trace_option,
    {"trace-cycles", "FILE", "each storage cycle, as IBM's Data Flow manual shows them"},
    {"profile", "FILE", "the listing, with counts and 1401 time for each line"},
});

// The values of options.

Feature feature_in(const CommandLine::Setting& setting) {
    if (const auto feature = feature_named(setting.value)) return *feature;
    throw UsageError(fmt::format("--{} takes one of {}; not '{}'", setting.option,
                                 fmt::join(feature_names, ", "), setting.value));
}

simulator::Check check_in(const CommandLine::Setting& setting) {
    if (const auto check = simulator::find_check(setting.value)) return *check;
    throw UsageError(fmt::format("--{} takes one of {}; not '{}'", setting.option,
                                 fmt::join(simulator::check_names(), ", "), setting.value));
}

/// Turns on those that are named, and no others.
void turn_sense_switches(simulator::Switches& switches, const CommandLine::Setting& setting) {
    switches.set_sense('A'_bcd, false);
    if (to_upper(setting.value) == "NONE") return;
    for (const char letter : setting.value) {
        const auto character = read_glyph(letter);
        if (!character || !simulator::Switches::is_sense_switch(*character)) {
            throw UsageError(fmt::format("--{} takes letters from A to G, or 'none'; not '{}'",
                                         setting.option, setting.value));
        }
        switches.set_sense(*character, true);
    }
}

simulator::Switches chosen_switches(const CommandLine& line) {
    simulator::Switches switches;
    switches.set_io_check_stop(line.has("io-check-stop"));
    if (const auto letters = line.value("sense")) turn_sense_switches(switches, {"sense", *letters});
    return switches;
}

// Options that do not go together.

void refuse_what_the_debugger_replaces(const CommandLine& line) {
    if (line.has("check"))
        throw UsageError(
            "--check does not work under the debugger; run with it first, and then set a breakpoint at the "
            "line that it names");
    if (line.has("trace-cycles"))
        throw UsageError("in the debugger, the 'cycle' command takes the place of --trace-cycles");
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
    if (const auto size = line.value("memory"))
        computer.storage_size = storage_size_named({"memory", *size}, storage_sizes);
    computer.seed = static_cast<std::uint32_t>(line.number("seed").value_or(computer.seed));
    computer.engine = static_cast<simulator::Engine>(line.choice("engine", {"fast", "cycle"}).value_or(0));
    computer.chain = chosen_chain(line);
    for (const CommandLine::Setting& setting : line.settings()) {
        if (setting.option == "feature" || setting.option == "no-feature")
            computer.features[feature_in(setting)] = setting.option == "feature";
        if (setting.option == "reel") {
            const auto [unit, feet] = reel_named(setting, MachineType::ibm1401);
            computer.reel_feet[unit.number] = feet;
        }
    }
}

void describe_checking(RunDescription& run, const CommandLine& line) {
    if (line.has("no-check") && !line.has("check")) throw UsageError("--no-check needs --check");
    if (!line.has("check")) return;
    if (line.has("trace-cycles")) throw UsageError("give --check or --trace-cycles, but not both");
    simulator::Checks turned_off;
    for (const std::string& value : line.values("no-check")) turned_off.insert(check_in({"no-check", value}));
    run.checking = RunDescription::Checking{turned_off};
}

void describe_cards(Request1401& request, const CommandLine& line, OpenFiles& files) {
    RunDescription& run = request.run;
    if (const auto path = line.value("job")) run.job = {.file = files.text(*path, "a deck")};
    if (const auto card = line.value("control"))
        run.job = {.control_card = *card, .control_card_name = "--control"};
    describe_program(request, line, files);
    for (const std::string& path : line.operands()) {
        run.hopper.push_back(hopper_file(path, line, files));
        if (&path == &line.operands().front() && recognise_leading_file(run) == FileKind::simh_commands) {
            request.simh = SimhFile{std::exchange(run.hopper, {}).front().text, line.operands()};
            return refuse_what_a_simh_file_sets(line);
        }
    }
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

}  // namespace

std::optional<Request1401> read_options(const std::vector<std::string>& arguments, OpenFiles& files) {
    const auto parsed =
        CommandLine::parse({"sim1401", sim1401_usage, sim1401_options, sim1401_examples}, arguments);
    if (!parsed) return std::nullopt;
    const CommandLine& line = *parsed;

    Request1401 request;
    RunDescription& run = request.run;
    describe_dealings(request, line, files);
    describe_computer(run.computer, line);
    run.switches = chosen_switches(line);
    describe_operation(run, line);
    describe_checking(run, line);
    describe_cards(request, line, files);
    if (request.debugger) {
        refuse_what_the_debugger_replaces(line);
        prepare_for_debugger(run, line, MachineType::ibm1401);
    }
    if (run.job) refuse_what_the_control_card_sets(line);
    describe_media(run, line, files, MachineType::ibm1401);
    if (const auto path = line.value("punch-feed")) run.punch_feed = files.text(*path, "a deck");
    describe_outputs(request, line, files);
    return request;
}

std::string words_for(const Advice& advice, const Preferences& preferences) {
    using enum Advice::Remedy;
    switch (advice.remedy) {
    case use_model_1401: return words_for_model_1401(advice.limit);
    case name_tape: return fmt::format("naming tape {} on the control card", advice.unit.number);
    case end_punch_feed: return "ending those cards with one that the program knows for the last";
    case ask_at_halts: return "--continue needs it";
    case compile_and_go: return "--control U runs them all, with their data";
    case run_as_job_or_source:
        return "--job FILE if the file is a job, or a name that ends in .s if it is a source";
    case put_deck_in_job: return "a deck after the control card, or --control CHARS with a source";
    case read_source_as_cards:
        return common_words_for(advice, preferences) + ", or --control AU to run each in turn";
    case press_start_in_job:
        return fmt::format("if that halt is a pause, put H on the control card and give --continue {}",
                           advice.number);
    case restore_memory_in_job:
        return "= on the control card, and after the memory cards a card with the address to start at";
    case use_other_machine: return "sim1410 runs programs for that machine";
    default: return common_words_for(advice, preferences);
    }
}

}  // namespace ispra::program
