#include "simulator/sim1401/terminal/terminal.hpp"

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

void Terminal::watch(simulator::Machine& machine) {
    machine.attend([this, &machine] {
        keep_up_with(machine);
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

void Terminal::keep_up_with(const simulator::Machine& machine) {
    const auto now = Clock::now();
    if (now - flushed_ >= flush_interval) {
        flushed_ = now;
        const std::int64_t lines = machine.devices.printer.lines_printed();
        if (std::exchange(lines_flushed_, lines) != lines) hide_progress();  // they may be for the terminal
        files_.flush();
        if (wants_progress_ && now - quiet_since_ >= progress_delay) show_progress(machine);
    }
}

void Terminal::show_progress(const simulator::Machine& machine) {
    // The cursor goes back to the margin, so that anything else written takes this line's place.
    const std::string line = fmt::format(
        "{}, {} read; on a 1401: {}\033[K\r", counted(machine.cpu.counts.instructions, "instruction"),
        counted(machine.devices.reader.cards_read(), "card"), simulator::duration_text(machine.elapsed()));
    std::fputs(line.c_str(), stderr);
    progress_shown_ = true;
}

void Terminal::hide_progress() {
    if (std::exchange(progress_shown_, false)) std::fputs("\033[K", stderr);
}

}  // namespace ispra::program
