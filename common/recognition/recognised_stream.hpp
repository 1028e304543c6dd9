#pragma once

#include <istream>
#include <string>

#include "common/recognition/recognition.hpp"

namespace ispra {

/// Tells what a stream holds, even a pipe that cannot be read twice, and then gives all of it from the start.
/// It waits for the first line, and beyond that looks only at what has arrived.
class RecognisedStream : private std::streambuf {
public:
    RecognisedStream(std::istream& in, const std::string& name);

    const Recognition& recognition() const { return recognition_; }
    std::istream& stream() { return stream_; }

private:
    int_type underflow() override;
    std::streamsize showmanyc() override { return source_.in_avail(); }
    bool take_more();

    std::streambuf& source_;
    std::string buffer_;
    bool ended_ = false;
    Recognition recognition_;
    std::istream stream_{this};
};

}  // namespace ispra
