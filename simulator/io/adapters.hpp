#pragma once

#include <optional>
#include <utility>

#include "simulator/io/disk_adapter.hpp"
#include "simulator/io/tape_adapter.hpp"

namespace ispra::simulator {

/// The stop that a device's fault comes to.
Cause cause_of(DeviceFault::Kind kind);

/// Joins the processor to the devices: it hands each input-output instruction to the adapter for its device.
class Adapters final : public InputOutput {
public:
    explicit Adapters(Devices& devices) : devices_(devices), tape_(devices), disk_(devices) {}

    void perform(Processor& cpu) override;
    bool test_indicator(Character d) override;
    bool may_wait_for(Character d) const override;

    /// The LOAD key and the TAPE LOAD key. Each reads into position 1, and leaves I there. They throw
    /// Stopped.
    void load_cards(Processor& cpu);
    void load_tape(Processor& cpu);

    const TapeAdapter& tape() const { return tape_; }

    /// The unit that last stopped the machine, by not being ready or by being read-only.
    std::optional<Unit> refusing_unit() const { return refusing_unit_; }

private:
    template <typename Work>
    auto stopping_on_faults(Work work);
    void use_cards_and_printer(Processor& cpu);
    void address_device(Processor& cpu);

    Devices& devices_;
    TapeAdapter tape_;
    DiskAdapter disk_;
    std::optional<Unit> refusing_unit_;
    std::optional<std::pair<Counts, Address>>
        hopper_emptied_at_;  ///< if that is how the last read, print or punch ended
};

}  // namespace ispra::simulator
