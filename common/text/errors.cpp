#include "common/text/errors.hpp"

#include <fmt/core.h>

#include "common/text/strings.hpp"

namespace ispra {

std::string Place::text() const {
    std::string text = printable(file);
    if (line > 0) text += fmt::format(":{}", line);
    if (line > 0 && column > 0) text += fmt::format(":{}", column);
    return text;
}

InputError::InputError(Place place, std::string cause)
    : std::runtime_error(fmt::format("{}: error: {}", place.text(), printable(cause))),
      place_(std::move(place)),
      cause_(std::move(cause)) {}

std::string Notice::text() const {
    return fmt::format("{}: {}: {}", place.text(), level == Level::note ? "note" : "warning",
                       printable(message));
}

}  // namespace ispra
