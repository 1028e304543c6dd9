#include "simulator/devices/carriage.hpp"

#include <fmt/core.h>

namespace ispra::simulator {

Travel TapeCarriage::space(int lines) {
    for (int moved = 0; moved < lines; ++moved) {
        line_ = line_ + 1 == tape_.length() ? 0 : line_ + 1;
        const auto holes = tape_.holes(line_).reset(CarriageTape::top_of_form);
        if (holes.any()) last_holes_ = holes;
    }
    return {lines};
}

Travel TapeCarriage::skip(int channel) {
    for (int lines = 1; lines <= tape_.length(); ++lines) {
        if (!tape_.holes((line_ + lines) % tape_.length())[channel]) continue;
        space(lines);
        return {lines, rests_on(CarriageTape::top_of_form)};
    }
    throw DeviceFault(DeviceFault::Kind::unpunched_channel, {Unit::Kind::printer},
                      fmt::format("the carriage tape has no hole in channel {}", channel));
}

}  // namespace ispra::simulator
