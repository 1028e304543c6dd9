#pragma once

#include <memory>

#include "simulator/devices/carriage_tape.hpp"
#include "simulator/devices/device.hpp"

namespace ispra::simulator {

/// How far the paper went.
struct Travel {
    int lines = 0;
    bool new_page = false;  ///< a skip ended at the top of a form
};

/// Keeps track of where the form is.
class Carriage {
public:
    Carriage() = default;
    Carriage(const Carriage&) = delete;
    Carriage& operator=(const Carriage&) = delete;
    virtual ~Carriage() = default;

    virtual Travel space(int lines) = 0;

    /// The spacing asked for in place of the usual one after a line.
    virtual Travel space_after_print(int lines) { return space(lines); }

    /// To the next hole in `channel`, 1 to 12. Throws DeviceFault if there is none.
    virtual Travel skip(int channel) = 0;

    /// Whether the brushes are on a hole in `channel`.
    virtual bool rests_on(int channel) const = 0;

    /// The indicator for channel 9 or 12.
    virtual bool has_sensed(int channel) const = 0;
};

/// The 1403's own carriage, which its tape controls.
class TapeCarriage final : public Carriage {
public:
    explicit TapeCarriage(CarriageTape tape = {}) : tape_(std::move(tape)), last_holes_(tape_.holes(0)) {}

    Travel space(int lines) override;
    Travel skip(int channel) override;
    bool rests_on(int channel) const override { return tape_.holes(line_)[channel]; }

    /// On from when the hole passes until a hole in another channel does.
    bool has_sensed(int channel) const override { return last_holes_[channel]; }

private:
    CarriageTape tape_;
    CarriageTape::Holes last_holes_;
    int line_ = 0;
};

}  // namespace ispra::simulator
