#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "common/text/errors.hpp"

namespace ispra::inspection {

/// What the user can do about a refusal. Each front end words it in terms of its own commands.
enum class Remedy : std::uint8_t {
    read_as_deck,
    read_as_tape,
    convert_to_cards,
    convert_to_text_tape,
    assemble,
    choose_cards,
    list_first,
};

/// A file that is sound, but does not suit what was asked of it.
class Refusal : public InputError {
public:
    Refusal(Place place, std::string cause, Remedy remedy)
        : InputError(std::move(place), std::move(cause)), remedy_(remedy) {}

    Remedy remedy() const { return remedy_; }

private:
    Remedy remedy_;
};

}  // namespace ispra::inspection
