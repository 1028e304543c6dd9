#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "common/characters/charset.hpp"
#include "common/media/medium.hpp"
#include "common/media/tape_block.hpp"
#include "common/media/tape_format.hpp"

namespace ispra {

/// A reel of tape and the place it has been wound to. It reads its medium a record at a time, whatever its
/// size. Damage throws InputError with the record's number and offset, when that record is reached.
class TapeImage {
public:
    /// Tells the container from the content; an empty medium takes `if_empty`. `charset` is for Van Snyder's
    /// text form, and is guessed if not given.
    explicit TapeImage(std::shared_ptr<Medium> medium, TapeContainer if_empty = TapeContainer::simh,
                       std::optional<Charset> charset = std::nullopt);

    TapeContainer container() const { return format_->container(); }

    TapeBlock read();

    /// A record that replaces one of its own length, or a mark that replaces a mark, keeps what follows.
    /// Any other write ends the tape after itself. The text forms cannot be written: that throws InputError.
    void write(std::span<const Character> frames, Parity parity);
    void write_mark();

    /// Moves back over one record or mark and gives its length in frames; at the load point it stays, and
    /// gives 0.
    std::size_t backspace();
    void rewind();

    /// The number of records and marks between the load point and the head.
    std::uint64_t blocks_passed() const { return blocks_passed_; }

    Medium& medium() { return *medium_; }

private:
    void put(const TapeBlock& block);
    std::optional<TapeFormat::Extent> room_to_rewrite(const TapeBlock& block);
    [[noreturn]] void refuse(std::string_view cause) const;

    std::shared_ptr<Medium> medium_;
    std::unique_ptr<TapeFormat> format_;
    std::uint64_t offset_ = 0;
    std::uint64_t blocks_passed_ = 0;
    // Kept from one record to the next, to save allocating.
    Characters frames_;
    std::vector<std::uint8_t> bytes_;
};

}  // namespace ispra
