#pragma once

#include <algorithm>
#include <utility>

#include "common/characters/cell.hpp"
#include "common/media/tape_block.hpp"

namespace ispra::inspection {

/// Most containers keep no parity, but a frame with no bits can only have been written in binary.
inline Parity likely_parity(const TapeBlock& record) {
    return record.parity.value_or(std::ranges::count(record.frames, blank) > 0 ? Parity::odd : Parity::even);
}

/// What a read in move mode would store.
inline Characters characters_in(const TapeBlock& record) {
    Characters characters(record.frames.begin(), record.frames.end());
    if (likely_parity(record) == Parity::even) std::ranges::replace(characters, alternate_blank, blank);
    return characters;
}

/// What a read in load mode would store: a word separator marks the character after it.
inline Cells cells_in(const TapeBlock& record) {
    Cells cells;
    bool marked = false;
    for (const Character character : characters_in(record)) {
        if (character == word_separator && !std::exchange(marked, true)) continue;
        cells.emplace_back(character, std::exchange(marked, false));
    }
    if (marked) cells.emplace_back(word_separator);
    return cells;
}

}  // namespace ispra::inspection
