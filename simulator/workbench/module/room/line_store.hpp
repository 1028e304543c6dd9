#pragma once

#include <deque>
#include <functional>
#include <ostream>
#include <string>
#include <string_view>

namespace ispra::workbench {

/// Keeps millions of short texts, without an allocation for each and without ever moving one.
class LineStore {
public:
    std::string_view keep(std::string_view text);
    std::size_t bytes() const { return bytes_; }

private:
    std::deque<std::string> blocks_;
    std::size_t bytes_ = 0;
};

/// A stream that hands on each piece as it is written.
class PieceStream : private std::streambuf {
public:
    explicit PieceStream(std::function<void(std::string_view)> take) : take_(std::move(take)) {}

    std::ostream stream{this};

private:
    std::streamsize xsputn(const char* text, std::streamsize count) override;
    int_type overflow(int_type next) override;

    std::function<void(std::string_view)> take_;
};

}  // namespace ispra::workbench
