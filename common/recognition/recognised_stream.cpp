#include "common/recognition/recognised_stream.hpp"

#include <algorithm>

namespace ispra {

RecognisedStream::RecognisedStream(std::istream& in, const std::string& name) : source_(*in.rdbuf()) {
    constexpr std::size_t enough = 65536;
    const auto wants_more = [this] {
        return source_.in_avail() > 0 || buffer_.find_first_of("\r\n") == std::string::npos;
    };
    while (buffer_.size() < enough && wants_more() && take_more()) {
    }
    setg(buffer_.data(), buffer_.data(), buffer_.data() + buffer_.size());
    recognition_ = recognise(buffer_, name);
    stream_.exceptions(std::ios::badbit);
}

RecognisedStream::int_type RecognisedStream::underflow() {
    setg(nullptr, nullptr, nullptr);
    buffer_.clear();
    if (!take_more()) return traits_type::eof();
    setg(buffer_.data(), buffer_.data(), buffer_.data() + buffer_.size());
    return traits_type::to_int_type(buffer_[0]);
}

bool RecognisedStream::take_more() {
    ended_ = ended_ || source_.sgetc() == traits_type::eof();
    if (ended_) return false;
    const std::size_t had = buffer_.size();
    const std::streamsize wanted = std::clamp<std::streamsize>(source_.in_avail(), 1, 65536);
    buffer_.resize(had + wanted);
    buffer_.resize(had + source_.sgetn(&buffer_[had], wanted));
    return true;
}

}  // namespace ispra
