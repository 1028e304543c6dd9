#pragma once

#include <string>

#include "common/text/streams.hpp"
#include "common/text/text_decoder.hpp"

namespace ispra {

/// A stream's text as TextDecoder gives it, for a reader that does not go by lines.
class TextStream final : public PiecewiseStream {
public:
    explicit TextStream(std::istream& in, TextDecoder::Returns returns = TextDecoder::Returns::end_lines)
        : source_(*in.rdbuf()), decoder_(returns) {}

private:
    bool next_piece(std::string& piece) override {
        std::string bytes;
        const bool more = take_arrived(source_, bytes);
        decoder_.feed(bytes, piece);
        if (!more) decoder_.finish(piece);
        return more;
    }

    bool is_ready() override { return source_.in_avail() > 0; }

    std::streambuf& source_;
    TextDecoder decoder_;
};

}  // namespace ispra
