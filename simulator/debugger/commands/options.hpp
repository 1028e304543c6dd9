#pragma once

#include <functional>
#include <iosfwd>

#include "simulator/debugger/history/target.hpp"
#include "simulator/machine/machine.hpp"

namespace ispra::simulator::debugger {

struct MountRequest {
    enum class Medium : std::uint8_t { cards, tape, disk };

    Medium medium = Medium::tape;
    int unit = 0;      ///< as it was typed, so that on a 1410 the tens digit is the channel
    std::string path;  ///< empty for a scratch medium
    Protection protection = Protection::read_only;
};

class RunControl;
struct Reloaded;

/// What the debugger needs from the program around it. Only `replies` must be given.
struct DebuggerOptions {
    std::ostream* replies = nullptr;

    /// Presses the LOAD key or the TAPE LOAD key; by default the first.
    std::function<std::optional<Stop>()> load;

    /// Takes the place of the machine's own explanation.
    std::function<std::string(const Stop&)> explain;

    /// Throws std::runtime_error to refuse.
    std::function<void(const MountRequest&)> mount;

    /// Asked many times a second while the machine moves.
    std::function<bool()> is_interrupted;

    Charset typed_charset = Charset::pierce_a;
    Charset shown_charset = Charset::pierce_a;
    std::int64_t instruction_limit = Machine::no_limit;

    /// For a job, as in ControlOptions.
    std::function<std::optional<Stop>(const Stop&)> after_halt = {};
    std::function<void(const SourceMap&)> change_source = {};

    /// Sets up a new run from the files as they are, and then ends the one that is given. Throws
    /// std::runtime_error to refuse. The old machine and source must last until the command is over.
    std::function<Reloaded(RunControl& earlier)> reload = {};
};

/// A machine that is ready for its LOAD key, to take the place of the one being debugged.
struct Reloaded {
    std::unique_ptr<Target> target;
    const SourceMap& source;
    DebuggerOptions options;
};

}  // namespace ispra::simulator::debugger
