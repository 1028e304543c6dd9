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

bool has_parity_bit_set(std::uint8_t byte) { return (byte & parity_bit) != 0; }

/// How many frames of a record have the parity that the others do not.
std::size_t odd_ones_out(std::span<const std::uint8_t> record) {
    const std::size_t odd = std::ranges::count(record, Parity::odd, parity_of);
    return std::min(odd, record.size() - odd);
}

/// What the records at the start of an image show.
struct P7bSample {
    std::size_t records = 0;
    std::size_t lone_frames = 0;
    std::size_t checked_frames = 0;  ///< in records that have a parity bit somewhere
    std::size_t faults = 0;          ///< among those
    bool has_record_without_parity = false;

    explicit P7bSample(Medium& medium) {
        for (auto rest = medium.read(0, 16384); !rest.empty(); ++records) {
            const auto record =
                rest.first(std::ranges::find_if(rest.subspan(1), is_first_frame) - rest.begin());
            rest = rest.subspan(record.size());
            if (record.size() == 1 && record[0] != p7b_mark) ++lone_frames;
            if (std::ranges::any_of(record, has_parity_bit_set)) {
                checked_frames += record.size();
                faults += odd_ones_out(record);
            } else if (odd_ones_out(record) > 0) {
                has_record_without_parity = true;
            }
        }
    }
};

}  // namespace

bool P7bTape::starts(Medium& medium) {
    const auto start = medium.read(0, 4);
    if (start.empty() || !is_first_frame(start[0])) return false;
    // Two zero bytes suggest the length word of a damaged SIMH image. A P7B image has them only if SimH wrote
    // it without parity, and SimH ends it with a flagged byte.
    if (start.size() < 4 || start[2] != 0 || start[3] != 0) return true;
    return is_first_frame(medium.read(medium.size() - 1, 1)[0]);
}

bool P7bTape::is_likely(Medium& medium) {
    const P7bSample sample(medium);
    // In other files the top bit is everywhere or nowhere, and parity is a matter of chance.
    const bool is_chopped_up =
        sample.lone_frames > 8 && sample.lone_frames * 3 > sample.records && sample.faults > 0;
    return !is_chopped_up && sample.faults <= 1 + sample.checked_frames / 16;
}

void P7bTape::mount(Medium& medium) {
    const P7bSample sample(medium);
    has_parity_ = sample.checked_frames > 0 || !sample.has_record_without_parity;
    if (medium.size() < 3) return;
    const std::uint64_t last = medium.size() - 1;
    const std::uint8_t byte = medium.read(last, 1)[0];
    if (!is_first_frame(byte) || byte == p7b_mark) return;
    const std::uint64_t begin = previous(medium, last);
    const auto record = medium.read(begin, std::min<std::uint64_t>(last - begin, max_record_length));
    const bool has_parity = std::ranges::any_of(record, has_parity_bit_set);
    if (record.size() > 1 && record[0] == byte && !has_parity) stray_byte_ = last;
}

TapeFormat::Extent P7bTape::locate(Medium& medium, std::uint64_t offset) {
    if (offset >= medium.size() || offset == stray_byte_) return {TapeBlock::Kind::end, offset, offset};
    const std::uint64_t end = find_byte(medium, offset + 1, max_record_length, is_first_frame);
    if (end - offset > max_record_length) {
        throw TapeDamage("it is longer than the limit of " + counted(max_record_length, "frame"));
    }
    const auto record = medium.read(offset, end - offset);
    // A drive wrote a check frame after the mark, and some images keep it.
    const auto is_mark_frame = [](std::uint8_t byte) { return (byte | first_frame_flag) == p7b_mark; };
    if (std::ranges::all_of(record, is_mark_frame)) return {TapeBlock::Kind::mark, offset, end};
    // SimH writes no parity bits, even on an image that has them. A lone fault is a bit that was lost.
    const std::size_t faults = odd_ones_out(record);
    const bool is_bad =
        faults > 0 && (std::ranges::any_of(record, has_parity_bit_set) || (has_parity_ && faults == 1));
    return {TapeBlock::Kind::record, offset, end, record.size(), is_bad};
}

std::uint64_t P7bTape::previous(Medium& medium, std::uint64_t offset) const {
    return find_byte_before(medium, offset, max_record_length, is_first_frame).value_or(0);
}

std::optional<Parity> P7bTape::decode(Medium& medium, const Extent& record,
                                      std::span<Character> frames) const {
    const auto bytes = medium.read(record.begin, record.length);
    std::ranges::transform(bytes, frames.begin(), [](std::uint8_t byte) { return character_of(byte); });
    const bool shows_parity = has_parity_ || std::ranges::any_of(bytes, has_parity_bit_set);
    return shows_parity && odd_ones_out(bytes) == 0 ? std::optional(parity_of(bytes[0])) : std::nullopt;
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
