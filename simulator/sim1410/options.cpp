// sim1410's options: this turns them into a run's description, and advice into them.

#include "simulator/sim1410/options.hpp"

#include "common/ibm1410/address.hpp"
#include "simulator/program/advice_words.hpp"
#include "simulator/program/common_options.hpp"

namespace ispra::program {
namespace {

using simulator::Advice;
using simulator::RunDescription;
using simulator::Unit;

constexpr std::string_view sim1410_usage = R"(Usage: sim1410 [options] FILE...

Runs programs on a simulated IBM 1410. The first file is the program: a source, which is
assembled, or a deck or a tape. The cards of the other files go behind it in the card reader
on channel 1. `-` is standard input or output.)";

constexpr std::string_view sim1410_examples = R"(Examples:
  sim1410 hello.s                          assemble, load and run
  sim1410 payroll.cd hours.cd              a deck, then its data
  sim1410 update.s --tape 1=old.tap --write-tape 21=new.tap
  sim1410 system.tap                       start from tape
  sim1410 --debug payroll.s hours.cd       under the debugger

Exit status: 0 programmed halt; 1 errors in a source, or an error stop; 2 wrong command line,
or a file that cannot be read or written; 3 the machine waits for cards or a unit;
4 instruction limit reached, or interrupted.)";

constexpr Option only_1401(std::string_view name, std::string_view value, std::string_view reason) {
    return {name, value, reason, Option::Use::refused};
}

constexpr std::string_view jobs_stay = "Euratom jobs are for the 1401; run them with sim1401";
constexpr std::string_view one_model = "only sim1401 has the cetis model";
constexpr std::string_view all_features = "the simulated 1410 always has all its features";

constexpr auto sim1410_options = std::to_array<Option>({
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
    {"console-log", "FILE", "what the 1415 types (default: standard output)"},
    both::dump_option,
    both::report_option,
    both::quiet_option,
    {"", "", "Tapes"},
    {"tape", "N=FILE", "mount a tape on unit N, read-only: 0 to 9, or 20 to 29 on channel 2",
     Option::Use::repeated},
    both::write_tape_option,
    both::scratch_tape_option,
    both::reel_option,
    {"", "", "Disks"},
    {"disk", "N=FILE", "mount a pack on 1311 drive N, read-only: 0 to 4, or 20 to 24 on channel 2",
     Option::Use::repeated},
    both::write_disk_option,
    both::scratch_disk_option,
    both::ramac_option,
    both::write_ramac_option,
    both::scratch_ramac_option,
    {"", "", "Other input"},
    {"console", "FILE", "the lines typed at the 1415 (default: standard input)"},
    {"inquiry", "", "press INQUIRY REQUEST whenever such a line is ready"},
    both::paper_tape_option,
    {"", "", "Other units on channel 2"},
    {"reader2", "FILE", "cards for its reader", Option::Use::repeated},
    {"printer2", "FILE", "its printout (default: it has no printer)"},
    {"carriage-tape2", "FILE", "as --carriage-tape"},
    {"punch2", "FILE", "as --punch"},
    {"stacker2", "POCKET=FILE", "as --stacker", Option::Use::repeated},
    {"ramac2", "FILE", "as --ramac"},
    {"write-ramac2", "FILE", "as --write-ramac"},
    {"scratch-ramac2", "", "as --scratch-ramac"},
    {"paper-tape2", "FILE", "as --paper-tape"},
    {"", "", "The processor"},
    {"memory", "N", "10000, 20000, 40000, 60000 or 80000 positions (default 80000)"},
    {"priority", "UNIT", "let reader, punch, printer or paper-tape interrupt; add 2 for channel 2"},
    {"", "", "Running"},
    {"load", "cards|tape", "read the first record from the reader (the default), or from tape unit 0"},
    both::continue_option,
    both::deposit_option,
    both::restore_option,
    both::max_instructions_option,
    {"", "", "Debugging"},
    both::debug_option,
    both::script_option,
    {"", "", "Traces and time"},
    both::trace_option,
    {"trace-cycles", "FILE", "each position of storage that each instruction uses"},
    {"profile", "FILE", "the listing, with counts and 1410 time for each line"},

    only_1401("job", "FILE", jobs_stay),
    only_1401("control", "CHARS", jobs_stay),
    only_1401("model", "NAME", one_model),
    only_1401("seed", "N", one_model),
    only_1401("feature", "NAME", all_features),
    only_1401("no-feature", "NAME", all_features),
    only_1401("sense", "LETTERS", "a 1410 has no sense switches; --deposit can set a switch in storage"),
    only_1401("io-check-stop", "", "a 1410 tells the program of a bad card, which tests for it with BER1"),
    only_1401("punch-feed", "FILE", "a 1410 cannot read cards in the punch feed"),
    only_1401("engine", "NAME", "sim1410 has only one"),
    only_1401("check", "", "the checks know only the 1401's instructions"),
    only_1401("no-check", "NAME", "the checks know only the 1401's instructions"),
});

std::optional<Unit> priority_unit(const CommandLine& line) {
    using enum Unit::Kind;
    constexpr std::array kinds = {reader, punch, printer, paper_tape};
    const auto chosen = line.choice("priority", {"reader", "punch", "printer", "paper-tape", "reader2",
                                                 "punch2", "printer2", "paper-tape2"});
    if (!chosen) return std::nullopt;
    return Unit{kinds.at(*chosen % kinds.size()), 0, *chosen < kinds.size() ? 1 : 2};
}

void describe_1410(RunDescription& run, const CommandLine& line) {
    if (const auto size = line.value("memory"))
        run.computer.storage_size = storage_size_named({"memory", *size}, ibm1410::storage_sizes);
    run.computer.chain = chosen_chain(line);
    run.priority_switch = priority_unit(line);
    for (const std::string& value : line.values("reel")) {
        const auto [unit, feet] = reel_named({"reel", value}, MachineType::ibm1410);
        (unit.channel == 1 ? run.computer.reel_feet : run.second_channel.reel_feet)[unit.number] = feet;
    }
}

void describe_second_inputs(RunDescription& run, const CommandLine& line, OpenFiles& files) {
    RunDescription::SecondChannel& second = run.second_channel;
    for (const std::string& path : line.values("reader2")) second.decks.push_back(files.text(path, "a deck"));
    if (const auto path = line.value("carriage-tape2"))
        second.carriage_tape = files.text(*path, "the carriage tape");
    if (const auto path = line.value("paper-tape2")) second.paper_tape = files.text(*path, "the paper tape");
    describe_ramac(run, line, files, 2);
}

}  // namespace

std::optional<Request> read_1410_options(const std::vector<std::string>& arguments, OpenFiles& files) {
    const auto parsed =
        CommandLine::parse({"sim1410", sim1410_usage, sim1410_options, sim1410_examples}, arguments);
    if (!parsed) return std::nullopt;
    const CommandLine& line = *parsed;

    Request request;
    RunDescription& run = request.run;
    describe_dealings(request, line, files);
    request.preferences.console.presses_request = line.has("inquiry");
    describe_1410(run, line);
    describe_operation(run, line);
    describe_program(request, line, files);
    for (const std::string& path : line.operands()) run.hopper.push_back(hopper_file(path, line, files));
    if (request.debugger) {
        if (line.has("trace-cycles")) throw UsageError("--trace-cycles does not work under the debugger");
        prepare_for_debugger(run, line, MachineType::ibm1410);
    }
    describe_media(run, line, files, MachineType::ibm1410);
    describe_second_inputs(run, line, files);
    const PocketPaths second_pockets = pocket_paths(line, 2);
    describe_outputs(request, line, files);
    if (const auto path = line.value("printer2"))
        run.second_channel.printer = &files.output(*path, "the printout of channel 2");
    run.second_channel.pockets = open_pockets(second_pockets, files, 2);
    return request;
}

std::string words_for_1410(const Advice& advice, const Preferences& preferences) {
    using enum Advice::Remedy;
    switch (advice.remedy) {
    case run_as_job_or_source:
        return "a name that ends in .s if it is a source, or sim1401 if it is for the 1401";
    case use_other_machine: return "sim1401 runs programs for that machine";
    case press_inquiry:
        if (!preferences.console.presses_request)
            return "--inquiry, which presses the key when a line is ready";
        return common_words_for({mount, {Unit::Kind::console}}, preferences);
    default: return common_words_for(advice, preferences);
    }
}

}  // namespace ispra::program
