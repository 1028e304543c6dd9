#pragma once

#include <algorithm>
#include <array>

#include "common/characters/charset.hpp"
#include "common/machine/areas.hpp"

namespace ispra::simulator {

/// What the 1403 can print, and where.
struct Chain {
    std::array<char, character_count> slugs{};  ///< the glyph for each code
    int positions = print_positions;

    /// A slug for each of the 64 characters. Pierce A is the A chain, and Pierce H the H chain.
    explicit Chain(Charset charset = Charset::pierce_a) { std::ranges::copy(glyphs(charset), slugs.begin()); }

    /// The standard chains lack the characters punched with 5-8, 6-8 or 7-8, and print a signed zero as its
    /// sign.
    static Chain standard(Charset charset) {
        Chain chain(charset);
        for (unsigned bits = 0; bits < character_count; ++bits) {
            if (numeric(character_of(bits)) > 12) chain.slugs[bits] = ' ';
        }
        chain.slugs[code(alternate_blank)] = ' ';
        chain.slugs[code('!'_bcd)] = glyph('-'_bcd, charset);
        chain.slugs[code('?'_bcd)] = glyph('&'_bcd, charset);
        return chain;
    }

    /// The standard chain as SimH has it, without the record mark.
    static Chain of_48(Charset charset) {
        Chain chain = standard(charset);
        chain.slugs[code(record_mark)] = ' ';
        return chain;
    }
};

}  // namespace ispra::simulator
