#pragma once

#include <chrono>
#include <string_view>

#include "simulator/program/host/open_files.hpp"
#include "simulator/run/any_run.hpp"

namespace ispra::program {

/// "sim1401" or "sim1410", with which messages start.
std::string program_name(MachineType machine);

/// The user's terminal during a run. Output reaches it as it is made, in order with messages and progress.
class Terminal {
public:
    explicit Terminal(OpenFiles& files);
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;
    ~Terminal();

    /// Passes the machine's output on while it runs, and stops it at an interrupt.
    void watch(simulator::AnyRun& run);

    /// Shows progress on standard error, if that is a terminal, once a run has lasted a second.
    void offer_progress();

    /// Brings all output up to date and leaves the terminal's line clear.
    void settle();

    /// A line on standard error, after the output that came before it.
    void tell(std::string_view line);

private:
    using Clock = std::chrono::steady_clock;

    void keep_up_with(const simulator::AnyRun& run);
    void show_progress(const simulator::AnyRun& run);
    void hide_progress();

    OpenFiles& files_;
    Clock::time_point flushed_ = Clock::now();
    Clock::time_point quiet_since_ = flushed_;
    std::int64_t lines_flushed_ = 0;
    bool wants_progress_ = false;
    bool progress_shown_ = false;
};

}  // namespace ispra::program
