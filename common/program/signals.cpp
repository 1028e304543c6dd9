#include "common/program/signals.hpp"

#include <atomic>
#include <cerrno>
#include <csignal>
#include <initializer_list>
#include <utility>
#include <vector>

#include <sys/time.h>
#include <unistd.h>

namespace ispra::program {
namespace {

using Handler = void (*)(int);

std::atomic<bool> interrupt_waits{false};
std::atomic<bool> must_end{false};
std::atomic<bool> ctrl_c_ends{true};

/// A list that a handler can walk at any moment, since each change to it is one store.
std::atomic<PartialFile*> partial_files{nullptr};

void set_handler(int number, Handler handler, int flags) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = flags;
    sigfillset(&action.sa_mask);
    ::sigaction(number, &action, nullptr);
}

Handler handler_of(int number) {
    struct sigaction action {};
    ::sigaction(number, nullptr, &action);
    return action.sa_handler;
}

/// The signals that end a program which does not catch them.
std::vector<int> fatal_signals() {
    std::vector numbers = {SIGHUP,  SIGINT,  SIGQUIT,   SIGILL,  SIGTRAP, SIGABRT, SIGBUS,
                           SIGFPE,  SIGUSR1, SIGSEGV,   SIGUSR2, SIGPIPE, SIGALRM, SIGTERM,
                           SIGXCPU, SIGXFSZ, SIGVTALRM, SIGPROF, SIGSYS};
#ifdef __linux__
    numbers.insert(numbers.end(), {SIGIO, SIGPWR, SIGSTKFLT});
    for (int number = SIGRTMIN; number <= SIGRTMAX; ++number) numbers.push_back(number);
#endif
    return numbers;
}

/// From now on a tick breaks into any system call that waits, such as a write to a pipe that nobody reads.
void start_ticking() {
    set_handler(
        SIGALRM, [](int) {}, 0);
    constexpr timeval quarter_second{0, 250'000};
    constexpr itimerval ticks{quarter_second, quarter_second};
    ::setitimer(ITIMER_REAL, &ticks, nullptr);
}

void note_interrupt(int number) {
    const int error = errno;
    interrupt_waits = true;
    if ((number != SIGINT || ctrl_c_ends) && !must_end.exchange(true)) start_ticking();
    errno = error;
}

}  // namespace

void signals::catch_interrupts(CtrlC meaning) {
    ctrl_c_ends = meaning == CtrlC::ends;
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        const bool under_nohup = number == SIGHUP && handler_of(number) == SIG_IGN;
        if (!under_nohup) set_handler(number, note_interrupt, SA_RESTART);
    }
}

bool signals::take_interrupt() { return interrupt_waits && interrupt_waits.exchange(false); }

bool signals::told_to_end() { return must_end; }

PartialFile::PartialFile(std::string path) : path_(std::move(path)), next_(partial_files) {
    static bool guarded = false;
    if (!std::exchange(guarded, true)) {
        for (const int number : fatal_signals()) {
            if (handler_of(number) == SIG_DFL) set_handler(number, remove_all_and_die, 0);
        }
    }
    partial_files = this;
}

PartialFile::~PartialFile() {
    if (owned_) ::unlink(path_.c_str());
    disown();
}

void PartialFile::disown() {
    if (!std::exchange(owned_, false)) return;
    if (partial_files == this) partial_files = next_;
    for (PartialFile* file = partial_files; file != nullptr; file = file->next_) {
        if (file->next_ == this) file->next_ = next_;
    }
    std::atomic_signal_fence(std::memory_order_seq_cst);
}

void PartialFile::remove_all_and_die(int signal) {
    for (const PartialFile* file = partial_files; file != nullptr; file = file->next_)
        ::unlink(file->path_.c_str());
    set_handler(signal, SIG_DFL, 0);
    std::raise(signal);
}

}  // namespace ispra::program
