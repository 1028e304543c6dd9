#pragma once

#include <string_view>

#include "common/characters/charset.hpp"
#include "common/text/errors.hpp"

namespace ispra::simulator {

/// The characters on a line of text of any length. Throws InputError at a glyph that is none, with its
/// column.
Characters characters_typed(std::string_view line, Charset charset, const Place& place);

}  // namespace ispra::simulator
