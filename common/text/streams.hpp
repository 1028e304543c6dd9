#pragma once

#include <istream>
#include <string>

namespace ispra {

/// Waits for one byte, and adds to `bytes` up to 64 KB of what has arrived. False at the end of the stream.
bool take_arrived(std::streambuf& source, std::string& bytes);

/// A stream that is made a piece at a time. What `next_piece` throws comes out of the stream as it is.
class PiecewiseStream : private std::streambuf {
public:
    PiecewiseStream() { stream_.exceptions(std::ios::badbit); }
    PiecewiseStream(const PiecewiseStream&) = delete;
    PiecewiseStream& operator=(const PiecewiseStream&) = delete;

    std::istream& stream() { return stream_; }

protected:
    /// Adds to the empty `piece`, though perhaps nothing. False if no other follows.
    virtual bool next_piece(std::string& piece) = 0;

    /// Whether another piece can be had without waiting.
    virtual bool is_ready() = 0;

private:
    int_type underflow() override;
    std::streamsize showmanyc() override { return !ended_ && is_ready() ? 1 : 0; }

    std::string piece_;
    bool ended_ = false;
    std::istream stream_{this};
};

}  // namespace ispra
