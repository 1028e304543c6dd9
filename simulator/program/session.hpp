#pragma once

#include "common/program/exit_status.hpp"
#include "common/text/line_reader.hpp"
#include "simulator/program/request.hpp"

namespace ispra::program {

/// The user's side of a run: what is said on standard error, what is asked, and when files are put in place.
class Session {
public:
    Session(const Simulator& program, OpenFiles& files, Preferences preferences);

    /// Sets up a run that speaks to this user.
    std::unique_ptr<simulator::AnyRun> open(simulator::RunDescription description);

    /// Why the machine stopped, and then the option that would let it go on, if there is one.
    std::string explain(const simulator::AnyRun& run, const simulator::Stop& stop) const;
    void tell_stop(const simulator::AnyRun& run, const simulator::Stop& stop);

    /// Ends the run, and puts all its output in place.
    void finish(simulator::AnyRun& run, const simulator::Stop& stop);

    /// Each mistake that checking has found.
    void tell_findings(const simulator::AnyRun& run);

    /// The closing remarks, and how long the run would have taken.
    void sum_up(const simulator::AnyRun& run);

    /// A line on standard error that starts with the program's name.
    void say(const std::string& message);

    OpenFiles& files() { return files_; }
    Terminal& terminal() { return terminal_; }
    const Preferences& preferences() const { return preferences_; }

private:
    void tell_remark(const simulator::Remark& remark);
    std::string with_advice(const std::string& message, const std::optional<simulator::Advice>& advice) const;
    bool ask_for_start();

    Simulator program_;
    OpenFiles& files_;
    Preferences preferences_;
    Terminal terminal_{files_};
    ConsoleClaims console_claims_;
    std::optional<LineReader> keyboard_;
};

ExitStatus exit_status(const simulator::AnyRun& run, const simulator::Stop& stop);

}  // namespace ispra::program
