#include <algorithm>
#include <bit>

#include "common/media/tape_containers.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::uint8_t first_frame_flag = 0x80;
constexpr std::uint8_t parity_bit = 0x40;
constexpr std::uint8_t p7b_mark = first_frame_flag | code(tape_mark);

bool is_first_frame(std::uint8_t byte) { return (byte & first_frame_flag) != 0; }

Parity parity_of(std::uint8_t byte) { return static_cast<Parity>(std::popcount(byte & 0x7FU) % 2); }

}  // namespace

bool P7bTape::starts(Medium& medium) {
    const auto start = medium.read(0, 4);
    if (start.empty() || !is_first_frame(start[0])) return false;
    // Two zero bytes suggest the length word of a damaged SIMH image. A P7B image has them only if SimH wrote
    // it without parity, and SimH ends it with a flagged byte.
    if (start.size() < 4 || start[2] != 0 || start[3] != 0) return true;
    return is_first_frame(medium.read(medium.size() - 1, 1)[0]);
}

void P7bTape::mount(Medium& medium) {
    if (medium.size() < 3) return;
    const std::uint64_t last = medium.size() - 1;
    const std::uint8_t byte = medium.read(last, 1)[0];
    if (!is_first_frame(byte) || byte == p7b_mark) return;
    const std::uint64_t begin = previous(medium, last);
    const auto record = medium.read(begin, std::min<std::uint64_t>(last - begin, max_record_length));
    const bool has_parity =
        std::ranges::any_of(record, [](unsigned frame) { return (frame & parity_bit) != 0; });
    if (record.size() > 1 && record[0] == byte && !has_parity) stray_byte_ = last;
}

TapeFormat::Extent P7bTape::locate(Medium& medium, std::uint64_t offset) {
    if (offset >= medium.size() || offset == stray_byte_) return {TapeBlock::Kind::end, offset, offset};
    const bool starts_as_mark = medium.read(offset, 1)[0] == p7b_mark;
    const std::uint64_t end = find_byte(medium, offset + 1, max_record_length, is_first_frame);
    if (end - offset > max_record_length) {
        throw TapeDamage("it is longer than the limit of " + counted(max_record_length, "frame"));
    }
    if (starts_as_mark && end == offset + 1) return {TapeBlock::Kind::mark, offset, end};
    return {TapeBlock::Kind::record, offset, end, static_cast<std::size_t>(end - offset)};
}

std::uint64_t P7bTape::previous(Medium& medium, std::uint64_t offset) const {
    return find_byte_before(medium, offset, max_record_length, is_first_frame).value_or(0);
}

std::optional<Parity> P7bTape::decode(Medium& medium, const Extent& record,
                                      std::span<Character> frames) const {
    const auto bytes = medium.read(record.begin, record.length);
    std::ranges::transform(bytes, frames.begin(), [](std::uint8_t byte) { return character_of(byte); });
    const Parity parity = parity_of(bytes[0]);
    const bool agreed =
        std::ranges::all_of(bytes, [&](std::uint8_t byte) { return parity_of(byte) == parity; });
    return agreed ? std::optional(parity) : std::nullopt;
}

void P7bTape::encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const {
    if (block.frames.empty()) return bytes.assign(1, p7b_mark);
    const Parity parity = block.parity.value_or(Parity::even);
    bytes.resize(block.frames.size());
    std::ranges::transform(block.frames, bytes.begin(), [&](Character frame) {
        return static_cast<std::uint8_t>(code(frame) | (parity_of(code(frame)) == parity ? 0 : parity_bit));
    });
    bytes[0] |= first_frame_flag;
}

}  // namespace ispra
