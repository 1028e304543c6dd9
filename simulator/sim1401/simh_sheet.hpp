#pragma once

#include <optional>
#include <ostream>

#include "common/program/files.hpp"
#include "simulator/simh/commands.hpp"

namespace ispra::program {

/// A file that a SimH command file has attached to the printer or to a pocket. An old file is replaced at
/// `complete`, and as in SimH only if something has been written. A failure throws InputError.
class SimhSheet : private std::streambuf {
public:
    SimhSheet(std::string path, simulator::simh::OldFile old_file);
    SimhSheet(const SimhSheet&) = delete;
    SimhSheet& operator=(const SimhSheet&) = delete;

    /// Without `complete`, a new file keeps what was written and an old one stays as it was.
    ~SimhSheet() override;

    const std::string& path() const { return path_; }
    std::ostream& stream() { return stream_; }

    /// Puts what has been written in place, so that it can be read. Whatever follows is added to it.
    void complete();

private:
    void open(bool keeps_old_text);
    int_type overflow(int_type next) override;
    std::streamsize xsputn(const char* bytes, std::streamsize count) override;
    int sync() override;

    std::string path_;
    std::optional<OutputFile> file_;
    bool is_changed_;
    std::ostream stream_{this};
};

}  // namespace ispra::program
