#pragma once

#include "common/inspection/loader_runner.hpp"

namespace ispra::ibm1410 {

/// Runs a deck's or a tape's own loader on a 1410 of 80,000 positions, which has no other medium and writes
/// nothing. manual/deck1401.md says how the end of loading is told, and gives the limits.
class SimulatedLoading final : public inspection::LoaderRunner {
public:
    inspection::LoaderRun run(std::span<const DeckLine> cards) const override;
    inspection::LoaderRun run(TapeImage tape) const override;
};

}  // namespace ispra::ibm1410
