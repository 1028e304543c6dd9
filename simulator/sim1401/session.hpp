#pragma once

#include "common/program/command_line.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/sim1401/terminal/attendant.hpp"

namespace ispra::program {

/// One run of sim1401: its command line, its files, and the machine.
struct Session {
    /// `files` holds whatever had to be read to choose the model.
    Session(const CommandLine& command_line, OpenFiles& open_files, simulator::Model model);

    const CommandLine& line;
    OpenFiles& files;
    simulator::Machine machine;
    Attendant attendant{machine, files};

    /// For the program now loading or running.
    simulator::SourceMap source;

    std::ostream* dump = nullptr;
    std::ostream* report = nullptr;
    std::int64_t cards_not_kept = 0;

    std::int64_t instruction_limit() const;

    /// Explains a stop on standard error, with any option that would help.
    void tell_stop(const simulator::Stop& stop);

    /// Ends the run: writes the dump and report, puts all output in place, and says how it went.
    ExitStatus finish(const simulator::Stop& stop);
};

bool is_job(const CommandLine& line);
bool loads_from_tape(const CommandLine& line);

/// `explain`, and then the option that would let the machine go on, if there is one.
std::string explain_with_advice(const Session& session, const simulator::Stop& stop);

}  // namespace ispra::program
