#include "simulator/run/typed_glyphs.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/monitor/job_cards.hpp"

namespace ispra::simulator {
namespace {

/// Autocoder has the text between two marks, and SPS from column 24.
std::string_view text_of_constant(const SymbolMap::Line& line, Charset charset) {
    constexpr std::size_t sps_operation = 13;
    constexpr std::size_t sps_text = 23;
    const std::string_view text = line.text;
    if (text.size() > sps_text && to_upper(text.substr(sps_operation, 2)) == "DC")
        return text.substr(sps_text, line.length);
    const char mark = glyph('@'_bcd, charset);
    const std::size_t open = text.find(mark);
    const std::size_t close = text.rfind(mark);
    return open == close ? "" : text.substr(open + 1, close - open - 1);
}

bool leaves_glyphs_to_chance(const RunDescription& description) {
    return !description.computer.chain && !description.input_charset &&
           description.outputs.charset == Charset::pierce_a;
}

}  // namespace

TypedGlyphs::TypedGlyphs(const RunDescription& description)
    : paper_(leaves_glyphs_to_chance(description) ? description.outputs.printer : nullptr) {
    through_.exceptions(std::ios::badbit);
}

void TypedGlyphs::look_at_constants(const assembler::Assembly& assembly) {
    if (assembly.charset == Charset::simh_old) return;
    for (const SymbolMap::Line& line : assembly.symbols.lines) {
        if (line.kind == SymbolMap::Kind::constant)
            look_at(text_of_constant(line, assembly.charset), {line.file, line.number});
    }
}

/// Until there is a printer to watch, the only cards taken are control cards.
void TypedGlyphs::look_at_card(const DeckLine& card) {
    if (printer_ != nullptr && card.charset != Charset::simh_old && !is_program_card(card.text))
        look_at(card.text, card.place);
}

void TypedGlyphs::watch(Printer& printer) {
    printer_ = &printer;
    if (std::ranges::any_of(pairs_, [](const Pair& pair) { return pair.typed_at.has_value(); }))
        printer.load_paper(&through_);
}

/// Whoever types both kinds of glyph knows that no chain has them all.
void TypedGlyphs::look_at(std::string_view text, const Place& place) {
    constexpr auto nowhere = std::string_view::npos;
    if (paper_ == nullptr) return;
    for (Pair& pair : pairs_) {
        if (pair.typed_at || text.find(pair.typed) == nowhere || text.find_first_of("%#&") != nowhere)
            continue;
        pair.typed_at = place;
        if (printer_ != nullptr) printer_->load_paper(&through_);
    }
}

std::optional<Remark> TypedGlyphs::remark() const {
    std::vector<char> typed;
    std::vector<char> printed;
    Place place;
    for (const Pair& pair : pairs_) {
        if (!pair.was_printed || !pair.typed_at) continue;
        if (typed.empty()) place = *pair.typed_at;
        typed.push_back(pair.typed);
        printed.push_back(pair.printed);
    }
    if (typed.empty()) return std::nullopt;
    return Remark{
        .place = place,
        .message = fmt::format("what was typed as {} was printed as {}, which is the same to a 1401",
                               fmt::join(typed, " "), fmt::join(printed, " ")),
        .advice = Advice{Advice::Remedy::print_as_typed}};
}

std::streamsize TypedGlyphs::xsputn(const char* text, std::streamsize count) {
    const std::string_view line(text, count);
    for (Pair& pair : pairs_) {
        if (pair.typed_at && !pair.was_printed)
            pair.was_printed = line.find(pair.printed) != std::string_view::npos;
    }
    paper_->write(text, count);
    return count;
}

TypedGlyphs::int_type TypedGlyphs::overflow(int_type next) {
    const char glyph = traits_type::to_char_type(next);
    if (next != traits_type::eof()) xsputn(&glyph, 1);
    return traits_type::not_eof(next);
}

}  // namespace ispra::simulator
