#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "common/media/medium.hpp"
#include "common/text/text_decoder.hpp"

namespace ispra {

/// Whether a file that starts with `bytes` is text, in any encoding that TextDecoder reads.
bool looks_like_text(std::string_view bytes);

/// Whether it is text with a byte-order mark, or with more than a byte to each character. No image starts so.
bool is_unmistakable_text(std::string_view bytes);

/// The text of a medium as TextDecoder gives it, to be read in any order. It keeps only a window of the text,
/// and the decoder's state at the start of each piece of the medium. Offsets count bytes of decoded text.
class DecodedText {
public:
    /// At least `length` bytes from `offset`, fewer only at the end. Valid until the next call.
    std::string_view read(Medium& medium, std::uint64_t offset, std::size_t length);

private:
    struct Piece {
        std::uint64_t offset = 0;
        TextDecoder decoder;
    };

    bool extend_window(Medium& medium);

    std::vector<Piece> pieces_ = std::vector<Piece>(1);
    std::string window_;
    std::size_t first_piece_ = 0;
    std::size_t next_piece_ = 0;  ///< the first that is not in the window
};

}  // namespace ispra
