#pragma once

#include <istream>
#include <string>

#include "common/media/medium.hpp"

namespace ispra {

/// Reads a medium from its start, as a stream.
class MediumStream : private std::streambuf {
public:
    explicit MediumStream(Medium& medium) : medium_(medium) { stream_.exceptions(std::ios::badbit); }

    std::istream& stream() { return stream_; }

private:
    int_type underflow() override {
        const auto bytes = medium_.read(offset_, 65536);
        offset_ += bytes.size();
        buffer_.assign(bytes.begin(), bytes.end());
        setg(buffer_.data(), buffer_.data(), buffer_.data() + buffer_.size());
        return bytes.empty() ? traits_type::eof() : traits_type::to_int_type(buffer_[0]);
    }

    std::streamsize showmanyc() override { return static_cast<std::streamsize>(medium_.size() - offset_); }

    Medium& medium_;
    std::uint64_t offset_ = 0;
    std::string buffer_;
    std::istream stream_{this};
};

}  // namespace ispra
