#pragma once

#include <chrono>
#include <string_view>

#include "simulator/machine/machine.hpp"
#include "simulator/sim1401/setup/open_files.hpp"

namespace ispra::program {

/// Stands by while the machine runs: it passes output on as it comes, shows progress, and notices Ctrl-C.
class Attendant {
public:
    Attendant(simulator::Machine& machine, OpenFiles& files);
    Attendant(const Attendant&) = delete;
    Attendant& operator=(const Attendant&) = delete;
    ~Attendant();

    /// From now on Ctrl-C, or a signal to end, stops the machine and not the program.
    static void catch_interrupts();

    /// Whether one has come since this was last asked.
    static bool take_interrupt();

    /// Shows progress on standard error, if that is a terminal, once a run has lasted a second.
    void offer_progress();

    /// Brings all output up to date and leaves the terminal's line clear.
    void settle();

    /// A line on standard error, after the output that came before it.
    void tell(std::string_view line);

private:
    using Clock = std::chrono::steady_clock;

    bool attend();
    void show_progress();
    void hide_progress();

    simulator::Machine& machine_;
    OpenFiles& files_;
    Clock::time_point flushed_ = Clock::now();
    Clock::time_point quiet_since_ = flushed_;
    std::int64_t lines_flushed_ = 0;
    bool wants_progress_ = false;
    bool progress_shown_ = false;
};

}  // namespace ispra::program
