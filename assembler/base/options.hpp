#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/diagnostics/diagnostic.hpp"
#include "common/characters/charset.hpp"
#include "common/machine/machine_type.hpp"
#include "common/object/object_deck.hpp"

// What an assembly is given.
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

/// Finds macros among files in memory, as asm1401 finds them in folders: by the last part of the file's name,
/// in any letter case, ending in `.mac`, then in each of `extensions`, then in nothing. Earlier files win.
MacroFinder macros_among(std::vector<Source> files, std::vector<std::string> extensions = {});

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
    bool index = false;
    int first_line = 1;  ///< the number of the source's first line, if it is part of a longer file

    /// Also take files that are indented, lack columns 1-5 or are in free form, and say so in a note.
    bool any_layout = false;

    // As Van Snyder's assembler offers.
    bool share_long_literals = false;   ///< make each text or number only once in a pool, however long
    bool modify_address_macro = false;  ///< MA calls a macro of that name
    bool list_cards = false;            ///< show each object card in the listing, after its statements
    int page_lines = 56;                ///< of the listing, below each heading

    /// The 1410 has no SPS and one loader, which is left out for Loader::none. Its largest size takes the
    /// place of a `default_storage_size` that it cannot have.
    MachineType machine = MachineType::ibm1401;
};

}  // namespace ispra::assembler
