#pragma once

#include "common/program/command_line.hpp"

// The options that `read_settings` reads, for each program to put in its own table.
namespace ispra::assembler_command::option {

using program::Option;

inline constexpr Option output = {"output,o", "FILE",
                                  "the deck (default: SOURCE with .cd); card images if FILE ends in .cbn"};
inline constexpr Option listing = {"listing,l", "FILE", "a listing with a cross-reference"};
inline constexpr Option tape = {"tape,t", "FILE", "a loadable tape: SIMH, or .tpc, .e11 or .p7b by its name"};
inline constexpr Option symbols = {"symbols", "FILE", "the symbol and line map, in JSON"};
inline constexpr Option include = {"include,I", "DIR", "look for macros here, after the source's own folder",
                                   Option::Use::repeated};
inline constexpr Option macro_extension = {
    "macro-extension,m", "EXT", "try this extension on macro files, after .mac", Option::Use::repeated};
inline constexpr Option strict = {"strict", "", "refuse what IBM's Autocoder would refuse"};
inline constexpr Option interleave = {"interleave,i", "", "show the object cards in the listing"};
inline constexpr Option page_length = {"page-length,p", "LINES",
                                       "the lines on a page of the listing (default: 60)"};
inline constexpr Option share_literals = {"share-literals,L", "", "store long literals only once in a pool"};
inline constexpr Option warn = {"warn,W", "WHAT",
                                "NAME, no-NAME, error=NAME, all, none or error; the names are below",
                                Option::Use::repeated};
inline constexpr Option diagnostics = {"diagnostics", "FORM", "text (default) or json, on standard error"};
inline constexpr Option colour = {"color", "WHEN", "auto (default), always or never"};
inline constexpr Option format = {"format", "", "write the source in card columns on standard output"};
inline constexpr Option in_place = {"in-place", "", "with --format, rewrite the source's own file"};
inline constexpr Option explain = {"explain", "NAME",
                                   "describe an instruction, statement or warning; all lists their names"};
inline constexpr Option lsp = {"lsp", "", "be a language server for an editor, on standard input and output"};
inline constexpr Option stdio = {"stdio", "", "no effect: some editors add it to --lsp"};

}  // namespace ispra::assembler_command::option
