#include "common/program/command_line.hpp"
#include "simulator/sim1401/debugging.hpp"
#include "simulator/sim1401/simh_run.hpp"

namespace ispra::program {
namespace {

ExitStatus carry_out(Request request, OpenFiles& files) {
    Session session(files, std::move(request.preferences));
    if (request.simh) return obey_simh_file(*request.simh, std::move(request.run), session);
    auto run = session.open(std::move(request.run));
    if (request.debugger) return debug(std::move(run), *request.debugger, session);

    const simulator::Stop stop = *run->advance();
    session.finish(*run, stop);
    session.tell_findings(*run);
    session.tell_stop(*run, stop);
    session.sum_up(*run);
    return exit_status(*run, stop);
}

ExitStatus simulate(const std::vector<std::string>& arguments) {
    OpenFiles files;
    try {
        auto request = read_options(arguments, files);
        return request ? carry_out(std::move(*request), files) : ExitStatus::success;
    } catch (const simulator::SourceErrors&) {  // they have been shown
        return ExitStatus::failed;
    } catch (const simulator::Stopped&) {
        tell("sim1401: interrupted before the run began");
        return ExitStatus::interrupted;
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
