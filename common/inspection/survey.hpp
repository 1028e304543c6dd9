#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "common/inspection/input.hpp"
#include "common/object/object_deck.hpp"

namespace ispra::inspection {

/// A program is looked for in this many cards or records. It bounds the memory that a huge file takes.
inline constexpr std::size_t max_program_cards = 50'000;

/// What one pass over a deck or a job finds.
struct DeckSurvey {
    explicit DeckSurvey(const Input& input);

    Charset charset = Charset::pierce_a;
    std::uint64_t cards = 0;
    std::uint64_t binary_cards = 0;
    std::uint64_t pocket_markers = 0;
    std::optional<InputError> fault;  ///< at the first line that is no card

    std::optional<std::string> control_card;
    Cells memory;                     ///< from the first run of memory cards
    std::optional<Address> transfer;  ///< from a job's card after them

    std::optional<RecognisedDeck> program;
    std::int64_t line_after_program = 0;  ///< 0 if the file ends with it
    bool self_loading = false;            ///< whether the first card starts as every bootstrap must
};

/// What one pass over a tape finds.
struct TapeSurvey {
    explicit TapeSurvey(const Input& input);

    TapeContainer container = TapeContainer::simh;
    std::uint64_t records = 0;
    std::uint64_t marks = 0;
    std::uint64_t bad_records = 0;
    std::uint64_t records_without_parity = 0;
    std::size_t shortest = 0;
    std::size_t longest = 0;
    std::optional<InputError> fault;  ///< damage, which ends the pass

    std::optional<ObjectProgram> program;
    bool self_loading = false;  ///< whether the first record starts with an instruction
};

}  // namespace ispra::inspection
