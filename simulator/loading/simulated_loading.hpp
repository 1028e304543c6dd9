#pragma once

#include "common/inspection/loader_runner.hpp"

namespace ispra::simulator {

/// Runs a deck's or a tape's own loader on a machine of 16,000 positions, which has no other medium and
/// writes nothing. manual/deck1401.md says how the end of loading is told, and gives the limits.
class SimulatedLoading final : public inspection::LoaderRunner {
public:
    explicit SimulatedLoading(const LoaderRunner* for_1410 = nullptr) : for_1410_(for_1410) {}

    inspection::LoaderRun run(std::span<const DeckLine> cards) const override;
    inspection::LoaderRun run(TapeImage tape) const override;
    const LoaderRunner* for_1410() const override { return for_1410_; }

private:
    const LoaderRunner* for_1410_;
};

}  // namespace ispra::simulator
