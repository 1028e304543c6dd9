#include <optional>

#include "common/characters/charset.hpp"
#include "common/ibm1410/load_records.hpp"
#include "common/recognition/text_signs.hpp"
#include "common/text/strings.hpp"

namespace ispra::signs {
namespace {

/// As far as the line has glyphs of the encoding.
Characters columns_of(std::string_view line, Charset charset) {
    Characters columns;
    for (const char each : line) {
        const auto character = read_glyph(each, charset);
        if (!character) return columns;
        columns.push_back(*character);
    }
    return columns;
}

}  // namespace

bool loads_1410(std::string_view line) {
    if (line.empty()) return false;
    for (const Charset charset : {Charset::pierce_a, Charset::simh_old}) {
        if (read_glyph(line[0], charset) != word_separator) continue;
        if (ibm1410::opens_object_deck(columns_of(line, charset))) return true;
    }
    return false;
}

bool loads_1410_from_tape(std::string_view line) {
    const std::string capitals = to_upper(line);
    const auto reads = [&](std::string_view device) {
        return capitals.find(std::string("L%").append(device)) != std::string::npos ||
               capitals.find(std::string("L(").append(device)) != std::string::npos;
    };
    return loads_1410(line) && (reads("B") || reads("U")) && !reads("1");
}

}  // namespace ispra::signs
