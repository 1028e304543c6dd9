// Any bytes as a source for each machine. Its length chooses the language, whether to be strict, and whether
// to take any layout.

#include <cstdint>

#include "tests/fuzz/assembly_checks.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const ispra::assembler::Source source{size % 5 == 0 ? "fuzz.sps" : "fuzz.s", {data, data + size}};
    ispra::assembler::Options options{
        .strict = size % 7 == 0, .listing = true, .index = true, .any_layout = size % 11 != 0};
    for (const auto machine : {ispra::MachineType::ibm1401, ispra::MachineType::ibm1410}) {
        options.machine = machine;
        ispra::fuzz::check_assembly(assemble(source, options), machine);
    }
    return 0;
}
