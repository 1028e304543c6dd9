#pragma once

#include "simulator/ibm1410/processor/processor.hpp"

/// The processor's side of input and output: the interlock, the status tests and priority.
namespace ispra::ibm1410::operations {

/// `M`, `L`, `U`, `F`, `2`, `K` and `4`. `area` is the B address of a transfer, after indexing.
void start_channel(Processor& cpu, const Instruction& instruction, Address area);

/// `R` and `X`.
void branch_on_status(Processor& cpu, int channel_number);

/// `Y`.
void branch_on_priority(Processor& cpu);

bool is_priority_requested(const Processor& cpu);

/// Goes to the priority routine in place of the instruction at I.
void take_interrupt(Processor& cpu);

}  // namespace ispra::ibm1410::operations
