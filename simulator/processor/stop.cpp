#include "simulator/processor/stop.hpp"

#include <array>

namespace ispra::simulator {

std::string_view name(Cause cause) {
    constexpr auto names = std::to_array<std::string_view>({"halt",
                                                            "no-word-mark",
                                                            "invalid-op",
                                                            "invalid-length",
                                                            "invalid-d-character",
                                                            "missing-feature",
                                                            "invalid-address",
                                                            "beyond-storage",
                                                            "wrap-around",
                                                            "parity-check",
                                                            "no-such-device",
                                                            "empty-record",
                                                            "write-protected",
                                                            "reader-check",
                                                            "unpunched-channel",
                                                            "unsupported",
                                                            "model-rule",
                                                            "hopper-empty",
                                                            "not-ready",
                                                            "instruction-limit",
                                                            "interrupted",
                                                            "interlock"});
    static_assert(names.size() == static_cast<std::size_t>(Cause::interlock) + 1);
    return names.at(static_cast<std::size_t>(cause));
}

std::string_view name(Light light) {
    constexpr auto names = std::to_array<std::string_view>(
        {"A-REGISTER", "B-REGISTER", "LOGIC", "STORAGE", "OP-REGISTER", "STORAGE-ADDRESS"});
    return names.at(static_cast<std::size_t>(light));
}

void stop_machine(Cause cause, std::string detail, std::optional<Light> light) {
    throw Stopped({cause, std::move(detail), light});
}

}  // namespace ispra::simulator
