#include "common/recognition/recognised_stream.hpp"

namespace ispra {

RecognisedStream::RecognisedStream(std::istream& in, const std::string& name) : expanded_(*in.rdbuf(), name) {
    constexpr std::size_t enough = 65536;
    std::streambuf& source = *expanded_.stream().rdbuf();
    const auto wants_more = [&] {
        return source.in_avail() > 0 || start_.find_first_of("\r\n") == std::string::npos;
    };
    while (start_.size() < enough && wants_more() && take_arrived(source, start_)) continue;
    recognition_ = recognise(start_, name);
    recognition_.is_compressed = expanded_.is_compressed();
}

bool RecognisedStream::next_piece(std::string& piece) {
    piece.swap(start_);
    return !piece.empty() || take_arrived(*expanded_.stream().rdbuf(), piece);
}

bool RecognisedStream::is_ready() { return !start_.empty() || expanded_.stream().rdbuf()->in_avail() > 0; }

}  // namespace ispra
