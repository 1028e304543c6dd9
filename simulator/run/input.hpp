#pragma once

#include <functional>
#include <iosfwd>
#include <memory>
#include <string>

namespace ispra::simulator {

/// Text that a run reads from its start to its end, and the name that messages call it by.
class Input {
public:
    using Opener = std::function<std::shared_ptr<std::istream>()>;

    /// Text in memory.
    Input(std::string name, std::string text);

    /// A stream, which is read once, as it is wanted. It must outlast the run.
    Input(std::string name, std::istream& stream);

    /// The same, for a stream that the input is to keep.
    Input(std::string name, std::shared_ptr<std::istream> stream);

    /// Anything else. Each call of `open` gives a new stream, at the start of the text.
    Input(std::string name, Opener open);

    const std::string& name() const { return name_; }
    std::shared_ptr<std::istream> open() const { return open_(); }
    bool can_be_read_again() const { return can_be_read_again_; }

private:
    std::string name_;
    Opener open_;
    bool can_be_read_again_ = true;
};

}  // namespace ispra::simulator
