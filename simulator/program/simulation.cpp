#include "simulator/program/simulation.hpp"

#include "common/program/command_line.hpp"
#include "simulator/program/debugging.hpp"

namespace ispra::program {

ExitStatus carry_out(Request request, Session& session) {
    auto run = session.open(std::move(request.run));
    if (request.debugger) return debug(std::move(run), *request.debugger, session);

    const simulator::Stop stop = *run->advance();
    session.finish(*run, stop);
    session.tell_findings(*run);
    session.tell_stop(*run, stop);
    session.sum_up(*run);
    return exit_status(*run, stop);
}

int run_simulator(MachineType machine, int argc, char** argv, Simulation simulate) {
    const std::string program = program_name(machine);
    return run_program(program, argc, argv, [&](const std::vector<std::string>& arguments) {
        OpenFiles files;
        try {
            return simulate(arguments, files);
        } catch (const simulator::SourceErrors&) {  // they have been shown
            return ExitStatus::failed;
        } catch (const simulator::Stopped&) {
            tell(program + ": interrupted before the run began");
            return ExitStatus::interrupted;
        } catch (const InputError&) {
            files.flush();  // what was printed is shown, but an unfinished output replaces no old one
            throw;
        }
    });
}

}  // namespace ispra::program
