// Any bytes in each role that a run has for a file: they are used or refused, and a job that starts gets its
// dump.

#include <cstdlib>
#include <sstream>

#include "simulator/run/run.hpp"

using namespace ispra;
using namespace ispra::simulator;

namespace {

void carry_out(RunDescription description) {
    std::ostringstream paper;
    std::ostringstream punched;
    description.outputs.printer = &paper;
    description.outputs.pockets[Stacker::normal_punch] = {&punched, true};
    description.starts = RunDescription::every_halt;
    description.instruction_limit = 1000;

    Run run(std::move(description));
    const Stop stop = run.run_to_end();
    if (run.explain(stop).empty()) std::abort();
    for (const Remark& remark : run.closing_remarks()) {
        if (remark.message.empty()) std::abort();
    }
    if (run.is_job() && paper.str().find("\nIREG ") == std::string::npos) std::abort();
}

void run_as_job(const std::string& text) {
    RunDescription description;
    description.job = {.file = Input("job", text)};
    carry_out(std::move(description));
}

void compile_and_go(const std::string& text) {
    RunDescription description;
    description.job = {.control_card = "AU1"};
    description.hopper = {HopperFile::source("programs.s", text)};
    carry_out(std::move(description));
}

void run_as_whatever_it_is(const std::string& text) {
    RunDescription description;
    description.hopper = {HopperFile::unknown("first", text), HopperFile::unknown("second", text)};
    carry_out(std::move(description));
}

void restore_and_deposit(const std::string& text) {
    RunDescription description;
    description.restore = {{"memory", text}, "333"};
    description.deposits = {{"340", text.substr(0, 4)}};
    carry_out(std::move(description));
}

void read_carriage_tape(const std::string& text) {
    std::istringstream in(text);
    const int length = CarriageTape::read(in, "tape").length();
    if (length < 1 || length > CarriageTape::most_lines) std::abort();
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    for (const auto use :
         {run_as_job, compile_and_go, run_as_whatever_it_is, restore_and_deposit, read_carriage_tape}) {
        try {
            use(std::string(data, data + size));
        } catch (const InputError&) {  // this and the next two are clear refusals
        } catch (const RunRefused&) {
        } catch (const SourceErrors&) {
        }
    }
    return 0;
}
