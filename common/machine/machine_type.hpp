#pragma once

#include <cstdint>
#include <string_view>

namespace ispra {

/// The computer that a source, a deck or a symbol map is for.
enum class MachineType : std::uint8_t { ibm1401, ibm1410 };

/// "1401" or "1410".
constexpr std::string_view name(MachineType machine) {
    return machine == MachineType::ibm1401 ? "1401" : "1410";
}

}  // namespace ispra
