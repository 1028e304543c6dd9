#include "simulator/sim1401/runs/debug_run.hpp"
#include "simulator/sim1401/runs/job_run.hpp"
#include "simulator/sim1401/runs/plain_run.hpp"
#include "simulator/sim1401/setup/card_files.hpp"
#include "simulator/sim1401/setup/mounting.hpp"
#include "simulator/sim1401/setup/outputs.hpp"
#include "simulator/sim1401/setup/processor_options.hpp"
#include "simulator/sim1401/setup/tracers.hpp"

namespace ispra::program {
namespace {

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

std::vector<Option> every_option() {
    std::vector<Option> options;
    for (const auto group : {card_options(), output_options(), mounting_options(), processor_options(),
                             job_options(), running_options(), debugging_options(), tracing_options()})
        options.insert(options.end(), group.begin(), group.end());
    return options;
}

ExitStatus simulate(const std::vector<std::string>& arguments) {
    const std::vector<Option> options = every_option();
    const auto line = CommandLine::parse({"sim1401", sim1401_usage, options, sim1401_examples}, arguments);
    if (!line) return ExitStatus::success;

    OpenFiles files;
    try {
        if (is_debugging(*line)) return run_debugger(*line, files);
        return is_job(*line) ? run_job(*line, files) : run_plainly(*prepare_session(*line, files));
    } catch (const AssemblyFailed&) {
        return ExitStatus::failed;
    } catch (const InputError&) {
        files.flush();  // what was printed is shown, but an unfinished output replaces no old one
        throw;
    }
}

}  // namespace
}  // namespace ispra::program

int main(int argc, char** argv) {
    return ispra::program::run_program("sim1401", argc, argv, ispra::program::simulate);
}
