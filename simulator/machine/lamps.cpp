#include "simulator/machine/lamps.hpp"

namespace ispra::simulator {

LampRow bit_lamps(std::string label, Cell cell) {
    LampRow row{std::move(label), {{"C", cell.check_bit()}}};
    for (unsigned bit = 040; const std::string_view name : {"B", "A", "8", "4", "2", "1"}) {
        row.lamps.push_back({name, (cell.bits() & bit) != 0});
        bit >>= 1U;
    }
    row.lamps.push_back({"M", cell.word_mark()});
    return row;
}

std::vector<LampRow> address_lamps(Address address) {
    std::vector<LampRow> rows;
    for (int weight = 10'000;
         const char* place : {"Ten thousands", "Thousands", "Hundreds", "Tens", "Units"}) {
        LampRow& row = rows.emplace_back(LampRow{place, {}});
        const auto figure = static_cast<unsigned>(address.value() / weight % 10);
        for (unsigned bit = 8; const std::string_view name : {"8", "4", "2", "1"}) {
            row.lamps.push_back({name, (figure & bit) != 0});
            bit >>= 1U;
        }
        weight /= 10;
    }
    return rows;
}

LampRow logic_lamps(const Indicators& indicators) {
    return {"Logic",
            {{"OVFLO", indicators.overflow},
             {"B=A", indicators.comparison == Comparison::equal},
             {"B≠A", indicators.unequal()},
             {"B>A", indicators.comparison == Comparison::high},
             {"B<A", indicators.comparison == Comparison::low}}};
}

LampRow check_lamps(const Stop* stop) {
    const std::optional<Light> failed = stop != nullptr ? stop->light : std::nullopt;
    LampRow row{"Checks", {{"PROCESS", failed.has_value(), true}}};
    for (const Light light : {Light::storage, Light::b_register, Light::a_register, Light::logic,
                              Light::op_register, Light::storage_address})
        row.lamps.push_back({name(light), failed == light, true});
    return row;
}

}  // namespace ispra::simulator
