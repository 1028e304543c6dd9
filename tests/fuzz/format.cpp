// Any bytes as a source to format for each machine. Its length chooses the kind of file.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "assembler/assemble.hpp"
#include "assembler/formatting/formatter.hpp"
#include "assembler/formatting/saved_text.hpp"

namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

/// The characters that show, in order of their codes. Markdown's fences and the marks of quoted mail may go.
std::string glyphs_of(const ispra::assembler::SavedText& text) {
    std::string glyphs;
    for (const std::string& line : text.lines()) {
        if (line.find("```") == std::string::npos) glyphs += line;
    }
    std::erase_if(glyphs,
                  [](char byte) { return byte == ' ' || byte == '\t' || byte == '\f' || byte == '>'; });
    std::ranges::sort(glyphs);
    return glyphs;
}

void check_formatting(const ispra::assembler::Source& source, const ispra::assembler::Options& options) {
    using namespace ispra::assembler;
    const Formatted once = format_source(source, options);
    if (!once.succeeded) return require(once.text == source.text);
    const SavedText saved(source);
    const Source rewritten{source.name, saved.is_card_images() ? once.text : saved.encode(once.text)};
    require(std::ranges::includes(glyphs_of(SavedText(rewritten)), glyphs_of(saved)));
    require(format_source({source.name, once.text}, options).text == once.text);
    const Assembly before = assemble(source, options);
    if (before.succeeded() && source.name != "fuzz.mac")
        require(assemble(rewritten, options).deck == before.deck);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const char* const name = size % 5 == 0 ? "fuzz.sps" : size % 7 == 0 ? "fuzz.mac" : "fuzz.s";
    for (const auto machine : {ispra::MachineType::ibm1401, ispra::MachineType::ibm1410})
        check_formatting({name, {data, data + size}}, {.any_layout = true, .machine = machine});
    return 0;
}
