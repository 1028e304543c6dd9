#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "common/reference/entry.hpp"

namespace ispra::reference {

/// A piece of a description, which is not yet plain text or Markdown. All but a display are prose.
struct Block {
    enum class Style : std::uint8_t { paragraph, item, display };

    Style style = Style::paragraph;
    std::string text;
    std::string_view caption = {};  ///< leads into a paragraph, or stands alone before what follows
};

using Blocks = std::vector<Block>;

Blocks prose_blocks(std::string_view prose);

/// An entry as a page of the book has it.
Blocks entry_blocks(const Entry& entry, Kind kind);

/// An entry for someone who has asked for one name, and has not read the book's introduction.
Blocks topic_blocks(const Topic& topic);

}  // namespace ispra::reference
