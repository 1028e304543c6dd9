#include "common/program/files.hpp"

#include <cerrno>
#include <cstring>
#include <filesystem>

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/program/file_lock.hpp"
#include "common/program/signals.hpp"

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
      buffer_(new char[buffer_size]) {}

InputFile::int_type InputFile::underflow() {
    while (!ended_) {
        for (int wait = 0; while_waiting_ && !becomes_readable(descriptor_, wait); wait = 100)
            while_waiting_();
        const ssize_t count = ::read(descriptor_.number(), buffer_.get(), buffer_size);
        if (count < 0 && errno != EAGAIN && (errno != EINTR || signals::told_to_end()))
            fail_on_file(name_, "read");
        if (count < 0 && errno == EAGAIN) becomes_readable(descriptor_, 100);
        ended_ = count == 0;
        if (count > 0) {
            setg(buffer_.get(), buffer_.get(), buffer_.get() + count);
            return traits_type::to_int_type(buffer_[0]);
        }
    }
    return traits_type::eof();
}

/// The end of the file counts as something that has arrived, since learning of it takes no wait.
std::streamsize InputFile::showmanyc() { return !ended_ && becomes_readable(descriptor_, 0) ? 1 : 0; }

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
        if (exists ? ::access(path.c_str(), W_OK) != 0 : errno == ELOOP) fail_on_file(path, "write");
        if (exists) refuse_if_being_written();
        open_beside(path);
        if (exists) ::fchmod(descriptor_.number(), status.st_mode & ACCESSPERMS);
    }
    setp(buffer_.get(), buffer_.get() + buffer_size);
    stream_.exceptions(std::ios::badbit);
}

void OutputFile::open_beside(const std::string& path) {
    target_ = link_target(path);
    const std::filesystem::path target = target_;
    const std::string stem = target.filename().string().substr(0, 200);
    for (int attempt = 0; descriptor_.number() < 0; ++attempt) {
        // It is known before it exists, so that no signal can come between.
        temporary_ = std::make_unique<PartialFile>(target.parent_path() /
                                                   fmt::format(".{}.{}-{}.part", stem, ::getpid(), attempt));
        descriptor_ =
            Descriptor(::open(temporary_->path().c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (descriptor_.number() >= 0) return;
        temporary_->disown();
        if (errno != EEXIST) fail_on_file(path, "write");
    }
}

/// A run would go on writing its records into a file that has lost its name.
void OutputFile::refuse_if_being_written() const {
    const Descriptor old(::open(name_.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    const FileLock lock(old, false, name_);
}

OutputFile::~OutputFile() = default;

bool OutputFile::is_terminal() const { return ::isatty(descriptor_.number()) != 0; }

void OutputFile::commit() {
    sync();
    if (stream_.bad()) {
        errno = EIO;
        fail_on_file(name_, "write");
    }
    if (!temporary_) return;
    // Otherwise a power cut could leave neither the old content nor the new. A new file has nothing to lose.
    if (::access(target_.c_str(), F_OK) == 0) {
        if (::fsync(descriptor_.number()) != 0 && errno != EINVAL) fail_on_file(name_, "write");
        refuse_if_being_written();
    }
    if (::rename(temporary_->path().c_str(), target_.c_str()) != 0) fail_on_file(name_, "write");
    temporary_->disown();
    temporary_.reset();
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
