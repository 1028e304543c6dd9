#pragma once

#include <iosfwd>

#include "common/inspection/input.hpp"

namespace ispra::inspection {

/// Writes a deck, a job, a source or a tape as a deck file. Throws InputError at what cards cannot hold.
void convert_to_cards(const Input& input, std::ostream& out, Charset charset);

/// The same as .cbn card images.
void convert_to_card_images(const Input& input, std::ostream& out);

/// Writes any of those as a tape image, with a record for each card. `charset` is for a text container.
void convert_to_tape(const Input& input, std::ostream& out, TapeContainer container, Charset charset);

}  // namespace ispra::inspection
