#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include "common/characters/vdc.hpp"
#include "common/media/tape_containers.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
constexpr std::size_t text_sample_size = 65536;

std::string_view text_at(Medium& medium, std::uint64_t offset, std::size_t length) {
    const auto bytes = medium.read(offset, length);
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

bool is_line_feed(std::uint8_t byte) { return byte == '\n'; }

bool looks_like_vdc(std::string_view sample) {
    const auto is_vdc_letter = [](char glyph) {
        return std::ranges::any_of(vdc_letters, [&](const auto& entry) { return entry.second == glyph; });
    };
    const auto is_other_small_letter = [&](char glyph) {
        return to_upper(glyph) != glyph && !is_vdc_letter(glyph);
    };
    return std::ranges::any_of(sample, is_vdc_letter) && std::ranges::none_of(sample, is_other_small_letter);
}

/// A loadable tape starts with a word mark, and its records end with a marked group mark.
bool looks_like_old_simh(std::string_view sample) {
    return sample.find_first_of(pierce_only_glyphs) == std::string_view::npos &&
           (sample.starts_with('=') || sample.find("=\"") != std::string_view::npos);
}

/// Text shows a BCD blank, which on tape is the A bit, as a blank. The frame with no bits takes the A bit's
/// glyph in exchange, so that binary records lose nothing.
Character exchange_blanks(Character character) {
    return character == blank ? alternate_blank : character == alternate_blank ? blank : character;
}

}  // namespace

TextTape::TextTape(TapeContainer container, Charset charset)
    : container_(container),
      charset_(container == TapeContainer::vdc_text ? Charset::pierce_a : charset),
      glyphs_(glyphs(charset_)) {
    std::swap(glyphs_[code(blank)], glyphs_[code(alternate_blank)]);
    if (container != TapeContainer::vdc_text) return;
    for (const auto& [character, letter] : vdc_letters) glyphs_[code(character)] = letter;
}

bool TextTape::starts(Medium& medium) {
    std::string_view start = text_at(medium, 0, 256);
    if (start.starts_with(byte_order_mark)) start.remove_prefix(byte_order_mark.size());
    const auto is_text_byte = [](unsigned char byte) {
        return byte >= ' ' || byte == '\n' || byte == '\r' || byte == '\t' || byte == '\x1A';
    };
    return (start.empty() || static_cast<unsigned char>(start[0]) < 0x80) &&
           std::ranges::all_of(start, is_text_byte);
}

std::unique_ptr<TextTape> TextTape::found_in(Medium& medium, std::optional<Charset> charset) {
    // Both ends, because the only small letter on a tape may be its closing mark.
    std::string sample(text_at(medium, 0, text_sample_size));
    if (medium.size() > text_sample_size)
        sample += text_at(medium, medium.size() - text_sample_size, text_sample_size);
    return std::make_unique<TextTape>(
        looks_like_vdc(sample) ? TapeContainer::vdc_text : TapeContainer::van_text,
        charset.value_or(looks_like_old_simh(sample) ? Charset::simh_old : Charset::pierce_a));
}

TapeFormat::Extent TextTape::locate(Medium& medium, std::uint64_t offset) {
    if (offset == 0 && text_at(medium, 0, byte_order_mark.size()) == byte_order_mark) {
        offset = byte_order_mark.size();
    }
    if (offset >= medium.size()) return {TapeBlock::Kind::end, offset, offset};
    const std::uint64_t line_feed = find_byte(medium, offset, max_record_length + 2, is_line_feed);
    const std::uint64_t end = std::min(line_feed + 1, medium.size());
    std::string_view line = text_at(medium, offset, line_feed - offset);
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (line.size() > max_record_length) {
        throw TapeDamage("it is longer than the limit of " + counted(max_record_length, "frame"));
    }
    if (line.starts_with('\x1A')) return {TapeBlock::Kind::end, offset, offset};
    if (line.size() == 1 && frame_of(line[0]) == tape_mark) return {TapeBlock::Kind::mark, offset, end};
    // An empty line is what an editor leaves of a blank record.
    return {TapeBlock::Kind::record, offset, end, std::max<std::size_t>(line.size(), 1)};
}

std::uint64_t TextTape::previous(Medium& medium, std::uint64_t offset) const {
    const auto line_feed = find_byte_before(medium, offset - 1, max_record_length + 2, is_line_feed);
    return line_feed ? *line_feed + 1 : 0;
}

std::optional<Parity> TextTape::decode(Medium& medium, const Extent& record,
                                       std::span<Character> frames) const {
    std::string_view line = text_at(medium, record.begin, record.length);
    if (line == "\n" || line == "\r") line = " ";
    for (std::size_t at = 0; at < line.size(); ++at) {
        const auto frame = frame_of(line[at]);
        if (!frame) {
            throw TapeDamage(fmt::format("{} in column {} is not one of the 64 characters",
                                         describe_glyph(line.substr(at)), at + 1));
        }
        frames[at] = *frame;
    }
    return std::nullopt;
}

void TextTape::encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const {
    bytes.clear();
    if (block.kind == TapeBlock::Kind::mark) bytes.push_back(glyphs_[code(tape_mark)]);
    for (const Character frame : block.frames) bytes.push_back(glyphs_[code(frame)]);
    if (container_ == TapeContainer::vdc_text) bytes.push_back('\r');
    bytes.push_back('\n');
}

std::optional<Character> TextTape::frame_of(char glyph) const {
    if (container_ == TapeContainer::vdc_text && to_upper(glyph) != glyph) {
        const std::size_t found = glyphs_.find(glyph);
        return found == std::string::npos ? std::nullopt : std::optional(character_of(found));
    }
    const auto character = read_glyph(glyph, charset_);
    return character ? std::optional(exchange_blanks(*character)) : std::nullopt;
}

}  // namespace ispra
