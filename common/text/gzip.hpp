#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "common/text/streams.hpp"

namespace ispra {

/// The most that one compressed file may hold: a dozen full reels, or three million cards.
inline constexpr std::uint64_t max_expanded_size = 256ULL << 20U;

bool starts_as_gzip(std::string_view bytes);

/// The name of the program that packed a file which starts with `bytes`, if that is not gzip.
std::optional<std::string_view> other_compressor(std::string_view bytes);

/// Throws InputError, with advice, if there is such a program.
void refuse_other_compression(std::string_view bytes, const std::string& file);

/// A stream with any gzip compression undone as it is read. One that is not compressed passes through.
/// Damage, other kinds of compression and a size past the limit throw InputError from within the stream.
class ExpandedStream final : public PiecewiseStream {
public:
    ExpandedStream(std::streambuf& source, std::string file);
    ~ExpandedStream() override;

    /// Known once something has been read.
    bool is_compressed() const { return inflater_ != nullptr; }

private:
    class Inflater;

    bool next_piece(std::string& piece) override;
    bool is_ready() override;
    bool first_piece(std::string& piece);

    std::streambuf& source_;
    std::string file_;
    bool started_ = false;
    std::unique_ptr<Inflater> inflater_;
};

}  // namespace ispra
