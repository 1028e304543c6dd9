#include "simulator/sim1401/terminal/attendant.hpp"

#include <atomic>
#include <csignal>
#include <cstdio>

#include <unistd.h>

#include "common/program/command_line.hpp"
#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"

namespace ispra::program {
namespace {

constexpr std::chrono::milliseconds flush_interval{40};
constexpr std::chrono::seconds progress_delay{1};

std::atomic<bool> interrupt_pending{false};

}  // namespace

Attendant::Attendant(simulator::Machine& machine, OpenFiles& files) : machine_(machine), files_(files) {
    machine.attend([this] { return attend(); });
    files.while_waiting([this] {
        settle();
        if (take_interrupt()) simulator::stop_machine(simulator::Cause::interrupted, "interrupted");
    });
}

Attendant::~Attendant() { hide_progress(); }

void Attendant::catch_interrupts() {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        const auto before = std::signal(number, [](int) { interrupt_pending = true; });
        if (number == SIGHUP && before == SIG_IGN) std::signal(number, SIG_IGN);  // under nohup
    }
}

bool Attendant::take_interrupt() { return interrupt_pending && interrupt_pending.exchange(false); }

void Attendant::offer_progress() { wants_progress_ = ::isatty(STDERR_FILENO) != 0; }

void Attendant::settle() {
    hide_progress();
    files_.flush();
    quiet_since_ = Clock::now();
}

void Attendant::tell(std::string_view line) {
    settle();
    program::tell(line);
}

bool Attendant::attend() {
    const auto now = Clock::now();
    if (now - flushed_ >= flush_interval) {
        flushed_ = now;
        const std::int64_t lines = machine_.devices.printer.lines_printed();
        if (std::exchange(lines_flushed_, lines) != lines) hide_progress();  // they may be for the terminal
        files_.flush();
        if (wants_progress_ && now - quiet_since_ >= progress_delay) show_progress();
    }
    return !take_interrupt();
}

void Attendant::show_progress() {
    // The cursor goes back to the margin, so that anything else written takes this line's place.
    const std::string line = fmt::format(
        "{}, {} read; on a 1401: {}\033[K\r", counted(machine_.cpu.counts.instructions, "instruction"),
        counted(machine_.devices.reader.cards_read(), "card"), simulator::duration_text(machine_.elapsed()));
    std::fputs(line.c_str(), stderr);
    progress_shown_ = true;
}

void Attendant::hide_progress() {
    if (std::exchange(progress_shown_, false)) std::fputs("\033[K", stderr);
}

}  // namespace ispra::program
