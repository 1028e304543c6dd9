#pragma once

#include <string>
#include <string_view>

namespace ispra {

/// `text` as one word for a shell, in quotes if it needs them.
std::string shell_word(std::string_view text);

}  // namespace ispra
