#pragma once

#include <string>
#include <string_view>

namespace ispra::language_server {

/// A message made fit for the JSON parser. Editors send whatever a file holds, so each stray byte and each
/// half of a surrogate pair becomes U+FFFD, which takes one position as they did. Throws Refusal past a
/// limit.
std::string screened(std::string_view message);

}  // namespace ispra::language_server
