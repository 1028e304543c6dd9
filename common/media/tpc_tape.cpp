#include "common/media/tpc_tape.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <iterator>

#include <fmt/core.h>

#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::size_t tpc_length_size = 2;
constexpr std::size_t tpc_end = 0xFFFF;
constexpr std::size_t longest_tpc_record = tpc_end - 1;
constexpr std::size_t blocks_between_landmarks = 1024;

TapeFormat::Extent tpc_block_at(Medium& medium, std::uint64_t offset) {
    const auto bytes = medium.read(offset, tpc_length_size);
    if (bytes.size() == 1) throw TapeDamage("the file ends within the record's length");
    const std::size_t length = bytes.empty() ? tpc_end : bytes[0] | bytes[1] << 8U;
    if (length == tpc_end) return {TapeBlock::Kind::end, offset, offset};
    const std::uint64_t data = offset + tpc_length_size;
    if (length == 0) return {TapeBlock::Kind::mark, offset, data};
    const std::uint64_t end = data + length + length % 2;
    if (end > medium.size())
        throw TapeDamage("the file ends within this record of " + counted(length, "frame"));
    return {TapeBlock::Kind::record, offset, end, length};
}

/// Six bits each, or seven with the same parity.
bool are_seven_track_frames(std::span<const std::uint8_t> bytes) {
    const auto is_bare = [](std::uint8_t byte) { return byte < character_count; };
    const auto agrees = [first = std::popcount(bytes[0]) % 2](std::uint8_t byte) {
        return byte < 0x80 && std::popcount(byte) % 2 == first;
    };
    return std::ranges::all_of(bytes, is_bare) || std::ranges::all_of(bytes, agrees);
}

}  // namespace

bool TpcTape::starts(Medium& medium) {
    constexpr int convincing = 3;
    constexpr int far_enough = 256;
    int records = 0;
    try {
        Extent block = tpc_block_at(medium, 0);
        for (int count = 0; block.kind != TapeBlock::Kind::end; block = tpc_block_at(medium, block.end)) {
            if (records == convincing || ++count > far_enough) break;
            if (block.kind == TapeBlock::Kind::mark) continue;
            if (!are_seven_track_frames(medium.read(block.begin + tpc_length_size, block.length)))
                return false;
            ++records;
        }
    } catch (const TapeDamage&) {
        return records == convincing;
    }
    return records > 0 ||
           (medium.size() == tpc_length_size && tpc_block_at(medium, 0).kind == TapeBlock::Kind::mark);
}

void TpcTape::mount(Medium& medium) {
    medium.set_end_marker(std::array<std::uint8_t, tpc_length_size>{0xFF, 0xFF});
}

TapeFormat::Extent TpcTape::locate(Medium& medium, std::uint64_t offset) {
    return tpc_block_at(medium, offset);
}

std::uint64_t TpcTape::previous(Medium& medium, std::uint64_t offset) const {
    const std::uint64_t landmark = *std::prev(std::ranges::lower_bound(landmarks_, offset));
    if (nearby_.empty() || nearby_.front() != landmark) nearby_ = {landmark};
    while (nearby_.back() < offset) {
        const Extent block = tpc_block_at(medium, nearby_.back());
        if (block.kind == TapeBlock::Kind::end || block.end >= offset) break;
        if (nearby_.size() == blocks_between_landmarks) {
            if (block.end > landmarks_.back()) landmarks_.push_back(block.end);
            nearby_.clear();
        }
        nearby_.push_back(block.end);
    }
    return *std::prev(std::ranges::lower_bound(nearby_, offset));
}

std::optional<Parity> TpcTape::decode(Medium& medium, const Extent& record,
                                      std::span<Character> frames) const {
    std::ranges::transform(medium.read(record.begin + tpc_length_size, record.length), frames.begin(),
                           character_of);
    return std::nullopt;
}

void TpcTape::encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const {
    const std::size_t length = block.frames.size();
    if (length > longest_tpc_record) {
        throw TapeDamage(fmt::format("a record has {}, and a TPC image allows at most {}",
                                     counted(length, "frame"), counted(longest_tpc_record, "frame")));
    }
    bytes.assign(tpc_length_size + length + length % 2, 0);
    bytes[0] = static_cast<std::uint8_t>(length);
    bytes[1] = static_cast<std::uint8_t>(length >> 8U);
    std::ranges::transform(block.frames, bytes.begin() + tpc_length_size, code);
}

void TpcTape::truncated_at(std::uint64_t offset) {
    for (auto* starts : {&landmarks_, &nearby_})
        starts->erase(std::ranges::upper_bound(*starts, offset), starts->end());
}

}  // namespace ispra
