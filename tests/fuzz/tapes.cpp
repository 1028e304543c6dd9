// Any bytes as a tape: it reads up to its end or its damage, backspaces over the same blocks, and keeps the
// earlier blocks when it is written on.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "common/media/tape_image.hpp"
#include "common/object/memory_image.hpp"
#include "common/object/object_tape.hpp"
#include "common/text/errors.hpp"

using namespace ispra;

namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

/// A mark has no frames.
std::vector<Characters> read_blocks(TapeImage& tape) {
    std::vector<Characters> blocks;
    tape.rewind();
    try {
        for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
            blocks.emplace_back(block.frames.begin(), block.frames.end());
        }
    } catch (const InputError& damage) {
        require(damage.cause().starts_with("record " + std::to_string(blocks.size() + 1) + " at offset"));
    }
    return blocks;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    TapeImage tape(std::make_shared<MemoryMedium>("tape", std::vector(data, data + size)));
    const std::vector<Characters> blocks = read_blocks(tape);
    if (const auto program = read_object_tape(blocks))
        require(MemoryImage(*program).cells().size() == address_space);

    const std::size_t kept = blocks.size() / 2;
    for (std::size_t at = blocks.size(); at > kept; --at) require(tape.backspace() == blocks[at - 1].size());
    if (is_text(tape.container())) return 0;

    const Characters record(1 + size % 7, 'A'_bcd);
    tape.write(record, Parity::odd);
    const std::vector<Characters> after = read_blocks(tape);
    require(after.size() > kept && after[kept] == record);
    require(std::equal(blocks.begin(), blocks.begin() + static_cast<std::ptrdiff_t>(kept), after.begin()));
    return 0;
}
