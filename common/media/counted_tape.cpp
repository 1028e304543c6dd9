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
        CountedTape(TapeContainer::simh).locate(medium, 0);
        return true;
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
    while (header == erase_gap) header = word_at(medium, offset += word_size);
    if (!header && offset < medium.size()) throw TapeDamage("the file ends within the record's length");
    if (!header || header == end_of_medium) return {TapeBlock::Kind::end, offset, offset};
    if (header == mark_word) return {TapeBlock::Kind::mark, offset, offset + word_size};
    return locate_record(medium, offset, *header);
}

TapeFormat::Extent CountedTape::locate_record(Medium& medium, std::uint64_t offset, std::uint32_t header) {
    const std::size_t length = header & ~bad_record_flag;
    if (length > max_record_length) {
        throw TapeDamage(fmt::format("it claims {}, and the limit is {}; is this a tape image?",
                                     counted(length, "frame"), counted(max_record_length, "frame")));
    }
    const std::uint64_t data = offset + word_size;
    if (length % 2 == 1 && !padding_known_) {
        const bool padded = word_at(medium, data + length + 1) == header;
        padding_known_ = padded || word_at(medium, data + length) == header;
        if (padding_known_) padded_ = padded;
    }
    const auto trailer = word_at(medium, data + stored_length(length));
    if (!trailer) throw TapeDamage("the file ends within this record of " + counted(length, "frame"));
    if (trailer != header) {
        throw TapeDamage(fmt::format("its length is {} at the start but {} at the end", length, *trailer));
    }
    return {TapeBlock::Kind::record, offset, data + stored_length(length) + word_size, length,
            header != length};
}

std::uint64_t CountedTape::previous(Medium& medium, std::uint64_t offset) const {
    auto trailer = word_at(medium, offset -= word_size);
    while (trailer == erase_gap) trailer = word_at(medium, offset -= word_size);
    if (!trailer || trailer == mark_word) return offset;
    return offset - stored_length(*trailer & ~bad_record_flag) - word_size;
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
