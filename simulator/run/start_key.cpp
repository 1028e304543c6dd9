#include "simulator/run/start_key.hpp"

namespace ispra::simulator {

bool StartKey::is_pressed_at(const Stop& halt, const Moment& now) {
    if (presses_ >= starts_) return false;
    if (starts_ == RunDescription::every_halt) {
        const auto cells = now.storage;
        const std::string_view bytes(reinterpret_cast<const char*>(cells.data()), cells.size_bytes());
        const Digest digest{std::hash<std::string_view>()(bytes), now.indicators, now.device_time};
        const auto [last, is_first] = last_halts_.try_emplace(halt.instruction, digest);
        if (!is_first && std::exchange(last->second, digest) == digest) return false;
    }
    ++presses_;
    return true;
}

}  // namespace ispra::simulator
