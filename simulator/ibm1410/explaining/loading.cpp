#include "simulator/ibm1410/explaining/loading.hpp"

#include <limits>

#include "common/ibm1410/object/loader.hpp"

namespace ispra::ibm1410 {

bool is_loaders_place(Address address) { return address <= loader_extent.last(); }

void arrive_at(Address next, Loading& loading) {
    if (!is_loaders_place(next)) {
        loading.in_progress = false;
    } else if (next == loader_entry && !loading.in_progress) {
        loading.in_progress = true;
        if (loading.overlay < std::numeric_limits<std::uint8_t>::max()) ++loading.overlay;
    }
}

void follow(const Processor& cpu, Loading& loading) {
    const Address next = next_instruction(cpu.registers);
    // The last card's instructions are carried out where they were read, at the top of the loader.
    if (cpu.instruction_address() > loader_entry && next < loader_extent.first) loading.in_progress = false;
    arrive_at(next, loading);
}

}  // namespace ispra::ibm1410
