#include "simulator/sim1401/terminal/interrupts.hpp"

#include <atomic>
#include <csignal>

namespace ispra::program {
namespace {

std::atomic<bool> interrupt_pending{false};
std::atomic<bool> told_to_end{false};

void note_signal(int number) {
    if (number != SIGINT) told_to_end = true;
    interrupt_pending = true;
}

}  // namespace

void catch_interrupts() {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        const auto before = std::signal(number, note_signal);
        if (number == SIGHUP && before == SIG_IGN) std::signal(number, SIG_IGN);  // under nohup
    }
}

bool take_interrupt() { return interrupt_pending && interrupt_pending.exchange(false); }

bool is_told_to_end() { return told_to_end; }

}  // namespace ispra::program
