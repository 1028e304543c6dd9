#include "simulator/operations/editing.hpp"

#include "simulator/operations/operations.hpp"

namespace ispra::simulator {

void move_and_suppress_zeros(Processor& cpu) { suppress_zeros(cpu, cpu.model().features); }
void move_and_edit(Processor& cpu) { Editor(cpu, cpu.model().features).edit(); }

}  // namespace ispra::simulator
