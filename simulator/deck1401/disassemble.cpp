#include <fmt/core.h>

#include "common/inspection/source_writer.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {

ExitStatus disassemble(const Request& request) {
    const std::string path = request.output_path();
    const Input input = request.open(request.files[0]);
    const Charset charset = request.options.output_charset();
    const inspection::LoadedProgram loaded = program_in(input, &request.loading);
    inspection::DisassembledSource source = source_of(loaded, charset);
    if (source.shortfall) input.warn(*source.shortfall);
    if (!source.shows_encoding) {
        const std::string advice = fmt::format("assemble with --charset {}", name(charset));
        input.warn("the disassembly's glyphs do not show its encoding; " + advice);
        source.lines.insert(source.lines.begin() + 2, "     * " + advice);
    }
    OutputFile out(path);
    for (const std::string& line : source.lines) out.stream() << line << '\n';
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
