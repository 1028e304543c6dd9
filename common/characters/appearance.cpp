#include "common/characters/appearance.hpp"

#include <array>

#include "common/characters/charset.hpp"

namespace ispra {
namespace {

struct Appearance {
    char typed;
    std::string_view name;
    std::string_view printed = {};  ///< if it is not as typed
};

constexpr auto appearances = std::to_array<Appearance>({
    {' ', "blank"},
    {'#', "number sign"},
    {'@', "at sign"},
    {':', "colon"},
    {'>', "greater-than sign"},
    {'{', "tape mark", "√"},
    {'^', "cent sign", "¢"},
    {'/', "slash"},
    {'|', "record mark", "‡"},
    {',', "comma"},
    {'%', "per cent sign"},
    {'~', "word separator", "γ"},
    {'\\', "backslash"},
    {'"', "segment mark", "⧻"},
    {'-', "minus"},
    {'!', "minus zero"},
    {'$', "dollar sign"},
    {'*', "asterisk"},
    {']', "right bracket"},
    {';', "semicolon"},
    {'_', "delta", "Δ"},
    {'&', "plus"},
    {'?', "plus zero"},
    {'.', "full stop"},
    {')', "lozenge", "⌑"},
    {'[', "left bracket"},
    {'<', "less-than sign"},
    {'}', "group mark", "≢"},
});

Appearance appearance_of(Character character) {
    for (const Appearance& appearance : appearances) {
        if (appearance.typed == glyph(character)) return appearance;
    }
    return {glyph(character), {}};
}

}  // namespace

std::string printed_glyph(Character character) {
    const Appearance appearance = appearance_of(character);
    return appearance.printed.empty() ? std::string(1, appearance.typed) : std::string(appearance.printed);
}

std::string printed_text(std::span<const Character> characters) {
    std::string text;
    for (const Character character : characters) text += printed_glyph(character);
    return text;
}

std::string character_name(Character character) {
    const Appearance appearance = appearance_of(character);
    if (!appearance.name.empty()) return std::string(appearance.name);
    return std::string(zone(character) == Zone::none ? "digit " : "letter ") + appearance.typed;
}

}  // namespace ispra
