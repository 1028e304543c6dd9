#include "simulator/workbench/module/room/line_store.hpp"

#include <algorithm>

namespace ispra::workbench {

std::string_view LineStore::keep(std::string_view text) {
    constexpr std::size_t block_bytes = 65536;
    if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < text.size())
        blocks_.emplace_back().reserve(std::max(block_bytes, text.size()));
    std::string& block = blocks_.back().append(text);
    bytes_ += text.size();
    return std::string_view(block).substr(block.size() - text.size());
}

std::streamsize PieceStream::xsputn(const char* text, std::streamsize count) {
    take_({text, static_cast<std::size_t>(count)});
    return count;
}

PieceStream::int_type PieceStream::overflow(int_type next) {
    const char glyph = traits_type::to_char_type(next);
    if (next != traits_type::eof()) take_({&glyph, 1});
    return traits_type::not_eof(next);
}

}  // namespace ispra::workbench
