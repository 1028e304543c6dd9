#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "common/characters/character.hpp"

namespace ispra {

/// The longest record that is read or written, in frames.
inline constexpr std::size_t max_record_length = 1U << 20U;

/// BCD records are written in even parity and binary ones in odd. Only P7B keeps it.
enum class Parity : std::uint8_t { even, odd };

/// What passed under the read head.
struct TapeBlock {
    enum class Kind : std::uint8_t { record, mark, end };

    Kind kind = Kind::end;
    /// As on the tape: word separators are still there, and a BCD blank is the A bit. Valid until the next
    /// call. Only a record flagged bad can be empty.
    std::span<const Character> frames = {};
    bool flagged_bad = false;
    std::optional<Parity> parity = std::nullopt;  ///< if the image keeps it, and every frame agrees
};

}  // namespace ispra
