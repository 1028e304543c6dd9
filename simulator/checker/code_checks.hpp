#pragma once

#include "simulator/checker/scene.hpp"

namespace ispra::simulator::checking {

/// Finds instructions that are treated as data, and data that is treated as instructions.
class CodeChecks {
public:
    /// Looks at the instruction that the step read. Returns whether it was no sound instruction.
    bool inspect_fetch(const Scene& scene);

    /// Looks at what the step stored. Returns whether it ran from a declared field into an op code.
    bool inspect_stores(const Scene& scene);

private:
    /// A store that spoiled what may be an op code. It matters only if the machine comes to read it, since
    /// programs do use the storage of instructions that have served their turn.
    struct Damage {
        Event store;
        Address field;
        Cell before;
        Cell after;
    };

    static void report(const Scene& scene, Address op_code, const Damage& damage);
    bool check_control(const Scene& scene);

    std::map<Address, Damage> damage_;
    Event previous_;
    Address after_previous_;
    bool is_in_data_ = false;
};

}  // namespace ispra::simulator::checking
