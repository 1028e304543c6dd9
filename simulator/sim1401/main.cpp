#include "simulator/program/simulation.hpp"
#include "simulator/run/run.hpp"
#include "simulator/sim1401/simh_run.hpp"

namespace ispra::program {
namespace {

std::unique_ptr<simulator::AnyRun> make_run(simulator::RunDescription description) {
    return std::make_unique<simulator::Run>(std::move(description));
}

ExitStatus simulate(const std::vector<std::string>& arguments, OpenFiles& files) {
    auto request = read_options(arguments, files);
    if (!request) return ExitStatus::success;
    Session session({MachineType::ibm1401, make_run, words_for}, files, request->preferences);
    if (request->simh) return obey_simh_file(*request->simh, std::move(request->run), session);
    return carry_out(std::move(*request), session);
}

}  // namespace
}  // namespace ispra::program

int main(int argc, char** argv) {
    return ispra::program::run_simulator(ispra::MachineType::ibm1401, argc, argv, ispra::program::simulate);
}
