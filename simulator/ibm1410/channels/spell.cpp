#include "simulator/ibm1410/channels/spell.hpp"

namespace ispra::ibm1410 {

bool Spell::refuses(Processor& cpu) {
    constexpr int bare_loop = 2;  // the instruction, and the test of its status
    const bool waits = refused_ == cpu.instruction_address()
                           ? cpu.counts.instructions - refused_at_ <= bare_loop
                           : cpu.counts.time >= noticed_until_;
    if (waits) wait_until(cpu, end_);
    if (cpu.counts.time >= end_) return false;
    refused_ = cpu.instruction_address();
    refused_at_ = cpu.counts.instructions;
    return true;
}

}  // namespace ispra::ibm1410
