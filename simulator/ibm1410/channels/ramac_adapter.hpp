#pragma once

#include <array>

#include "simulator/ibm1410/channels/disk_transfer.hpp"

namespace ispra::ibm1410 {

/// The 1405. At the B address are eight digits and a group mark with a word mark, and then the data.
class RamacAdapter {
public:
    explicit RamacAdapter(simulator::Ramac& ramac) : ramac_(ramac) {}

    std::array<Arm, simulator::Ramac::arms> arms;

    void perform(Exchange& exchange);

private:
    void transfer(Exchange& exchange, int sector, DiskAction action);

    simulator::Ramac& ramac_;
    int sectors_ = 1;  ///< in the last transfer, which a write check repeats
    bool owes_write_check_ = false;
};

}  // namespace ispra::ibm1410
