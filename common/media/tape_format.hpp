#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "common/characters/charset.hpp"
#include "common/media/medium.hpp"
#include "common/media/tape_block.hpp"

namespace ispra {

enum class TapeContainer : std::uint8_t { simh, e11, p7b, van_text, vdc_text, tpc };

/// For messages: "SIMH", "VDC text".
std::string_view name(TapeContainer container);

constexpr bool is_text(TapeContainer container) {
    return container == TapeContainer::van_text || container == TapeContainer::vdc_text;
}

/// What is wrong with one block. TapeImage, which knows the block's number, makes an InputError of it.
class TapeDamage : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// How one container lays records and marks out as bytes. It keeps no place on the tape.
class TapeFormat {
public:
    /// Where a block lies in the image.
    struct Extent {
        TapeBlock::Kind kind = TapeBlock::Kind::end;
        std::uint64_t begin = 0;
        std::uint64_t end = 0;
        std::size_t length = 0;  ///< in frames
        bool flagged_bad = false;
    };

    /// `charset` is for Van Snyder's text form.
    static std::unique_ptr<TapeFormat> of(TapeContainer container, Charset charset = Charset::pierce_a);

    /// Tells the container from the content. What is nothing else is taken for a damaged SIMH image.
    static std::unique_ptr<TapeFormat> found_in(Medium& medium, TapeContainer if_empty,
                                                std::optional<Charset> charset);

    virtual ~TapeFormat() = default;

    virtual TapeContainer container() const = 0;

    /// The first block at or after `offset`. Throws TapeDamage.
    virtual Extent locate(Medium& medium, std::uint64_t offset) = 0;

    /// The offset of the block before `offset`, which must have been passed on the way there.
    virtual std::uint64_t previous(Medium& medium, std::uint64_t offset) const = 0;

    /// Fills `frames`, which has the record's length, and gives the parity if known. Throws TapeDamage.
    virtual std::optional<Parity> decode(Medium& medium, const Extent& record,
                                         std::span<Character> frames) const = 0;

    /// Replaces `bytes` with the form of a record or mark. Throws TapeDamage if it has none.
    virtual void encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const = 0;

    /// Forgets what it knew of the image's old end.
    virtual void truncated() {}

    /// The same, for a format that needs to know the new end.
    virtual void truncated_at(std::uint64_t /*offset*/) { truncated(); }
};

}  // namespace ispra
