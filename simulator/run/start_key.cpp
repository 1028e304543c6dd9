#include "simulator/run/start_key.hpp"

namespace ispra::simulator {

bool StartKey::is_pressed_at(const Stop& halt, const Machine& machine) {
    if (presses_ >= starts_) return false;
    if (starts_ == RunDescription::every_halt) {
        const auto cells = machine.cpu.storage.cells();
        const std::string_view bytes(reinterpret_cast<const char*>(cells.data()), cells.size_bytes());
        const Moment now{std::hash<std::string_view>()(bytes), machine.cpu.indicators,
                         machine.devices.time()};
        const auto [last, is_first] = last_halts_.try_emplace(halt.instruction, now);
        if (!is_first && std::exchange(last->second, now) == now) return false;
    }
    ++presses_;
    return true;
}

}  // namespace ispra::simulator
