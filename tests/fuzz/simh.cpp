// Any bytes as a SimH command file: it is carried out or refused, and keeps to the instruction limit.

#include <cstdlib>

#include "tests/unit/simh/memory_room.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ispra::simulator;
    constexpr std::int64_t limit = 2000;
    simh::MemoryRoom room;
    room.texts = {{"deck", ",008009..\nDATA\n"}, {"form", "1,0\n(9)\n12\n"}, {"inner", "echo %1\nd %2 1\n"}};
    try {
        room.carry_out(std::string(data, data + size), Engine::fast, limit);
    } catch (const ispra::InputError&) {
        // A clear refusal.
    }
    if (room.machine.cpu.counts.instructions > limit) std::abort();
    return 0;
}
