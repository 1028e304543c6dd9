#pragma once

#include <vector>

#include "assembler/base/statement.hpp"

namespace ispra::assembler {

/// Every statement in the order that it is assembled, with macros expanded and routines copied in.
struct Program {
    MachineType machine = MachineType::ibm1401;
    std::vector<Statement> statements;
    Control control;                  ///< the last CTL, wherever it stood
    const SourceLine* end = nullptr;  ///< the line of the main source that ended the program
};

}  // namespace ispra::assembler
