// Any bytes as a deck or a tape: its loader is run, and what it loads is disassembled, or it is refused.

#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

#include "common/inspection/source_writer.hpp"
#include "simulator/loading/simulated_loading.hpp"

using namespace ispra;

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const simulator::SimulatedLoading loading;
    try {
        const inspection::Input input(std::make_shared<MemoryMedium>("file", std::vector(data, data + size)));
        const auto source = source_of(program_in(input, &loading), Charset::pierce_a);
        if (source.lines.back().find("END") == std::string::npos) std::abort();
    } catch (const InputError&) {
        // It loads no program.
    }
    return 0;
}
