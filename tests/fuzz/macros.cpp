// A source and its library, separated by backquotes. The first file after the source serves for every name
// that starts with A, the second for B, and so on round.

#include <cstdint>

#include "tests/fuzz/assembly_checks.hpp"

using ispra::assembler::Source;

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::vector<std::string> files;
    std::istringstream in({data, data + size});
    for (std::string file; std::getline(in, file, '`');) files.push_back(file);
    if (files.size() < 2) return 0;

    const auto find_macro = [&](std::string_view name) {
        const std::size_t letter = static_cast<unsigned char>(name[0] - 'A');
        return Source{std::string(name), files[1 + letter % (files.size() - 1)]};
    };
    ispra::assembler::Options options{
        .find_macro = find_macro, .listing = true, .index = true, .any_layout = true};
    for (const auto machine : {ispra::MachineType::ibm1401, ispra::MachineType::ibm1410}) {
        options.machine = machine;
        ispra::fuzz::check_assembly(assemble(Source{"fuzz.s", files[0]}, options), machine);
    }
    return 0;
}
