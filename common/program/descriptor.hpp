#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace ispra::program {

/// An open file, closed when this goes. The three standard streams stay open.
class Descriptor {
public:
    Descriptor() = default;
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor();

    /// Opens `path` with open(2) flags. Throws InputError, for a folder too.
    static Descriptor open(const std::string& path, int flags);

    int number() const { return number_; }
    bool is_regular_file() const;

    /// Throws InputError, naming `file`, unless every byte is written. Once the program has been told to end,
    /// a pipe that takes nothing is given up, with a warning.
    void write_all(std::string_view bytes, const std::string& file) const;

private:
    int number_ = -1;
    mutable bool given_up_ = false;
};

/// Fills the place of each standard stream that is closed, so that no file opened later takes it. Using the
/// stream still fails.
void guard_standard_streams();

/// The file that `path` names once all links are followed, though it may not exist yet.
std::string link_target(const std::string& path);

/// Throws InputError: "cannot ACTION", and what errno says.
[[noreturn]] void fail_on_file(const std::string& file, std::string_view action);

}  // namespace ispra::program
