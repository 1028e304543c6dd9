#include "common/program/files.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace ispra::program {
namespace {

constexpr std::size_t buffer_size = 128UL * 1024;

bool becomes_readable(const Descriptor& descriptor, int milliseconds) {
    pollfd wanted{descriptor.number(), POLLIN, 0};
    return ::poll(&wanted, 1, milliseconds) > 0;
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : name_(path == "-" ? "<stdin>" : path),
      descriptor_(path == "-" ? Descriptor(STDIN_FILENO) : Descriptor::open(path, O_RDONLY)),
      buffer_(new char[buffer_size]) {
    stream_.exceptions(std::ios::badbit);
}

InputFile::int_type InputFile::underflow() {
    while (!ended_) {
        for (int wait = 0; while_waiting_ && !becomes_readable(descriptor_, wait); wait = 100)
            while_waiting_();
        const ssize_t count = ::read(descriptor_.number(), buffer_.get(), buffer_size);
        if (count < 0 && errno != EINTR) fail_on_file(name_, "read");
        ended_ = count == 0;
        if (count > 0) {
            setg(buffer_.get(), buffer_.get(), buffer_.get() + count);
            return traits_type::to_int_type(buffer_[0]);
        }
    }
    return traits_type::eof();
}

std::streamsize InputFile::showmanyc() {
    int count = 0;
    return !ended_ && ::ioctl(descriptor_.number(), FIONREAD, &count) == 0 ? count : 0;
}

OutputFile::OutputFile(const std::string& path, Kind kind)
    : name_(path == "-" ? "<stdout>" : path), buffer_(new char[buffer_size]) {
    struct stat status {};
    const bool exists = path != "-" && ::stat(path.c_str(), &status) == 0;
    if (path == "-" || path == "/dev/stdout") {
        descriptor_ = Descriptor(STDOUT_FILENO);
    } else if (path == "/dev/stderr") {
        descriptor_ = Descriptor(STDERR_FILENO);
    } else if (exists && (!S_ISREG(status.st_mode) || path.starts_with("/dev/fd/"))) {
        descriptor_ = Descriptor::open(path, O_WRONLY | O_APPEND);
    } else if (kind == Kind::log && status.st_size == 0) {
        descriptor_ = Descriptor::open(path, O_WRONLY | O_CREAT);
    } else {
        if (exists && ::access(path.c_str(), W_OK) != 0) fail_on_file(path, "write");
        open_beside(path);
        if (exists) ::fchmod(descriptor_.number(), status.st_mode & ACCESSPERMS);
    }
    setp(buffer_.get(), buffer_.get() + buffer_size);
    stream_.exceptions(std::ios::badbit);
}

void OutputFile::open_beside(const std::string& path) {
    // Following a link keeps the link, and replaces the file that it names.
    std::error_code error;
    std::filesystem::path target = std::filesystem::weakly_canonical(path, error);
    if (error) target = path;
    target_ = target;
    const std::string stem = target.filename().string().substr(0, 200);
    for (int attempt = 0; descriptor_.number() < 0; ++attempt) {
        temporary_ = target.parent_path() / fmt::format(".{}.{}-{}.part", stem, ::getpid(), attempt);
        descriptor_ = Descriptor(::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (descriptor_.number() < 0 && errno != EEXIST) fail_on_file(path, "write");
    }
}

OutputFile::~OutputFile() {
    if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

bool OutputFile::is_terminal() const { return ::isatty(descriptor_.number()) != 0; }

void OutputFile::commit() {
    sync();
    if (stream_.bad()) {
        errno = EIO;
        fail_on_file(name_, "write");
    }
    if (!temporary_.empty() && ::rename(temporary_.c_str(), target_.c_str()) != 0)
        fail_on_file(name_, "write");
    temporary_.clear();
}

OutputFile::int_type OutputFile::overflow(int_type next) {
    sync();
    return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
}

/// Keeps each piece together, so that a file cut short by a kill ends with a whole line.
std::streamsize OutputFile::xsputn(const char* bytes, std::streamsize count) {
    if (count > epptr() - pptr()) sync();
    if (count > epptr() - pptr()) {
        descriptor_.write_all({bytes, static_cast<std::size_t>(count)}, name_);
    } else if (count > 0) {
        std::memcpy(pptr(), bytes, count);
        pbump(static_cast<int>(count));
    }
    return count;
}

int OutputFile::sync() {
    const std::string_view pending(pbase(), pptr() - pbase());
    setp(buffer_.get(), buffer_.get() + buffer_size);
    descriptor_.write_all(pending, name_);
    return 0;
}

}  // namespace ispra::program
