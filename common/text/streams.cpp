#include "common/text/streams.hpp"

#include <algorithm>

namespace ispra {

bool take_arrived(std::streambuf& source, std::string& bytes) {
    if (source.sgetc() == std::streambuf::traits_type::eof()) return false;
    const std::size_t had = bytes.size();
    const std::streamsize wanted = std::clamp<std::streamsize>(source.in_avail(), 1, 65536);
    bytes.resize(had + wanted);
    bytes.resize(had + source.sgetn(&bytes[had], wanted));
    return true;
}

PiecewiseStream::int_type PiecewiseStream::underflow() {
    setg(nullptr, nullptr, nullptr);
    piece_.clear();
    while (piece_.empty() && !ended_) ended_ = !next_piece(piece_);
    if (piece_.empty()) return traits_type::eof();
    setg(piece_.data(), piece_.data(), piece_.data() + piece_.size());
    return traits_type::to_int_type(piece_[0]);
}

}  // namespace ispra
