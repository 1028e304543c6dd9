#pragma once

#include <cstdint>

#include "common/text/errors.hpp"

// A page keeps everything in memory, so all that can grow has a limit. manual/limits.md lists them.
namespace ispra::workbench::limits {

inline constexpr std::size_t file_bytes = 64U << 20U;
inline constexpr std::size_t project_bytes = 128U << 20U;
inline constexpr std::int64_t paper_lines = 2'000'000;
inline constexpr std::size_t paper_bytes = 160U << 20U;
inline constexpr std::int64_t cards = 1'000'000;
inline constexpr std::size_t media_bytes = 128U << 20U;
inline constexpr std::int64_t movements = 4'000'000;
inline constexpr std::size_t console_bytes = 16U << 20U;
inline constexpr std::int64_t window = 5000;
inline constexpr std::size_t remarks = 200;
inline constexpr std::size_t reply_bytes = 1U << 20U;

/// A run has made as much of something as the page will hold.
class Reached : public InputError {
public:
    explicit Reached(const std::string& what)
        : InputError({}, "the run has reached the page's limit of " + what) {}
};

}  // namespace ispra::workbench::limits
