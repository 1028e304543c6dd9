#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/media/tape_format.hpp"

namespace ispra {

/// The container that a file's extension asks for, in either case: .tap, .e11, .p7b, .tpc, or for text .txt
/// and .tobj. It serves files that are to be written; one that is read is known by its content.
std::optional<TapeContainer> container_named_by(std::string_view file);

/// The container of a blank tape that a drive is to write: the one named, unless that is text, or else SIMH.
TapeContainer container_for_blank_tape(std::string_view file);

/// The end of a file's name from its last full stop, in capitals: ".TAP". Empty if there is none. A final
/// .gz does not count.
std::string extension_of(std::string_view file);

}  // namespace ispra
