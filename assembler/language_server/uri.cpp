#include "assembler/language_server/uri.hpp"

#include <charconv>

#include <fmt/format.h>

#include "assembler/base/source_line.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

/// A % without two hexadecimal digits stands for itself.
std::string percent_decoded(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        unsigned char byte = 0;
        const bool is_escape =
            text[0] == '%' && text.size() >= 3 &&
            std::from_chars(text.data() + 1, text.data() + 3, byte, 16).ptr == text.data() + 3;
        result += is_escape ? static_cast<char>(byte) : text[0];
        text.remove_prefix(is_escape ? 3 : 1);
    }
    return result;
}

}  // namespace

std::optional<std::string> path_of_uri(std::string_view uri) {
    for (const std::string_view start : {"FILE://LOCALHOST/", "FILE:///", "FILE:/"}) {
        if (to_upper(uri.substr(0, start.size())) != start) continue;
        std::string path = percent_decoded(uri.substr(start.size() - 1));
        if (path.starts_with("//") || path.find('\0') != std::string::npos) break;
        return path;
    }
    return std::nullopt;
}

std::string uri_of_path(std::string_view path) {
    std::string uri = "file://";
    for (const char byte : path) {
        const bool is_safe = assembler::is_letter(to_upper(byte)) || assembler::is_digit(byte) ||
                             std::string_view("/-._~").find(byte) != std::string_view::npos;
        uri += is_safe ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
    }
    return uri;
}

}  // namespace ispra::language_server
