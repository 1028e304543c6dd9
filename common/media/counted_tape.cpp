#include <algorithm>
#include <array>
#include <cstring>

#include <fmt/core.h>

#include "common/media/tape_containers.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::size_t word_size = 4;
constexpr std::uint32_t mark_word = 0;
constexpr std::uint32_t erase_gap = 0xFFFFFFFE;
constexpr std::uint32_t end_of_medium = 0xFFFFFFFF;
constexpr std::uint32_t bad_record_flag = 0x80000000;

/// Two bytes of a gap that a record has overwritten, read with the first two of the next gap.
constexpr std::uint32_t half_gap = 0xFFFEFFFF;

// In the extended format the top four bits of a word are its class. Classes 0 and 8 are good and bad data, 7
// and 15 are markers, and the rest are records that hold no tape data.
constexpr unsigned class_of(std::uint32_t word) { return word >> 28U; }
constexpr std::size_t length_in(std::uint32_t word) { return word & 0x0FFFFFFFU; }
constexpr bool is_data(std::uint32_t word) { return class_of(word) % 8 == 0; }

/// Class 15 from FFFE0000 on is kept for the ways in which half a gap can be read.
constexpr bool is_idle_marker(std::uint32_t word) {
    return word == erase_gap || (class_of(word) % 8 == 7 && word < 0xFFFE0000);
}

[[noreturn]] void refuse_length(std::uint32_t header) {
    throw TapeDamage(fmt::format("it claims {}, and the limit is {}; is this a tape image?",
                                 counted(header & ~bad_record_flag, "frame"),
                                 counted(max_record_length, "frame")));
}

std::optional<std::uint32_t> word_at(Medium& medium, std::uint64_t offset) {
    const auto bytes = medium.read(offset, word_size);
    if (bytes.size() < word_size) return std::nullopt;
    return bytes[0] | bytes[1] << 8U | bytes[2] << 16U | std::uint32_t{bytes[3]} << 24U;
}

constexpr std::array<std::uint8_t, word_size> bytes_of(std::uint32_t word) {
    const auto byte = [word](unsigned shift) { return static_cast<std::uint8_t>(word >> shift); };
    return {byte(0), byte(8), byte(16), byte(24)};
}

}  // namespace

bool CountedTape::starts(Medium& medium) {
    try {
        // Four bytes of almost anything may be a private marker, so it takes a block after them to show a
        // tape.
        const Extent first = CountedTape(TapeContainer::simh).locate(medium, 0);
        const std::uint32_t word = word_at(medium, 0).value_or(mark_word);
        return first.kind != TapeBlock::Kind::end || word == erase_gap || !is_idle_marker(word);
    } catch (const TapeDamage&) {
        return false;
    }
}

void CountedTape::mount(Medium& medium) {
    medium.set_end_marker(bytes_of(end_of_medium));
    constexpr std::uint64_t far_enough = 256UL * 1024;
    try {
        for (std::uint64_t offset = 0; !padding_known_ && offset < far_enough;) {
            const Extent block = locate(medium, offset);
            if (block.kind == TapeBlock::Kind::end) return;
            offset = block.end;
        }
    } catch (const TapeDamage&) {
        // It is reported when the tape gets there.
    }
}

TapeFormat::Extent CountedTape::locate(Medium& medium, std::uint64_t offset) {
    auto header = word_at(medium, offset);
    for (; header && !is_data(*header) && header != end_of_medium; header = word_at(medium, offset)) {
        offset = header == half_gap        ? offset + word_size / 2
                 : is_idle_marker(*header) ? offset + word_size
                                           : skip_other_record(medium, offset, *header);
    }
    if (!header && offset < medium.size()) throw TapeDamage("the file ends within the record's length");
    if (!header || header == end_of_medium) return {TapeBlock::Kind::end, offset, offset};
    if (header == mark_word) return {TapeBlock::Kind::mark, offset, offset + word_size};
    return locate_record(medium, offset, *header);
}

TapeFormat::Extent CountedTape::locate_record(Medium& medium, std::uint64_t offset, std::uint32_t header) {
    const std::size_t length = header & ~bad_record_flag;
    if (length > max_record_length) refuse_length(header);
    const std::uint64_t data = offset + word_size;
    const auto trailer = trailer_of(medium, offset, header);
    if (!trailer) throw TapeDamage("the file ends within this record of " + counted(length, "frame"));
    if (trailer != header) {
        throw TapeDamage(fmt::format("its length is {} at the start but {} at the end", length, *trailer));
    }
    return {TapeBlock::Kind::record, offset, data + stored_length(length) + word_size, length,
            header != length};
}

std::uint64_t CountedTape::skip_other_record(Medium& medium, std::uint64_t offset, std::uint32_t header) {
    if (trailer_of(medium, offset, header) != header) refuse_length(header);
    return offset + stored_length(length_in(header)) + 2 * word_size;
}

/// The word that ends the record at `offset`. The first odd record shows whether the image is padded.
std::optional<std::uint32_t> CountedTape::trailer_of(Medium& medium, std::uint64_t offset,
                                                     std::uint32_t header) {
    const std::size_t length = length_in(header);
    const std::uint64_t data = offset + word_size;
    if (length % 2 == 1 && !padding_known_) {
        const bool padded = word_at(medium, data + length + 1) == header;
        padding_known_ = padded || word_at(medium, data + length) == header;
        if (padding_known_) padded_ = padded;
    }
    return word_at(medium, data + stored_length(length));
}

std::uint64_t CountedTape::previous(Medium& medium, std::uint64_t offset) const {
    while (const auto word = offset < word_size ? std::nullopt : word_at(medium, offset - word_size)) {
        const bool ends_with_half_gap = *word >> 16U == 0xFFFF && word != erase_gap;
        const bool is_record = word != mark_word && !is_idle_marker(*word);
        const std::uint64_t size = ends_with_half_gap ? word_size / 2
                                   : is_record        ? stored_length(length_in(*word)) + 2 * word_size
                                                      : word_size;
        offset -= std::min(size, offset);
        if (is_data(*word)) break;
    }
    return offset;
}

std::optional<Parity> CountedTape::decode(Medium& medium, const Extent& record,
                                          std::span<Character> frames) const {
    std::ranges::transform(medium.read(record.begin + word_size, record.length), frames.begin(),
                           [](std::uint8_t byte) { return character_of(byte); });
    return std::nullopt;
}

void CountedTape::encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const {
    if (block.kind == TapeBlock::Kind::mark) return bytes.assign(word_size, 0);
    const std::size_t length = block.frames.size();
    const auto word = bytes_of(length | (block.flagged_bad ? bad_record_flag : 0));
    bytes.resize(stored_length(length) + 2 * word_size);
    std::ranges::copy(word, bytes.begin());
    if (length > 0) std::memcpy(&bytes[word_size], block.frames.data(), length);
    bytes[word_size + length] = 0;
    std::ranges::copy(word, bytes.end() - word_size);
}

}  // namespace ispra
