#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace ispra::language_server {

enum class MarkupKind : std::uint8_t { plain_text, markdown };

/// Builds what a hover shows. Anything from a user's file must go in as code, where no character has a
/// meaning.
class Markup {
public:
    explicit Markup(MarkupKind kind) : kind_(kind) {}

    /// Some characters, to be part of a paragraph.
    std::string code(std::string_view text) const;

    void add_paragraph(std::string_view text);
    void add_lines(std::span<const std::string> lines);

    MarkupKind kind() const { return kind_; }
    const std::string& text() const { return text_; }

private:
    MarkupKind kind_;
    std::string text_;
};

}  // namespace ispra::language_server
