#include "common/program/file_medium.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include "common/media/compressed_medium.hpp"
#include "common/text/errors.hpp"
#include "common/text/gzip.hpp"

namespace ispra::program {
namespace {

constexpr std::size_t window_size = 1024UL * 1024;

/// How much is read beyond what is asked for, and kept before it for backspacing.
constexpr std::uint64_t margin = 16UL * 1024;

Descriptor open_temporary_file(const std::string& name) {
    const char* folder = std::getenv("TMPDIR");
    if (folder == nullptr || *folder == '\0') folder = "/tmp";
    std::string path = fmt::format("{}/ispra-XXXXXX", folder);
    Descriptor descriptor(::mkstemp(path.data()));
    if (descriptor.number() < 0) fail_on_file(name, fmt::format("make a temporary file in {}", folder));
    ::unlink(path.c_str());
    return descriptor;
}

void write_at(const Descriptor& file, std::uint64_t offset, std::span<const std::uint8_t> bytes,
              const std::string& name) {
    while (!bytes.empty()) {
        const ssize_t count = ::pwrite(file.number(), bytes.data(), bytes.size(), static_cast<off_t>(offset));
        if (count < 0 && errno == EINTR) continue;
        if (count < 0) fail_on_file(name, "write");
        offset += count;
        bytes = bytes.subspan(count);
    }
}

}  // namespace

FileMedium::FileMedium(const std::string& path, Access access) : name_(path == "-" ? "<stdin>" : path) {
    const bool writable = access == Access::read_write;
    Descriptor opened = path == "-" ? Descriptor(STDIN_FILENO)
                                    : Descriptor::open(path, writable ? O_RDWR | O_CREAT : O_RDONLY);
    if ((::fcntl(opened.number(), F_GETFL) & O_ACCMODE) == O_WRONLY) {
        errno = EBADF;  // standard input was closed
        fail_on_file(name_, "read");
    }
    if (path != "-") lock_ = FileLock(opened, writable, name_);
    const off_t end = ::lseek(opened.number(), 0, SEEK_END);
    if (writable && (end < 0 || path == "-")) {
        throw InputError({path},
                         "cannot write: an image is wound to and fro, so it needs a file, not a pipe");
    }
    if (end >= 0) {
        descriptor_ = std::move(opened);
        size_ = file_size_ = end;
    } else {
        take_copy_of(opened);
    }
    refuse_other_compression(bytes_at(*this, 0, 512), name_);
    if (is_compressed(*this)) {
        if (writable) {
            throw InputError(
                {path},
                "cannot write: this image is compressed; expand it with gunzip, or mount it read-only");
        }
        expand_file();
    }
    access_ = access;
}

/// An image is read in any order, so it is expanded whole, and this medium takes the copy's place.
void FileMedium::expand_file() {
    FileMedium copy(name_);
    expand(*this, copy);
    descriptor_ = std::move(copy.descriptor_);
    scratch_ = was_compressed_ = true;
    size_ = copy.size_;
    file_size_ = copy.file_size_;
    window_ = std::move(copy.window_);
    capacity_ = copy.capacity_;
    window_begin_ = copy.window_begin_;
    window_end_ = copy.window_end_;
    changed_begin_ = copy.changed_begin_;
    changed_end_ = copy.changed_end_;
}

std::shared_ptr<FileMedium> FileMedium::scratch(std::string name) {
    return std::shared_ptr<FileMedium>(new FileMedium(std::move(name)));
}

FileMedium::~FileMedium() {
    try {
        FileMedium::flush();
    } catch (const std::exception&) {
        // Only an earlier failure leaves changes unflushed, and that is the one to report.
    }
}

void FileMedium::take_copy_of(const Descriptor& pipe) {
    scratch_ = true;
    std::array<std::uint8_t, 65536> bytes;
    while (const ssize_t count = ::read(pipe.number(), bytes.data(), bytes.size())) {
        if (count < 0) fail_on_file(name_, "read");
        write(size_, std::span(bytes).first(count));
    }
}

std::span<const std::uint8_t> FileMedium::read(std::uint64_t offset, std::size_t length) {
    if (offset >= size_ || length == 0) return {};
    const std::uint64_t end = offset + std::min<std::uint64_t>(length, size_ - offset);
    if (offset < window_begin_ || end > window_end_) show(offset, end);
    return {at(offset), static_cast<std::size_t>(end - offset)};
}

void FileMedium::write(std::uint64_t offset, std::span<const std::uint8_t> bytes) {
    require_writable();
    if (bytes.empty()) return;
    if (offset > size_) {
        write_back();
        resize_file(offset);
        size_ = offset;
    }
    const std::uint64_t end = offset + bytes.size();
    if (offset < window_begin_ || end > window_end_) show(offset, end);
    std::memcpy(at(offset), bytes.data(), bytes.size());
    changed_begin_ = std::min(changed_begin_, offset);
    changed_end_ = std::max(changed_end_, end);
    window_end_ = std::max(window_end_, end);
    size_ = std::max(size_, end);
}

void FileMedium::truncate(std::uint64_t size) {
    require_writable();
    if (size >= size_) return;
    if (size < file_size_) resize_file(size);
    for (std::uint64_t* bound : {&size_, &window_begin_, &window_end_, &changed_end_}) {
        *bound = std::min(*bound, size);
    }
}

void FileMedium::flush() {
    if (!scratch_) write_back();
}

void FileMedium::set_end_marker(std::span<const std::uint8_t> marker) {
    if (!scratch_) end_marker_.assign(marker.begin(), marker.end());
}

void FileMedium::require_writable() const {
    if (access_ == Access::read_only) throw InputError({name_}, "cannot write: it is mounted read-only");
}

/// Makes room in the window for these bytes, and loads those of them that exist.
void FileMedium::show(std::uint64_t begin, std::uint64_t end) {
    if (begin < window_begin_ || begin > window_end_ + margin || end > window_begin_ + capacity_) {
        write_back();
        window_begin_ = window_end_ = begin - std::min(begin, margin);
        if (end - window_begin_ > capacity_) {
            capacity_ = std::max<std::size_t>(window_size, end - begin) + 2 * margin;
            window_.reset(new std::uint8_t[capacity_]);  // left untouched, so that a short tape costs little
        }
    }
    // The longer the reading has gone one way, the farther it is likely to go.
    const std::uint64_t ahead = std::max(margin, window_end_ - window_begin_);
    load_up_to(std::min({end + ahead, window_begin_ + capacity_, size_}));
}

void FileMedium::load_up_to(std::uint64_t end) {
    while (window_end_ < end) {
        const ssize_t count =
            ::pread(file().number(), at(window_end_), end - window_end_, static_cast<off_t>(window_end_));
        if (count < 0 && errno != EINTR) fail_on_file(name_, "read");
        if (count == 0) throw InputError({name_}, "cannot read: the file has lost part of what it held");
        if (count > 0) window_end_ += count;
    }
}

void FileMedium::write_back() {
    if (changed_begin_ < changed_end_) {
        store(changed_begin_, std::min(changed_end_, file_size_));
        if (size_ > file_size_) grow_file();
    }
    changed_begin_ = UINT64_MAX;
    changed_end_ = 0;
}

/// A kill can stop a write between any two pages, so the end marker hides the new part until it is whole.
void FileMedium::grow_file() {
    const std::uint64_t hidden = std::min(file_size_ + end_marker_.size(), size_);
    try {
        write_at(file(), file_size_, std::span(end_marker_).first(hidden - file_size_), name_);
        store(hidden, size_);
        store(file_size_, hidden);
    } catch (const InputError&) {
        resize_file(file_size_);
        throw;
    }
    file_size_ = size_;
}

void FileMedium::store(std::uint64_t begin, std::uint64_t end) {
    if (begin < end) write_at(file(), begin, {at(begin), static_cast<std::size_t>(end - begin)}, name_);
}

void FileMedium::resize_file(std::uint64_t size) {
    if (file().is_regular_file() && ::ftruncate(file().number(), static_cast<off_t>(size)) != 0) {
        fail_on_file(name_, "write");
    }
    file_size_ = size;
}

const Descriptor& FileMedium::file() {
    if (descriptor_.number() < 0) descriptor_ = open_temporary_file(name_);
    return descriptor_;
}

}  // namespace ispra::program
