#pragma once

#include <array>

#include "simulator/fast/steps/step.hpp"

namespace ispra::simulator::fast {

/// Carries out instructions that are not worth translating, each as a block of one general step.
class Interpreter {
public:
    Interpreter(Processor& cpu, Context& context);

    /// Returns false, and changes nothing, if the handler gives the instruction back.
    bool perform(const Fetched& fetched, Handler general);

private:
    Processor& cpu_;
    Context& context_;
    Site site_;
    Exit exit_;
    const Step* nowhere_ = &no_block;
    std::array<Step, 2> steps_;
};

}  // namespace ispra::simulator::fast
