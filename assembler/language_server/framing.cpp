#include "assembler/language_server/framing.hpp"

#include <istream>
#include <optional>
#include <ostream>
#include <string>

#include <fmt/format.h>

#include "assembler/base/source_line.hpp"
#include "assembler/language_server/limits.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

constexpr std::size_t header_bytes_kept = 1024;

/// The end of the next line, in capitals. Empty at the end of the stream.
std::optional<std::string> read_header_line(std::istream& input) {
    std::string line;
    for (char byte = 0; input.get(byte);) {
        if (byte == '\n') return line;
        if (line.size() == 2 * header_bytes_kept) line.erase(0, header_bytes_kept);
        if (byte != '\r') line += to_upper(byte);
    }
    return std::nullopt;
}

struct Header {
    std::optional<std::int64_t> length;
    bool is_utf8 = true;
};

/// After a header that gave no usable length, its content comes before the next header, on the same line. So
/// a field counts wherever it starts, and that brings the two sides back into step.
std::optional<Header> read_header(std::istream& input) {
    constexpr std::string_view length_field = "CONTENT-LENGTH:";
    Header header;
    bool started = false;
    while (const auto line = read_header_line(input)) {
        if (line->empty() && started) return header;
        started |= !line->empty();
        if (const std::size_t at = line->rfind(length_field); at != std::string::npos) {
            header.length =
                parse_number(assembler::strip(std::string_view(*line).substr(at + length_field.size())));
        } else if (line->starts_with("CONTENT-TYPE:") && line->find("CHARSET") != std::string::npos) {
            header.is_utf8 =
                line->find("UTF-8") != std::string::npos || line->find("UTF8") != std::string::npos;
        }
    }
    return std::nullopt;
}

void write_message(std::ostream& output, const std::string& message) {
    output << fmt::format("Content-Length: {}\r\n\r\n", message.size()) << message << std::flush;
}

}  // namespace

int serve(Server& server, std::istream& input, std::ostream& output) {
    while (!server.exit_status() && output) {
        const auto header = read_header(input);
        if (!header) break;
        if (!header->length || *header->length > static_cast<std::int64_t>(limits::message_bytes)) {
            write_message(output,
                          unreadable_reply(fmt::format("A message needs a Content-Length of at most {}.",
                                                       limits::message_bytes)));
            continue;
        }
        std::string message(*header->length, '\0');
        if (!input.read(message.data(), *header->length)) break;
        if (!header->is_utf8) {
            write_message(output, unreadable_reply("A message must be in UTF-8."));
            continue;
        }
        for (const std::string& reply : server.receive(message)) write_message(output, reply);
    }
    return server.exit_status().value_or(1);
}

}  // namespace ispra::language_server
