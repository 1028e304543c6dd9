#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/base/options.hpp"
#include "assembler/diagnostics/diagnostic.hpp"
#include "assembler/index/source_index.hpp"
#include "common/characters/charset.hpp"
#include "common/machine/symbol_map.hpp"
#include "common/object/object_deck.hpp"

namespace ispra::assembler {

struct Assembly {
    std::vector<Diagnostic> diagnostics;  ///< in source order

    // These two are empty after an error.
    ObjectProgram program;
    std::vector<Card> deck;

    // These two are made if they were asked for, after errors too.
    SymbolMap symbols;
    std::string listing;

    std::optional<int> requested_storage;  ///< what CTL asked for
    int end_line = 0;                      ///< the source line that ended the program; 0 if none did
    Charset charset = Charset::pierce_a;   ///< how the source was read

    SourceIndex index;  ///< made if it was asked for, whatever is wrong with the source

    bool succeeded() const { return !program.overlays.empty(); }
};

/// Whatever is wrong with the source comes back as diagnostics. Lines after END are not assembled; a caller
/// that expects data there turns Warning::after_end off.
Assembly assemble(const Source& source, const Options& options = {});

}  // namespace ispra::assembler
