#pragma once

#include <cstdint>
#include <string>

namespace ispra::program {

namespace signals {

/// What Ctrl-C asks of a program that catches it.
enum class CtrlC : std::uint8_t { ends, pauses };

/// From now on Ctrl-C, SIGTERM and SIGHUP only leave a mark for `take_interrupt`, so that the program can put
/// its files in order. Once one has asked it to end, no system call waits for long.
void catch_interrupts(CtrlC meaning = CtrlC::ends);

/// Whether such a signal has come since the last call.
bool take_interrupt();

/// Whether one has asked the program to end.
bool told_to_end();

}  // namespace signals

/// A file that is removed when this goes, or when any signal that can be caught ends the program.
class PartialFile {
public:
    explicit PartialFile(std::string path);
    PartialFile(const PartialFile&) = delete;
    PartialFile& operator=(const PartialFile&) = delete;
    ~PartialFile();

    const std::string& path() const { return path_; }

    /// The path is not ours to remove: the file has been renamed, or was there before.
    void disown();

private:
    static void remove_all_and_die(int signal);

    std::string path_;
    PartialFile* next_ = nullptr;
    bool owned_ = true;
};

}  // namespace ispra::program
