#pragma once

#include <memory>
#include <string>

#include "common/media/tape_format.hpp"

namespace ispra {

class DecodedText;

/// The offset of the first wanted byte from `offset` on. Failing that within `most` bytes, where the search
/// ended.
std::uint64_t find_byte(Medium& medium, std::uint64_t offset, std::size_t most, bool (*wanted)(std::uint8_t));

/// The offset of the last wanted byte among the `most` before `offset`.
std::optional<std::uint64_t> find_byte_before(Medium& medium, std::uint64_t offset, std::size_t most,
                                              bool (*wanted)(std::uint8_t));

/// SIMH and E11: each record between two copies of its length. SIMH alone pads an odd record, so an image
/// does not show which it is until the first of those. The extended format's other records and markers are
/// passed over.
class CountedTape final : public TapeFormat {
public:
    explicit CountedTape(TapeContainer presumed) : padded_(presumed != TapeContainer::e11) {}

    static bool starts(Medium& medium);

    /// Reads a bounded way into the image for an odd record, and has it guard its growth.
    void mount(Medium& medium);

    TapeContainer container() const override { return padded_ ? TapeContainer::simh : TapeContainer::e11; }
    Extent locate(Medium& medium, std::uint64_t offset) override;
    std::uint64_t previous(Medium& medium, std::uint64_t offset) const override;
    std::optional<Parity> decode(Medium& medium, const Extent& record,
                                 std::span<Character> frames) const override;
    void encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const override;

private:
    std::size_t stored_length(std::size_t length) const { return length + (padded_ ? length % 2 : 0); }
    Extent locate_record(Medium& medium, std::uint64_t offset, std::uint32_t header);
    std::uint64_t skip_other_record(Medium& medium, std::uint64_t offset, std::uint32_t header);
    std::optional<std::uint32_t> trailer_of(Medium& medium, std::uint64_t offset, std::uint32_t header);

    bool padded_;
    bool padding_known_ = false;
};

/// Paul Pierce's seven-track form: bare frames with their parity, and a flag on the first of each record.
class P7bTape final : public TapeFormat {
public:
    static bool starts(Medium& medium);

    /// Whether the first records are like a tape's. Any file that starts with the top bit can be read as one.
    static bool is_likely(Medium& medium);

    /// Notes whether the image has parity, and the stray byte that SimH leaves after the last record.
    void mount(Medium& medium);

    TapeContainer container() const override { return TapeContainer::p7b; }
    Extent locate(Medium& medium, std::uint64_t offset) override;
    std::uint64_t previous(Medium& medium, std::uint64_t offset) const override;
    std::optional<Parity> decode(Medium& medium, const Extent& record,
                                 std::span<Character> frames) const override;
    void encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const override;
    void truncated() override { stray_byte_.reset(); }

private:
    std::optional<std::uint64_t> stray_byte_;
    bool has_parity_ = true;
};

/// Van Snyder's and the Virtual Data Center's forms: a line for each record, and a glyph for each frame.
/// Its offsets count the text as decoded, so one object reads only one medium.
class TextTape final : public TapeFormat {
public:
    TextTape(TapeContainer container, Charset charset);

    static bool starts(Medium& medium);
    static std::unique_ptr<TextTape> found_in(Medium& medium, std::optional<Charset> charset);

    TapeContainer container() const override { return container_; }
    Extent locate(Medium& medium, std::uint64_t offset) override;
    std::uint64_t previous(Medium& medium, std::uint64_t offset) const override;
    std::optional<Parity> decode(Medium& medium, const Extent& record,
                                 std::span<Character> frames) const override;
    void encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const override;

private:
    std::optional<Character> frame_of(char glyph) const;
    std::string_view line_at(Medium& medium, std::uint64_t offset) const;

    TapeContainer container_;
    Charset charset_;
    std::string glyphs_;  ///< by frame
    std::shared_ptr<DecodedText> text_;
};

}  // namespace ispra
