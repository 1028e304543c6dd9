#pragma once

#include <array>
#include <optional>

#include "simulator/ibm1410/channels/channel.hpp"
#include "simulator/ibm1410/channels/retry_watch.hpp"

namespace ispra::ibm1410 {

/// Joins the processor to the devices of both channels.
class Channels final : public InputOutput {
public:
    /// Channel 1 or 2.
    Channel& operator[](int number) { return channels_.at(number - 1); }
    const Channel& operator[](int number) const { return channels_.at(number - 1); }

    void perform(Processor& cpu, const Instruction& instruction, Route route) override;
    bool test_indicator(Processor& cpu, Character d) override;

    /// Each resets the processor, and reads one record into 00001 in load mode, from the card reader or from
    /// tape unit 0 of channel 1. They throw Stopped.
    void load_cards(Processor& cpu);
    void load_tape(Processor& cpu);

    /// The processor has halted, for long enough that every device finishes what it is doing.
    void rest();

    /// The unit that last stopped the machine, by not being ready or by being read-only.
    std::optional<Unit> refusing_unit() const { return refusing_unit_; }

    /// Why the last instruction on either channel found its unit not ready, if it did.
    const std::optional<Absence>& last_absence() const { return last_absence_; }

private:
    template <typename Work>
    auto stopping_on_faults(int channel, Work work);
    void load(Processor& cpu, Character device, Unit unit);
    [[noreturn]] void stop_for(const Absence& absence);

    std::array<Channel, 2> channels_{Channel(1), Channel(2)};
    RetryWatch retries_;
    std::optional<Unit> refusing_unit_;
    std::optional<Absence> last_absence_;
};

}  // namespace ispra::ibm1410
