#include "simulator/fast/fields/address_tables.hpp"

namespace ispra::simulator::fast {

// Built from the thousands and the rest, which takes the compiler far less work than encoding each.
constexpr std::array<std::uint32_t, address_space> address_words = [] {
    const auto word_of = [](int position) -> std::uint32_t {
        const AddressField field = encode_address(Address(position));
        return code(field[0]) | code(field[1]) << 8U | code(field[2]) << 16U;
    };
    std::array<std::uint32_t, address_space> table{};
    std::uint32_t* words = table.data();
    for (int rest = 0; rest < 1000; ++rest) words[rest] = word_of(rest);
    for (int thousands = 1000; thousands < address_space; thousands += 1000) {
        const std::uint32_t zones = word_of(thousands) ^ word_of(0);
        for (int rest = 0; rest < 1000; ++rest) words[thousands + rest] = words[rest] | zones;
    }
    return table;
}();

}  // namespace ispra::simulator::fast
