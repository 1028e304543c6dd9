#include "common/program/descriptor.hpp"

#include <cerrno>
#include <cstring>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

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
    while (!bytes.empty()) {
        const ssize_t written = ::write(number_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) fail_on_file(file, "write");
        if (written > 0) bytes.remove_prefix(written);
    }
}

void fail_on_file(const std::string& file, std::string_view action) {
    const int error = errno;
    throw InputError({file}, fmt::format("cannot {}: {}", action, std::strerror(error)));
}

}  // namespace ispra::program
