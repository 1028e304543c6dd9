#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "assembler/base/options.hpp"
#include "common/text/text_decoder.hpp"

namespace ispra::assembler {

/// The lines of a file, whole and in UTF-8, and the way in which they were saved.
class SavedText {
public:
    /// Throws InputError if the bytes cannot be cut into lines.
    explicit SavedText(const Source& source);

    const std::vector<std::string>& lines() const { return lines_; }
    bool is_card_images() const { return is_card_images_; }

    /// The one that most of the lines have.
    std::string_view line_end() const { return line_end_; }

    /// UTF-8 text in this file's encoding, with its byte-order mark. It stays UTF-8 if it would not read
    /// back.
    std::string encode(std::string_view text) const;

private:
    std::vector<std::string> lines_;
    std::string_view line_end_ = "\n";
    bool is_card_images_ = false;
    bool has_order_mark_ = false;
    bool has_byte_characters_ = false;  ///< Windows-1252 or EBCDIC
    TextEncoding encoding_{};
};

}  // namespace ispra::assembler
