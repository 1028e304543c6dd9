#include "common/text/gzip.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <utility>

#include <fmt/core.h>
#ifndef __EMSCRIPTEN__
#include <zlib.h>
#endif

#include "common/text/errors.hpp"

namespace ispra {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view bytes;
    std::string_view program;
};

constexpr std::string_view gzip_signature = "\x1F\x8B\x08";

constexpr std::array<Signature, 6> other_signatures = {{{"PK\3\4", "zip"},
                                                        {"\xFD\x37zXZ\0"sv, "xz"},
                                                        {"\x28\xB5\x2F\xFD", "zstd"},
                                                        {"7z\xBC\xAF\x27\x1C", "7-Zip"},
                                                        {"\x1F\x9D\x90", "compress"},
                                                        {"Rar!\x1A\x07", "rar"}}};

}  // namespace

bool starts_as_gzip(std::string_view bytes) { return bytes.starts_with(gzip_signature); }

std::optional<std::string_view> other_compressor(std::string_view bytes) {
    // A digit for the size of its blocks stands in the middle of this one.
    if (bytes.starts_with("BZh") && bytes.size() >= 10 && bytes.substr(4, 6) == "1AY&SY") return "bzip2";
    // A tar file's follows the name of its first member.
    const std::string_view tar = bytes.substr(std::min<std::size_t>(257, bytes.size()));
    if (tar.starts_with("ustar\0"sv) || tar.starts_with("ustar  \0"sv)) return "tar";
    for (const Signature& signature : other_signatures) {
        if (bytes.starts_with(signature.bytes)) return signature.program;
    }
    return std::nullopt;
}

void refuse_other_compression(std::string_view bytes, const std::string& file) {
    if (const auto program = other_compressor(bytes)) {
        throw InputError(
            {file},
            fmt::format(
                "this file is {} with {}; unpack it first, since only gzip files are read as they are",
                *program == "tar" ? "packed" : "compressed", *program));
    }
}

#ifdef __EMSCRIPTEN__

/// A page has the browser expand its files, so one that is still compressed here was too much for that.
class ExpandedStream::Inflater {
public:
    Inflater(const std::string& /*start*/, const std::string& file) {
        throw InputError({file}, "the browser could not expand this compressed file; try gunzip on it");
    }

    static bool has_input() { return false; }
    static bool expand(std::streambuf& /*source*/, std::string& /*piece*/) { return false; }
};

#else

/// Expands the members of a gzip file one after another, as gunzip does.
class ExpandedStream::Inflater {
public:
    Inflater(std::string start, const std::string& file) : input_(std::move(start)), file_(file) {
        constexpr int gzip_header = 16;
        if (inflateInit2(&state_, MAX_WBITS + gzip_header) != Z_OK) throw std::bad_alloc();
    }
    Inflater(const Inflater&) = delete;
    Inflater& operator=(const Inflater&) = delete;
    ~Inflater() { inflateEnd(&state_); }

    bool has_input() const { return used_ < input_.size() || has_more_output_; }

    bool expand(std::streambuf& source, std::string& piece) {
        if (!has_input()) {
            input_.clear();
            used_ = 0;
            if (!take_arrived(source, input_)) {
                if (within_member_) refuse("this compressed file is cut short");
                return false;
            }
        }
        // Zeros fill the last block of a file that has been on tape.
        const std::size_t before = used_;
        if (!within_member_) used_ = std::min(input_.find_first_not_of('\0', used_), input_.size());
        if (has_input()) inflate_into(piece);

        if (expanded_ == 0) refuse_inner_packing(piece);
        expanded_ += piece.size();
        consumed_ += used_ - before;
        if (std::max(expanded_, consumed_) > max_expanded_size) {
            refuse(fmt::format(
                "this compressed file holds more than the limit of {} MiB; expand it with gunzip first",
                max_expanded_size >> 20U));
        }
        return true;
    }

private:
    /// A download is sometimes compressed once more on its way.
    void refuse_inner_packing(std::string_view start) const {
        if (starts_as_gzip(start)) refuse("this file is compressed twice; undo that once with gunzip");
        refuse_other_compression(start, file_);
    }

    void inflate_into(std::string& piece) {
        piece.resize(65536);
        state_.next_in = reinterpret_cast<Bytef*>(input_.data() + used_);
        state_.avail_in = static_cast<uInt>(input_.size() - used_);
        state_.next_out = reinterpret_cast<Bytef*>(piece.data());
        state_.avail_out = static_cast<uInt>(piece.size());
        const int outcome = inflate(&state_, Z_NO_FLUSH);
        used_ = input_.size() - state_.avail_in;
        piece.erase(piece.size() - state_.avail_out);
        within_member_ = outcome != Z_STREAM_END;
        has_more_output_ = within_member_ && state_.avail_out == 0;
        if (outcome == Z_STREAM_END) {
            inflateReset(&state_);
        } else if (outcome != Z_OK && outcome != Z_BUF_ERROR) {
            refuse(fmt::format("this compressed file is damaged: {}",
                               state_.msg != nullptr ? state_.msg : zError(outcome)));
        }
    }

    [[noreturn]] void refuse(std::string cause) const { throw InputError({file_}, std::move(cause)); }

    z_stream state_{};
    std::string input_;
    const std::string& file_;
    std::size_t used_ = 0;
    std::uint64_t expanded_ = 0;
    std::uint64_t consumed_ = 0;
    bool within_member_ = true;
    bool has_more_output_ = false;
};

#endif

ExpandedStream::ExpandedStream(std::streambuf& source, std::string file)
    : source_(source), file_(std::move(file)) {}

ExpandedStream::~ExpandedStream() = default;

bool ExpandedStream::next_piece(std::string& piece) {
    if (!started_) return first_piece(piece);
    return inflater_ ? inflater_->expand(source_, piece) : take_arrived(source_, piece);
}

bool ExpandedStream::is_ready() { return (inflater_ && inflater_->has_input()) || source_.in_avail() > 0; }

bool ExpandedStream::first_piece(std::string& piece) {
    bool more = true;
    while (more && piece.size() < gzip_signature.size() && gzip_signature.starts_with(piece))
        more = take_arrived(source_, piece);
    started_ = true;
    refuse_other_compression(piece, file_);
    if (starts_as_gzip(piece)) inflater_ = std::make_unique<Inflater>(std::exchange(piece, {}), file_);
    return more;
}

}  // namespace ispra
