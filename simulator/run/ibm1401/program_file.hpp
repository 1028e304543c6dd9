#pragma once

#include "common/cards/deck_reader.hpp"
#include "simulator/run/compiling.hpp"

namespace ispra::simulator {

/// Reads a source of a compile-and-go job a line at a time, so that it may hold any amount of data. The file
/// has programs with (PROG) cards between them, and each program's data follows its END.
class ProgramFile {
public:
    static constexpr int most_programs = 100;  ///< in one job

    /// It is read twice: once for the programs, and again for their data.
    ProgramFile(const Input& text, const RunDescription& description);

    /// Moves to the next part of the file that is not blank. False if there is none.
    bool next_part();

    /// The part's first line.
    const Place& start() const { return start_; }

    /// Assembles the part as far as its END.
    assembler::Assembly assemble(assembler::Options options);

    /// The rest of the part, to be read when the program wants it.
    std::unique_ptr<Hopper> data(const assembler::Assembly& program, std::shared_ptr<Feed> feed);

private:
    class Lines;
    class Data;

    bool take_line();

    Input text_;
    std::shared_ptr<Lines> programs_;
    std::shared_ptr<Lines> data_;
    Place start_;
    std::string gathered_;
    std::size_t lines_gathered_ = 0;
    bool part_has_ended_ = true;
};

/// Puts the programs of such a file in the hopper, each behind a (PROG) card and followed by its data.
void add_programs_and_data(Decks& decks, const HopperFile& file, Compiler& compiler,
                           const RunDescription& description, const std::shared_ptr<Feed>& feed);

}  // namespace ispra::simulator
