#pragma once

#include <memory>
#include <span>

#include "simulator/fast/steps/step.hpp"

namespace ispra::simulator::fast {

/// The host's own code for the hottest blocks. It is written while its pages cannot be run, and is run only
/// once they cannot be written.
class NativeCode {
public:
    struct Source {
        Address head;
        std::span<Step> steps;
    };

    /// Whether this build can make code for this host.
    static bool is_available();

    /// Gives the steps of these blocks native handlers, which last as long as this does. If the system
    /// refuses the memory, they keep their own.
    NativeCode(Processor& cpu, Context& context, std::span<const Source> blocks, bool counts);

private:
    std::shared_ptr<void> pages_;
};

}  // namespace ispra::simulator::fast
