#pragma once

#include <algorithm>
#include <array>
#include <random>

#include "common/characters/charset.hpp"
#include "common/object/memory_image.hpp"

namespace ispra {

class RandomImages {
public:
    explicit RandomImages(unsigned seed) : random_(seed) {}

    int below(std::size_t limit) { return static_cast<int>(random_() % limit); }

    /// Runs of any characters, some long and some short, with word marks from none to one on every position.
    void scatter(MemoryImage& image, Extent where) {
        for (int runs = below(40); runs > 0; --runs) {
            const int length = 1 + below(below(4) == 0 ? std::min(300, where.length - 1) : 12);
            const int room = where.length - length;
            // The two ends of storage, and the characters that mean something to a loader, get more than
            // their share.
            const Address first = where.first + std::clamp(below(room + room / 4) - room / 8, 0, room);
            const int mark_odds = std::array{1, 2, 7, 1000}.at(below(4));
            for (int at = 0; at < length; ++at)
                image.store(first + at, Cell(character(), below(mark_odds) == 0));
        }
    }

private:
    Character character() {
        constexpr std::array awkward = {group_mark,      word_separator, blank,
                                        alternate_blank, tape_mark,      record_mark};
        return below(4) == 0 ? awkward.at(below(awkward.size())) : character_of(below(character_count));
    }

    std::mt19937 random_;
};

}  // namespace ispra
