#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/diagnostics/diagnostic.hpp"
#include "common/characters/charset.hpp"
#include "common/machine/symbol_map.hpp"
#include "common/object/object_deck.hpp"

namespace ispra::assembler {

enum class Language : std::uint8_t { autocoder, sps };

/// A file's bytes as they were saved, and the name to call it by in messages.
struct Source {
    std::string name;
    std::string text;
    std::string stray_folder;  ///< set for a macro found off the search path, which it is an error to call
};

/// Gives the library file for a name in capitals, if there is one. What it throws, `assemble` throws.
using MacroFinder = std::function<std::optional<Source>(std::string_view name)>;

struct Options {
    std::optional<Language> language;  ///< empty: SPS if the name ends in .sps, and otherwise by the columns
    std::optional<Charset> charset;    ///< empty: told from the constants
    bool strict = false;               ///< refuse whatever goes beyond IBM's Autocoder
    bool allow_read_area = false;      ///< let the program load positions below 81
    MacroFinder find_macro;
    WarningLevels warnings;

    int default_storage_size = address_space;  ///< when there is no CTL
    std::optional<int> storage_size;           ///< in spite of any CTL
    Loader loader = Loader::ibm;

    bool symbol_map = true;
    bool listing = false;
    Charset listing_charset = Charset::pierce_a;
};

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

    bool succeeded() const { return !program.overlays.empty(); }
};

/// Whatever is wrong with the source comes back as diagnostics. Lines after END are not assembled; a caller
/// that expects data there turns Warning::after_end off.
Assembly assemble(const Source& source, const Options& options = {});

}  // namespace ispra::assembler
