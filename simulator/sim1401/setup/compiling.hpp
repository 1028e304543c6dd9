#pragma once

#include "assembler/assemble.hpp"
#include "simulator/sim1401/setup/card_files.hpp"

namespace ispra::program {

/// Turns sources into cards for the hopper, and shows what is wrong with them.
class Compiler {
public:
    Compiler(Session& session, SourceLayout layout, std::shared_ptr<Charset> charset)
        : session_(session), layout_(layout), charset_(std::move(charset)) {}

    void add_source(simulator::Decks& decks, const std::string& path);
    bool failed() const { return failed_; }

private:
    void add_with_data(simulator::Decks& decks, const std::string& path, std::span<const DeckLine> lines);
    assembler::Assembly add_program(simulator::Decks& decks, const std::string& path,
                                    const assembler::Source& source);
    void check_fit(const assembler::Assembly& assembly, const std::string& file);

    Session& session_;
    SourceLayout layout_;
    std::shared_ptr<Charset> charset_;
    int programs_ = 0;
    bool failed_ = false;
};

}  // namespace ispra::program
