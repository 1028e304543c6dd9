#pragma once

#include <cstdint>
#include <iosfwd>

#include "common/inspection/input.hpp"

namespace ispra::inspection {

/// How a tape's records are shown.
enum class TapeView : std::uint8_t {
    as_stored,    ///< as a read in load mode would store them, with word marks
    as_recorded,  ///< frame by frame
};

/// Shows every card, record or sector. Throws InputError at damage, after writing what came before it.
void list_contents(const Input& input, std::ostream& out, Charset charset,
                   TapeView view = TapeView::as_stored);

}  // namespace ispra::inspection
