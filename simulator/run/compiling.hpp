#pragma once

#include "simulator/machine/source_map.hpp"
#include "simulator/run/deck_file.hpp"

namespace ispra::simulator {

/// Turns sources into cards for the hopper, and tells the listeners what is wrong with them.
class Compiler {
public:
    /// The computer that the programs are for.
    struct Target {
        MachineType machine = MachineType::ibm1401;
        int storage_size = 0;
        bool overrules_ctl = false;    ///< they are assembled for all of that storage, whatever they ask for
        std::string fixed_model = {};  ///< its name, if it can have no other size
    };

    /// `running` starts with the description's symbols, and takes on each program's when its first card is
    /// fed.
    Compiler(const RunDescription& description, Target target, SourceMap& running,
             std::shared_ptr<Feed> feed);

    /// A source that holds one program.
    void add_source(Decks& decks, const HopperFile& file);

    // The same in two steps, for a caller that does the assembling.
    assembler::Options options_for(const HopperFile& file) const;
    void add_program(Decks& decks, const assembler::Assembly& assembly, const std::string& name);

    int programs() const { return programs_; }

    /// Throws SourceErrors if any source had one.
    void require_success() const;

private:
    void check_fit(const assembler::Assembly& assembly, const std::string& name);
    void note_error(const Place& place, const std::string& message);

    const RunDescription& description_;
    Target target_;
    SourceMap& running_;
    std::shared_ptr<Feed> feed_;
    int programs_ = 0;
    std::optional<std::string> first_error_;
};

}  // namespace ispra::simulator
