#pragma once

#include <istream>
#include <string>

#include "common/recognition/recognition.hpp"
#include "common/text/gzip.hpp"
#include "common/text/streams.hpp"

namespace ispra {

/// Tells what a stream holds, even a pipe that cannot be read twice, and then gives all of it from the start,
/// with any gzip compression undone. It waits for the first line, and beyond that looks only at what has
/// arrived.
class RecognisedStream final : public PiecewiseStream {
public:
    RecognisedStream(std::istream& in, const std::string& name);

    const Recognition& recognition() const { return recognition_; }

private:
    bool next_piece(std::string& piece) override;
    bool is_ready() override;

    ExpandedStream expanded_;
    std::string start_;
    Recognition recognition_;
};

}  // namespace ispra
