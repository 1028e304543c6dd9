#include "assembler/language_server/features/markup.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

/// More backquotes than stand together anywhere in the text, so that it cannot close them.
std::string fence_for(std::string_view text, std::size_t least) {
    std::size_t run = 0;
    for (const char byte : text) {
        run = byte == '`' ? run + 1 : 0;
        least = std::max(least, run + 1);
    }
    std::string fence(least, '`');
    return fence;
}

}  // namespace

std::string Markup::code(std::string_view text) const {
    std::string safe = printable(text);
    if (kind_ == MarkupKind::plain_text) return safe;
    const std::string fence = fence_for(safe, 1);
    const bool needs_room = fence.size() > 1 || safe.starts_with(' ');
    return fmt::format("{0}{1}{2}{1}{0}", fence, needs_room ? " " : "", safe);
}

void Markup::add_paragraph(std::string_view text) {
    if (!text_.empty()) text_ += "\n\n";
    text_ += text.substr(0, text.find_last_not_of('\n') + 1);
}

void Markup::add_lines(std::span<const std::string> lines) {
    std::string block;
    for (const std::string& line : lines) block.append(printable(expand_tabs(line))) += '\n';
    add_paragraph(
        kind_ == MarkupKind::plain_text ? block : fmt::format("{0}text\n{1}{0}", fence_for(block, 3), block));
}

}  // namespace ispra::language_server
