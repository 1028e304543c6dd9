#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "common/cards/card_text.hpp"
#include "common/media/tape_image.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::inspection {

/// What a loader did, from the LOAD key up to the first instruction that is not loading.
struct LoaderRun {
    enum class Ending : std::uint8_t {
        started,   ///< it passed control to the program, at `entry`
        in_place,  ///< there is no loader: the program runs in the read area, and `entry` is there
        no_entry,  ///< it halted or ran out of cards or records, and started nothing
        failed,    ///< the machine stopped on an error, or a limit was reached
    };

    Ending ending = Ending::failed;
    MemoryImage storage = {};  ///< without the read area, unless the program runs there
    Address entry = {};
    std::size_t blocks_read = 0;  ///< cards or records
    std::string failure = {};     ///< a clause about the loader: "stops at 40, where ..."
};

/// Runs loaders that cannot be understood by looking at them. That takes a machine, so the simulator supplies
/// it: see simulator/loading.
class LoaderRunner {
public:
    LoaderRunner() = default;
    LoaderRunner(const LoaderRunner&) = delete;
    LoaderRunner& operator=(const LoaderRunner&) = delete;
    virtual ~LoaderRunner() = default;

    /// These throw InputError at a faulty card or record that the loader needs.
    virtual LoaderRun run(std::span<const DeckLine> cards) const = 0;
    virtual LoaderRun run(TapeImage tape) const = 0;

    /// The runner to use instead if the loader is for a 1410; null if there is none.
    virtual const LoaderRunner* for_1410() const { return nullptr; }
};

}  // namespace ispra::inspection
