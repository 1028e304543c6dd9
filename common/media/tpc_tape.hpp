#pragma once

#include <cstdint>
#include <vector>

#include "common/media/tape_format.hpp"

namespace ispra {

/// The DECUS form: each record after a 16-bit length, and padded to an even number of bytes.
class TpcTape final : public TapeFormat {
public:
    /// Whether the image starts with records of seven-track frames. It has no header to go by.
    static bool starts(Medium& medium);

    /// Has the image guard its growth.
    static void mount(Medium& medium);

    TapeContainer container() const override { return TapeContainer::tpc; }
    Extent locate(Medium& medium, std::uint64_t offset) override;
    std::uint64_t previous(Medium& medium, std::uint64_t offset) const override;
    std::optional<Parity> decode(Medium& medium, const Extent& record,
                                 std::span<Character> frames) const override;
    void encode(const TapeBlock& block, std::vector<std::uint8_t>& bytes) const override;
    void truncated_at(std::uint64_t offset) override;

private:
    // No length follows a record, so the way back is found by reading forward from a known place.
    mutable std::vector<std::uint64_t> landmarks_ = {0};  ///< where blocks start, far apart
    mutable std::vector<std::uint64_t> nearby_;           ///< where each block starts, from one landmark on
};

}  // namespace ispra
