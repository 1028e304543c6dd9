#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "common/inspection/input.hpp"
#include "common/inspection/loader_runner.hpp"
#include "common/object/object_deck.hpp"

namespace ispra::inspection {

/// A program is looked for in this many cards or records. It bounds the memory that a huge file takes.
inline constexpr std::size_t max_program_cards = 50'000;

/// Most text holds none of the glyphs that differ, and then no encoding is likelier than another.
bool depends_on_charset(const DeckLine& line);

/// What a loader that was run has loaded, and then `later`.
ObjectProgram program_of(const LoaderRun& run, std::span<const Overlay> later = {});

/// What one pass over a deck or a job finds.
struct DeckSurvey {
    DeckSurvey(const Input& input, const LoaderRunner* runner);

    MachineType machine = MachineType::ibm1401;
    Charset charset = Charset::pierce_a;
    bool shows_charset = false;  ///< whether any line would read differently in another
    std::uint64_t cards = 0;
    std::uint64_t binary_cards = 0;
    std::uint64_t pocket_markers = 0;
    std::optional<InputError> fault;  ///< at the first line that is no card

    std::optional<std::string> control_card;
    Cells memory;                     ///< from the first run of memory cards
    std::optional<Address> transfer;  ///< from a job's card after them

    // At most one of these is set: the loader is run only if looking at it is not enough.
    std::optional<RecognisedDeck> program;
    std::optional<LoaderRun> run;
    std::vector<Overlay> later_overlays;  ///< on load cards that follow what was run
    std::int64_t line_after_program = 0;  ///< 0 if the file ends with it
    std::int64_t last_line_loaded = 0;    ///< of a loader that was run
    bool self_loading = false;            ///< whether the first card starts as every bootstrap must
};

/// What one pass over a tape finds.
struct TapeSurvey {
    TapeSurvey(const Input& input, const LoaderRunner* runner);

    MachineType machine = MachineType::ibm1401;
    TapeContainer container = TapeContainer::simh;
    std::uint64_t records = 0;
    std::uint64_t marks = 0;
    std::uint64_t bad_records = 0;
    std::uint64_t records_without_parity = 0;
    std::size_t shortest = 0;
    std::size_t longest = 0;
    std::optional<InputError> fault;  ///< damage, which ends the pass

    std::optional<ObjectProgram> program;
    std::optional<LoaderRun> run;    ///< if the loader is not Autocoder's
    std::uint64_t first_file = 0;    ///< the number of records before the first mark
    bool holds_object_deck = false;  ///< its records are the images of a deck that loads itself
    bool self_loading = false;       ///< whether the first record starts with an instruction

    /// Data may start as a 1401's instruction does, so there the loader must be seen to start something.
    bool loads_program() const {
        return program || (run && run->ending == LoaderRun::Ending::started) ||
               (self_loading && machine == MachineType::ibm1410);
    }
};

}  // namespace ispra::inspection
