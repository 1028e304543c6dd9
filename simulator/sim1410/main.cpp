#include "simulator/ibm1410/run/run.hpp"
#include "simulator/program/simulation.hpp"
#include "simulator/sim1410/options.hpp"

namespace ispra::program {
namespace {

std::unique_ptr<simulator::AnyRun> make_run(simulator::RunDescription description) {
    return std::make_unique<ibm1410::Run>(std::move(description));
}

ExitStatus simulate(const std::vector<std::string>& arguments, OpenFiles& files) {
    auto request = read_1410_options(arguments, files);
    if (!request) return ExitStatus::success;
    Session session({MachineType::ibm1410, make_run, words_for_1410}, files, request->preferences);
    return carry_out(std::move(*request), session);
}

}  // namespace
}  // namespace ispra::program

int main(int argc, char** argv) {
    return ispra::program::run_simulator(ispra::MachineType::ibm1410, argc, argv, ispra::program::simulate);
}
