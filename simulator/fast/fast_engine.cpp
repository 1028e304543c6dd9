#include "simulator/fast/fast_engine.hpp"

#include <bit>

#include "simulator/fast/decoder.hpp"
#include "simulator/fast/direct_fetch.hpp"

namespace ispra::simulator {

fast::Tally fast::give_back(Processor& cpu, const Slot* slot, Tally tally) {
    cpu.registers.i = Address(slot->position);
    return tally;
}

FastEngine::FastEngine(Processor& cpu, fast::Vectors vectors) : cpu_(cpu) {
    const auto* addresses = cpu.model().rules ? &fast::address_of_digits : &fast::address_in_field;
    slots_.reserve(cpu.storage.size());
    for (std::uint16_t position = 0; cpu.storage.holds(Address(position)); ++position)
        slots_.push_back({.position = position, .vectors = vectors, .addresses = addresses});
}

bool FastEngine::is_usable() const {
    return std::endian::native == std::endian::little && cpu_.model().lowest_address <= Address(1) &&
           !cpu_.needs_every_cycle();
}

std::optional<Stop> FastEngine::run(std::int64_t instructions, Cycles time) {
    cpu_.press_start();
    const Cycles end = cpu_.counts.cycles + time;
    bool just_decoded = false;
    Fetched fetched;
    while (instructions > 0 && cpu_.counts.cycles < end) {
        const std::int64_t done = run_handlers(instructions);
        instructions -= done;
        if (instructions == 0 || done == fast::Tally::most_instructions) continue;

        // A handler gave back. If decoding afresh does not help, the definition takes this instruction.
        const Address at = cpu_.registers.i;
        just_decoded =
            (done > 0 || !just_decoded) && cpu_.storage.holds(at) && decode(cpu_, slots_[at.value()]);
        if (just_decoded) continue;
        if (auto stop = fast::fetch_directly(cpu_, fetched) ? cpu_.step(fetched) : cpu_.step()) return stop;
        --instructions;
    }
    return std::nullopt;
}

std::int64_t FastEngine::run_handlers(std::int64_t instructions) {
    const Address at = cpu_.registers.i;
    if (!cpu_.storage.holds(at)) return 0;
    const fast::Slot* slot = &slots_[at.value()];
    instructions = std::min(instructions, fast::Tally::most_instructions);
    const fast::Tally tally = slot->handler(cpu_, slot, fast::Tally(instructions));
    const std::int64_t done = instructions - tally.instructions_left();
    cpu_.counts.cycles += tally.cycles();
    cpu_.counts.instructions += done;
    return done;
}

}  // namespace ispra::simulator
