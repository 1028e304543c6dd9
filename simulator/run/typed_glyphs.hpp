#pragma once

#include <ostream>

#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// The 1401 has one character for ( and %, one for = and #, one for + and &, and one for ' and @. This
/// notices when text that was typed with the first of a pair is printed with the second.
class TypedGlyphs : private std::streambuf {
public:
    /// It does nothing if the description has chosen a chain or an encoding.
    explicit TypedGlyphs(const RunDescription& description);

    void look_at_constants(const assembler::Assembly& assembly);
    void look_at_card(const DeckLine& card);

    /// Once such a glyph has been typed, and not before, the printer's lines pass through here.
    void watch(Printer& printer);

    std::optional<Remark> remark() const;

private:
    void look_at(std::string_view text, const Place& place);
    std::streamsize xsputn(const char* text, std::streamsize count) override;
    int_type overflow(int_type next) override;

    struct Pair {
        char typed;
        char printed;
        std::optional<Place> typed_at = std::nullopt;
        bool was_printed = false;
    };

    std::array<Pair, 4> pairs_{{{'(', '%'}, {'=', '#'}, {'+', '&'}, {'\'', '@'}}};
    std::ostream* paper_;  ///< null if there is nothing to look for
    Printer* printer_ = nullptr;
    std::ostream through_{this};
};

}  // namespace ispra::simulator
