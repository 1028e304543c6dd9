// Any bytes as text: they give valid UTF-8, and the same whether it is read straight through or in any order.

#include <cstdint>
#include <cstdlib>
#include <string>

#include "common/media/decoded_text.hpp"
#include "common/text/strings.hpp"

using namespace ispra;

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    MemoryMedium medium("text", {data, data + size});
    DecodedText decoded;
    const std::string text(decoded.read(medium, 0, 4 * size + 1));
    if (text.find('\r') != std::string::npos) std::abort();
    for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(utf8_length(rest))) {
        if (utf8_length(rest) == 0) std::abort();
    }
    for (const std::size_t offset : {text.size() / 2, text.size(), text.size() / 3}) {
        if (decoded.read(medium, offset, 9).substr(0, 9) != text.substr(offset, 9)) std::abort();
    }
    return 0;
}
