#include "simulator/devices/typed_line.hpp"

#include "common/text/strings.hpp"

namespace ispra::simulator {

Characters characters_typed(std::string_view line, Charset charset, const Place& place) {
    Characters characters;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const auto character = read_glyph(line[at], charset);
        if (!character) {
            throw InputError({place.file, place.line, static_cast<int>(at) + 1},
                             describe_glyph(line.substr(at)) + " is not a 1401 character");
        }
        characters.push_back(*character);
    }
    return characters;
}

}  // namespace ispra::simulator
