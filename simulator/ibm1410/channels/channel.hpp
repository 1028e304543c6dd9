#pragma once

#include "simulator/ibm1410/channels/console_adapter.hpp"
#include "simulator/ibm1410/channels/pack_adapter.hpp"
#include "simulator/ibm1410/channels/ramac_adapter.hpp"
#include "simulator/ibm1410/channels/synchronizer.hpp"
#include "simulator/ibm1410/channels/tape_adapter.hpp"

namespace ispra::ibm1410 {

/// One channel's devices, each behind its adapter. Only channel 1 reaches its console.
class Channel {
public:
    /// 1 or 2.
    explicit Channel(int number) : tapes(devices, number) {}
    Channel(const Channel&) = delete;
    Channel& operator=(const Channel&) = delete;
    ~Channel() = default;

    Devices devices;
    Synchronizer synchronizer{devices};
    TapeAdapter tapes;
    ConsoleAdapter console{devices.console};

    /// Hands the instruction to the adapter for its device. That may throw DeviceFault.
    void perform(Exchange& exchange);

    /// Every device finishes what it is doing.
    void rest();

private:
    void use_disk(Exchange& exchange);

    PackAdapter packs_{devices.disks};
    RamacAdapter ramac_{devices.ramac};
};

}  // namespace ispra::ibm1410
