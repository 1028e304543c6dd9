// Any bytes as a file, which may be compressed: it is recognised for a reason, and a stream of it comes back
// whole, or expanded, or is refused.

#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>

#include "common/recognition/recognised_stream.hpp"

using namespace ispra;

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    const Recognition found = recognise(bytes, "file");
    if (found.evidence.empty() || found.container.has_value() != (found.kind == FileKind::tape)) std::abort();
    try {
        std::istringstream in(bytes);
        RecognisedStream stream(in, "file");
        std::string content;
        while (take_arrived(*stream.stream().rdbuf(), content)) continue;
        if (!stream.recognition().is_compressed && content != bytes) std::abort();
    } catch (const InputError&) {
        if (!starts_as_gzip(bytes) && !other_compressor(bytes)) std::abort();
    }
    return 0;
}
