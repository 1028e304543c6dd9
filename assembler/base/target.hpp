#pragma once

#include <cstddef>
#include <span>

#include "common/ibm1410/address.hpp"
#include "common/machine/address.hpp"
#include "common/machine/machine_type.hpp"

namespace ispra::assembler {

/// The numbers in which the two machines, and their Autocoders, differ.
struct Target {
    int address_space;
    int address_length;
    std::span<const int> storage_sizes;  ///< in the order of CTL's codes
    int index_registers;
    int first_free_position;
    std::size_t name_length;  ///< how much of a name IBM's assembler reads

    // Longer literals than these get a constant each time they are written.
    std::size_t longest_shared_number;
    std::size_t longest_shared_text;

    constexpr Address wrapped(Address address) const {
        const int position = address.value();
        if (position >= 0 && position < address_space) return address;
        return Address((position % address_space + address_space) % address_space);
    }
};

inline constexpr Target target_1401{.address_space = address_space,
                                    .address_length = 3,
                                    .storage_sizes = storage_sizes,
                                    .index_registers = 3,
                                    .first_free_position = 333,
                                    .name_length = 6,
                                    .longest_shared_number = 5,
                                    .longest_shared_text = 4};

inline constexpr Target target_1410{.address_space = ibm1410::address_space,
                                    .address_length = ibm1410::address_length,
                                    .storage_sizes = ibm1410::storage_sizes,
                                    .index_registers = ibm1410::index_register_count,
                                    .first_free_position = 500,
                                    .name_length = 10,
                                    .longest_shared_number = 9,
                                    .longest_shared_text = 9};

constexpr const Target& target_of(MachineType machine) {
    return machine == MachineType::ibm1401 ? target_1401 : target_1410;
}

}  // namespace ispra::assembler
