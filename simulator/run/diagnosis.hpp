#pragma once

#include "common/text/strings.hpp"
#include "simulator/run/deck_file.hpp"

namespace ispra::simulator {

/// What most likely lies behind a stop, and what would help. Either may be empty.
struct Diagnosis {
    std::string reason;
    std::optional<Advice> advice;
};

inline Diagnosis unloadable_memory_cards(const std::string& file, Advice::Remedy remedy) {
    return {printable(file) + " holds memory cards, which do not load themselves",
            Advice{.remedy = remedy, .file = file}};
}

}  // namespace ispra::simulator
