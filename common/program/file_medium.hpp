#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "common/media/medium.hpp"
#include "common/program/descriptor.hpp"
#include "common/program/file_lock.hpp"

namespace ispra::program {

enum class Access : std::uint8_t { read_only, read_write };

/// A tape or disk image in a file, seen through a window of about a megabyte. What one `write` adds reaches
/// the file whole or not at all. A failure throws InputError.
class FileMedium final : public Medium {
public:
    /// To read, `path` may be a pipe, or `-`, and may be compressed with gzip. To write, the file is created
    /// if missing. It is locked against other programs for as long as this lasts.
    FileMedium(const std::string& path, Access access);

    /// A blank medium that leaves nothing behind. It takes a temporary file only if it outgrows the window.
    static std::shared_ptr<FileMedium> scratch(std::string name = "scratch tape");

    /// Writes what it can. Call `flush` first to hear of a failure.
    ~FileMedium() override;

    const std::string& name() const override { return name_; }
    std::uint64_t size() const override { return size_; }
    std::span<const std::uint8_t> read(std::uint64_t offset, std::size_t length) override;
    void write(std::uint64_t offset, std::span<const std::uint8_t> bytes) override;
    void truncate(std::uint64_t size) override;
    void flush() override;
    void set_end_marker(std::span<const std::uint8_t> marker) override;
    bool was_compressed() const override { return was_compressed_; }

private:
    explicit FileMedium(std::string name) : name_(std::move(name)), scratch_(true) {}

    void take_copy_of(const Descriptor& pipe);
    void expand_file();
    void require_writable() const;
    std::uint8_t* at(std::uint64_t offset) { return window_.get() + (offset - window_begin_); }
    void show(std::uint64_t begin, std::uint64_t end);
    void load_up_to(std::uint64_t end);
    void write_back();
    void grow_file();
    void store(std::uint64_t begin, std::uint64_t end);
    void resize_file(std::uint64_t size);
    const Descriptor& file();

    std::string name_;
    Descriptor descriptor_;
    FileLock lock_;
    Access access_ = Access::read_write;
    bool scratch_ = false;
    bool was_compressed_ = false;
    std::vector<std::uint8_t> end_marker_;

    std::uint64_t size_ = 0;
    std::uint64_t file_size_ = 0;  ///< whatever lies beyond this is in the window

    std::unique_ptr<std::uint8_t[]> window_;
    std::size_t capacity_ = 0;
    std::uint64_t window_begin_ = 0;
    std::uint64_t window_end_ = 0;
    std::uint64_t changed_begin_ = UINT64_MAX;
    std::uint64_t changed_end_ = 0;
};

}  // namespace ispra::program
