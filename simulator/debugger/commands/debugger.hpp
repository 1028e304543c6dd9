#pragma once

#include "common/text/errors.hpp"
#include "simulator/debugger/commands/options.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::simulator::debugger {

struct CommandContext;

/// The commands of manual/debugger.md, applied to a machine that is ready for its LOAD key.
class Debugger {
public:
    /// `source` may change during the run, as one program follows another.
    Debugger(std::unique_ptr<Target> target, const SourceMap& source, DebuggerOptions options);
    Debugger(Machine& machine, const SourceMap& source, DebuggerOptions options);
    Debugger(const Debugger&) = delete;
    Debugger& operator=(const Debugger&) = delete;
    ~Debugger();

    /// Obeys one line. If it is mistaken, says why, naming `place` if that has a file, and returns false.
    bool obey(std::string_view line, const Place& place = {});

    /// What an empty line should do after `line`, at a terminal; empty for nothing.
    static std::string repetition(std::string_view line);

    /// The words that could finish the last word of `line`.
    std::vector<std::string> completions(std::string_view line) const;

    /// The start of that word.
    static std::size_t last_word(std::string_view line);

    /// The control of the run, for a caller that also wants answers as data. `reload` replaces it.
    CommandContext& context() { return *context_; }

    bool has_quit() const;

    /// Brings the machine to the latest moment of its run, and says why it goes no further.
    Stop leave();

private:
    std::unique_ptr<CommandContext> context_;
};

}  // namespace ispra::simulator::debugger
