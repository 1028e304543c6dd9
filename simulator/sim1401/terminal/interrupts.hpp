#pragma once

namespace ispra::program {

/// From now on Ctrl-C, or a signal to end, stops the machine and not the program.
void catch_interrupts();

/// Whether one has come since this was last asked.
bool take_interrupt();

/// Whether any was a signal to end. At the debugger's prompt, Ctrl-C alone ends nothing.
bool is_told_to_end();

}  // namespace ispra::program
