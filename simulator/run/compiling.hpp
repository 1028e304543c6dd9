#pragma once

#include "simulator/machine/source_map.hpp"
#include "simulator/run/deck_file.hpp"

namespace ispra::simulator {

/// Turns sources into cards for the hopper, and tells the listeners what is wrong with them.
class Compiler {
public:
    /// `running` takes on each program's labels when its first card is fed.
    Compiler(const RunDescription& description, const Model& model, SourceMap& running,
             std::shared_ptr<Feed> feed)
        : description_(description), model_(model), running_(running), feed_(std::move(feed)) {}

    /// A source that holds one program.
    void add_source(Decks& decks, const HopperFile& file);

    /// A source of a compile-and-go job: programs, each followed by its data, with (PROG) cards between.
    void add_programs_and_data(Decks& decks, const HopperFile& file);

    /// Throws SourceErrors if any source had one.
    void require_success() const;

private:
    assembler::Options options_for(const HopperFile& file) const;
    void add_program(Decks& decks, const assembler::Assembly& assembly, const std::string& name);
    void check_fit(const assembler::Assembly& assembly, const std::string& name);
    void note_error(const Place& place, const std::string& message);

    const RunDescription& description_;
    const Model& model_;
    SourceMap& running_;
    std::shared_ptr<Feed> feed_;
    int programs_ = 0;
    std::optional<std::string> first_error_;
};

}  // namespace ispra::simulator
