#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ispra::language_server {

/// Empty unless the URI names a file on this computer.
std::optional<std::string> path_of_uri(std::string_view uri);

/// The path must start at the root.
std::string uri_of_path(std::string_view path);

}  // namespace ispra::language_server
