#include "common/characters/look_up.hpp"

#include <array>
#include <random>
#include <string>

#include <doctest/doctest.h>

namespace ispra {

TEST_CASE("looking up many bytes at once gives what the table holds, at every length") {
    std::mt19937 random(1401);
    std::array<char, 64> glyphs{};
    std::array<std::uint8_t, 256> entries{};
    for (char& each : glyphs) each = static_cast<char>(random());
    for (std::uint8_t& each : entries) each = random() % 40 == 0 ? 1U << (random() % 8) : 0;

    for (std::size_t count = 0; count <= 270; ++count) {
        std::string in(count / 2, ' ');
        for (char& each : in) each = static_cast<char>(' ' + random() % 64);
        if (count % 2 != 0 && !in.empty()) in[random() % in.size()] = static_cast<char>(random());

        std::string characters;
        std::string found;
        std::uint8_t bits = 0;
        for (const unsigned char each : in) {
            characters += glyphs.at(each % 64);
            found += static_cast<char>(entries.at(each));
            bits |= entries.at(each);
        }
        std::string out(in.size(), '?');
        look_up_characters(in.data(), in.size(), glyphs, out.data());
        CHECK(out == characters);
        CHECK(look_up_glyphs(in.data(), in.size(), entries, out.data()) == bits);
        CHECK(out == found);
        CHECK(look_up_glyphs(in.data(), in.size(), entries, nullptr) == bits);
    }
}

}  // namespace ispra
