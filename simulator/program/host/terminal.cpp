#include "simulator/program/host/terminal.hpp"

#include <cstdio>

#include <unistd.h>

#include "common/program/command_line.hpp"
#include "common/program/signals.hpp"
#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"

namespace ispra::program {
namespace {

constexpr std::chrono::milliseconds flush_interval{40};
constexpr std::chrono::seconds progress_delay{1};

}  // namespace

std::string program_name(MachineType machine) { return fmt::format("sim{}", name(machine)); }

Terminal::Terminal(OpenFiles& files) : files_(files) {
    files.while_waiting([this] {
        settle();
        if (signals::take_interrupt()) simulator::stop_machine(simulator::Cause::interrupted, "interrupted");
    });
}

Terminal::~Terminal() {
    files_.while_waiting(nullptr);
    hide_progress();
}

void Terminal::watch(simulator::AnyRun& run) {
    run.attend([this, &run] {
        keep_up_with(run);
        return !signals::take_interrupt();
    });
}

void Terminal::offer_progress() { wants_progress_ = ::isatty(STDERR_FILENO) != 0; }

void Terminal::settle() {
    hide_progress();
    files_.flush();
    quiet_since_ = Clock::now();
}

void Terminal::tell(std::string_view line) {
    settle();
    program::tell(line);
}

void Terminal::keep_up_with(const simulator::AnyRun& run) {
    const auto now = Clock::now();
    if (now - flushed_ >= flush_interval) {
        flushed_ = now;
        const std::int64_t lines = run.progress().lines_printed;
        if (std::exchange(lines_flushed_, lines) != lines) hide_progress();  // they may be for the terminal
        files_.flush();
        if (wants_progress_ && now - quiet_since_ >= progress_delay) show_progress(run);
    }
}

void Terminal::show_progress(const simulator::AnyRun& run) {
    const simulator::Progress progress = run.progress();
    // The cursor goes back to the margin, so that anything else written takes this line's place.
    const std::string line =
        fmt::format("{}, {} read; on a {}: {}\033[K\r", counted(progress.instructions, "instruction"),
                    counted(progress.cards_read, "card"), name(run.machine_type()),
                    simulator::duration_text(progress.elapsed));
    std::fputs(line.c_str(), stderr);
    progress_shown_ = true;
}

void Terminal::hide_progress() {
    if (std::exchange(progress_shown_, false)) std::fputs("\033[K", stderr);
}

}  // namespace ispra::program
