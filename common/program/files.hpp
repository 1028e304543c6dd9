#pragma once

#include <functional>
#include <istream>
#include <memory>
#include <ostream>
#include <string>

#include "common/program/descriptor.hpp"
#include "common/text/gzip.hpp"

namespace ispra::program {

class PartialFile;

/// A file, a pipe, or standard input for `-`, with any gzip compression undone. A failure throws InputError,
/// from within the stream too.
class InputFile : private std::streambuf {
public:
    explicit InputFile(const std::string& path);

    std::istream& stream() { return expanded_.stream(); }

    /// For messages: the path, or `<stdin>`.
    const std::string& name() const { return name_; }

    /// `action` runs before, and now and then during, a wait for a pipe or terminal. It may throw to end the
    /// wait.
    void while_waiting(std::function<void()> action) { while_waiting_ = std::move(action); }

private:
    int_type underflow() override;
    std::streamsize showmanyc() override;

    std::string name_;
    Descriptor descriptor_;
    std::unique_ptr<char[]> buffer_;
    std::function<void()> while_waiting_;
    bool ended_ = false;
    ExpandedStream expanded_{*this, name_};
};

/// A file, a pipe, or standard output for `-`. A failure throws InputError, from within the stream too.
///
/// An old file stays as it is until `commit`; the new one grows beside it under a hidden name, which
/// neither a failure nor a signal leaves behind. A symbolic link stays, and the file that it names is
/// written.
class OutputFile : private std::streambuf {
public:
    /// A log that replaces nothing is written under its own name from the start, so that it can be watched
    /// and outlives a kill. A product appears only when it is whole.
    enum class Kind : std::uint8_t { product, log };

    explicit OutputFile(const std::string& path, Kind kind = Kind::product);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile() override;

    std::ostream& stream() { return stream_; }
    bool is_terminal() const;

    /// Writes what is left and puts the file in place. Flush several outputs before committing any of them,
    /// and a full disk replaces none.
    void commit();

private:
    void open_beside(const std::string& path);
    void refuse_if_being_written() const;
    int_type overflow(int_type next) override;
    std::streamsize xsputn(const char* bytes, std::streamsize count) override;
    int sync() override;

    std::string name_;
    std::string target_;
    std::unique_ptr<PartialFile> temporary_;
    Descriptor descriptor_;
    std::unique_ptr<char[]> buffer_;
    std::ostream stream_{this};
};

}  // namespace ispra::program
