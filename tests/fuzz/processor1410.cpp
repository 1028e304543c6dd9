// Any bytes as the 1410's storage: the machine runs without fault, and a run does what as many steps do. Each
// step stores only where its log says.

#include <cstdlib>
#include <sstream>

#include "simulator/ibm1410/machine/machine.hpp"

using namespace ispra;
using namespace ispra::ibm1410;

namespace {

constexpr int most_instructions = 200;
constexpr std::size_t most_cells = 1000;

void require(bool holds) {
    if (!holds) std::abort();
}

/// The bytes are cells, from position 1 and again at the top of storage.
struct FilledMachine : Machine {
    explicit FilledMachine(std::span<const std::uint8_t> bytes) : Machine(ibm1410::storage_sizes.front()) {
        devices().printer.load_paper(&paper);
        devices().tape(1).mount(TapeImage(std::make_shared<MemoryMedium>()), simulator::Protection::writable);
        const auto cells = cpu.storage.cells();
        for (std::size_t at = 0; at < bytes.size(); ++at)
            cells[at + 1] = cells.last(bytes.size())[at] = Cell::from_bits(bytes[at] & ~Cell::bad_parity_bit);
    }

    std::ostringstream paper;
};

std::string words_of(const std::optional<Stop>& stop) { return stop ? "stopped: " + stop->detail : ""; }

/// Keeps `copy` up to date from the log alone.
std::optional<Stop> step_and_follow(Processor& cpu, Storage& copy) {
    AccessLog log;
    cpu.log_accesses(&log);
    auto stop = cpu.step();
    cpu.log_accesses(nullptr);
    for (const Access& access : log) {
        require(copy.holds(access.address) && copy[access.address] == access.before);
        copy[access.address] = access.after;
    }
    const Registers& registers = cpu.registers;
    for (const Address each : {registers.i, registers.a, registers.b, registers.e, registers.f})
        require(each == five_digits(each));
    return stop;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::span bytes(data, std::min(size, most_cells));
    FilledMachine running(bytes);
    const auto run_stop = running.cpu.run(most_instructions);

    FilledMachine stepping(bytes);
    Storage copy = stepping.cpu.storage;
    std::optional<Stop> step_stop;
    while (!step_stop && stepping.cpu.counts.instructions < most_instructions)
        step_stop = step_and_follow(stepping.cpu, copy);

    const Processor &one = running.cpu, &other = stepping.cpu;
    require(words_of(run_stop) == words_of(step_stop) && running.paper.str() == stepping.paper.str());
    require(one.storage == other.storage && one.storage == copy && one.registers == other.registers &&
            one.indicators == other.indicators && one.channels == other.channels &&
            one.counts == other.counts);
    return 0;
}
