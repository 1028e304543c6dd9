// Any bytes as storage: the machine runs without fault, and both engines leave it the same.

#include <cstdlib>
#include <sstream>

#include "simulator/cetis/cetis.hpp"
#include "simulator/machine/explanation.hpp"

using namespace ispra;
using namespace ispra::simulator;

namespace {

/// The first byte chooses the model. The rest are cells, from position 1 and again at the top of storage.
std::string outcome_of(std::span<const std::uint8_t> bytes, Engine engine) {
    Model model = bytes[0] == 0xFF ? cetis_model() : Model{.storage_size = storage_sizes.front()};
    if (bytes[0] < feature_names.size()) model.features.remove(static_cast<Feature>(bytes[0]));
    if (bytes[0] == 0xFE) model.features.install(Feature::inverted_edit);

    Machine machine(model, engine);
    std::ostringstream out;
    machine.devices.printer.load_paper(&out);
    machine.devices.tape(1).mount(TapeImage(std::make_shared<MemoryMedium>()), Protection::writable);
    Storage& storage = machine.cpu.storage;
    const auto cells = bytes.subspan(1, std::min<std::size_t>(bytes.size() - 1, storage.size() / 2 - 1));
    for (int at = 0; at < std::ssize(cells); ++at) {
        storage[Address(at + 1)] = storage[Address(storage.size() - std::ssize(cells) + at)] =
            Cell::from_bits(cells[at] & ~Cell::bad_parity_bit);
    }

    machine.cpu.registers.i = Address(1);
    const Stop stop = machine.run(200);
    out << explain(machine, stop) << machine.cpu.counts.cycles.count() << to_text(storage.cells())
        << word_mark_text(storage.cells()) << static_cast<int>(machine.cpu.indicators.comparison)
        << machine.cpu.indicators.overflow << machine.cpu.registers.a_register.bits();
    return out.str();
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size > 1 && outcome_of({data, size}, Engine::fast) != outcome_of({data, size}, Engine::cycle))
        std::abort();
    return 0;
}
