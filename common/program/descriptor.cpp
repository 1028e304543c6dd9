#include "common/program/descriptor.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/program/signals.hpp"
#include "common/text/errors.hpp"

namespace ispra::program {

Descriptor::~Descriptor() {
    if (number_ > STDERR_FILENO) ::close(number_);
}

Descriptor Descriptor::open(const std::string& path, int flags) {
    const std::string_view action = (flags & O_ACCMODE) == O_RDONLY ? "read" : "write";
    Descriptor opened(::open(path.c_str(), flags | O_CLOEXEC, 0666));
    if (opened.number_ < 0) fail_on_file(path, action);
    struct stat status {};
    if (::fstat(opened.number_, &status) == 0 && S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        fail_on_file(path, action);
    }
    return opened;
}

bool Descriptor::is_regular_file() const {
    struct stat status {};
    return ::fstat(number_, &status) == 0 && S_ISREG(status.st_mode);
}

void Descriptor::write_all(std::string_view bytes, const std::string& file) const {
    constexpr int patience = 3;  // in ticks
    for (int stalls = 0; !bytes.empty() && !given_up_;) {
        const ssize_t written = ::write(number_, bytes.data(), bytes.size());
        if (written >= 0) {
            bytes.remove_prefix(written);
            stalls = 0;
            continue;
        }
        if (errno != EINTR && errno != EAGAIN) fail_on_file(file, "write");
        // Whoever started the program may have left the stream non-blocking.
        pollfd wanted{number_, POLLOUT, 0};
        if (errno == EAGAIN && ::poll(&wanted, 1, -1) > 0) continue;
        given_up_ = signals::told_to_end() && ++stalls == patience;
        if (given_up_) {
            const Notice notice{Notice::Level::warning,
                                {file},
                                "nothing is reading this output, so the rest of it is dropped"};
            std::fputs((notice.text() + '\n').c_str(), stderr);
        }
    }
}

void guard_standard_streams() {
    for (const int number : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        // The lowest free number is this one.
        if (::fcntl(number, F_GETFD) < 0) ::open("/dev/null", number == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

std::string link_target(const std::string& path) {
    namespace fs = std::filesystem;
    constexpr int most_links = 40;
    std::error_code error;
    fs::path target = path;
    for (int links = 0; links < most_links && fs::is_symlink(target, error); ++links)
        target = target.parent_path() / fs::read_symlink(target, error);
    const fs::path whole = fs::weakly_canonical(fs::absolute(target, error), error);
    return error ? target : whole;
}

void fail_on_file(const std::string& file, std::string_view action) {
    const int error = errno;
    throw InputError({file}, fmt::format("cannot {}: {}", action, std::strerror(error)));
}

}  // namespace ispra::program
