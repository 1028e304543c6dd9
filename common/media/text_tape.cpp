#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include "common/characters/vdc.hpp"
#include "common/media/container_evidence.hpp"
#include "common/media/decoded_text.hpp"
#include "common/media/tape_containers.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::size_t text_sample_size = 65536;

/// How much text is searched for a line end at first. It doubles until one is found.
constexpr std::size_t usual_line_length = 256;

/// Both ends, because the only small letter on a tape may be its closing mark. Only ASCII letters and marks
/// are looked for, which any encoding of the last part shows well enough.
std::string text_sample(Medium& medium) {
    std::string sample(DecodedText().read(medium, 0, text_sample_size));
    if (medium.size() > text_sample_size) {
        TextDecoder().feed(bytes_at(medium, (medium.size() - text_sample_size) / 4 * 4, 2 * text_sample_size),
                           sample);
    }
    return sample;
}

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
      glyphs_(glyphs(charset_)),
      text_(std::make_shared<DecodedText>()) {
    std::swap(glyphs_[code(blank)], glyphs_[code(alternate_blank)]);
    if (container != TapeContainer::vdc_text) return;
    for (const auto& [character, letter] : vdc_letters) glyphs_[code(character)] = letter;
}

bool TextTape::starts(Medium& medium) { return container_shown(medium) == TapeContainer::van_text; }

std::unique_ptr<TextTape> TextTape::found_in(Medium& medium, std::optional<Charset> charset) {
    const std::string sample = text_sample(medium);
    return std::make_unique<TextTape>(
        looks_like_vdc(sample) ? TapeContainer::vdc_text : TapeContainer::van_text,
        charset.value_or(looks_like_old_simh(sample) ? Charset::simh_old : Charset::pierce_a));
}

/// The line with its end, which is empty only at the end of the text.
std::string_view TextTape::line_at(Medium& medium, std::uint64_t offset) const {
    for (std::size_t wanted = usual_line_length;; wanted *= 2) {
        const std::string_view text = text_->read(medium, offset, wanted);
        const std::size_t end = text.find('\n');
        if (end != std::string_view::npos) return text.substr(0, end + 1);
        if (text.size() < wanted || text.size() > max_record_length) return text;
    }
}

TapeFormat::Extent TextTape::locate(Medium& medium, std::uint64_t offset) {
    std::string_view line = line_at(medium, offset);
    if (line.empty()) return {TapeBlock::Kind::end, offset, offset};
    const std::uint64_t end = offset + line.size();
    if (line.ends_with('\n')) line.remove_suffix(1);
    const std::size_t length =
        line.find('\t') == std::string_view::npos ? line.size() : expand_tabs(line).size();
    if (length > max_record_length) {
        throw TapeDamage("it is longer than the limit of " + counted(max_record_length, "frame"));
    }
    if (length == 1 && frame_of(line[0]) == tape_mark) return {TapeBlock::Kind::mark, offset, end};
    // An empty line is what an editor leaves of a blank record.
    return {TapeBlock::Kind::record, offset, end, std::max<std::size_t>(length, 1)};
}

std::uint64_t TextTape::previous(Medium& medium, std::uint64_t offset) const {
    for (std::uint64_t wanted = usual_line_length;; wanted *= 2) {
        const std::uint64_t from = offset - std::min(wanted, offset);
        const std::size_t length = offset - from - 1;  // without the end of the line that is being passed
        const std::size_t end = text_->read(medium, from, length).substr(0, length).rfind('\n');
        if (end != std::string_view::npos) return from + end + 1;
        if (from == 0) return 0;
    }
}

std::optional<Parity> TextTape::decode(Medium& medium, const Extent& record,
                                       std::span<Character> frames) const {
    std::string_view line = line_at(medium, record.begin);
    if (line.ends_with('\n')) line.remove_suffix(1);
    std::string expanded;
    if (line.find('\t') != std::string_view::npos) line = expanded = expand_tabs(line);
    if (line.empty()) line = " ";
    for (std::size_t at = 0; at < line.size() && at < frames.size(); ++at) {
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
