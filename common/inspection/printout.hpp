#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "common/inspection/input.hpp"

namespace ispra::inspection {

/// Takes valid UTF-8, a character for each print position. Lines count from 0 at the top of the first page.
using PrintLine = std::function<void(std::int64_t line, const std::string& text)>;

/// Follows a printer file down the forms: LF spaces, CR lets the next text overprint, FF skips to a new page.
/// Throws InputError if the file is not text, or passes a limit.
void lay_out_printout(const Input& input, int lines_per_page, const PrintLine& print);

}  // namespace ispra::inspection
