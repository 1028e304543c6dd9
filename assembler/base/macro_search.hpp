#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ispra::assembler {

/// The names, in capitals, that the file of a macro may have. The first that exists is used.
std::vector<std::string> macro_file_names(std::string_view macro, std::span<const std::string> extensions);

}  // namespace ispra::assembler
