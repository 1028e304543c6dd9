#include "common/media/container_evidence.hpp"

#include <algorithm>
#include <string>

#include "common/media/decoded_text.hpp"
#include "common/media/tape_containers.hpp"
#include "common/media/tape_names.hpp"
#include "common/media/tpc_tape.hpp"
#include "common/text/encodings.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

/// Every container has lengths or flags that are not text, so this settles most files at once.
bool is_plain_ascii(std::string_view start) {
    return !start.empty() && std::ranges::all_of(start, [](char byte) {
        return (byte >= ' ' && byte <= '~') || byte == '\n' || byte == '\r' || byte == '\t';
    });
}

/// Marks alone are zeros, which are not SIMH's more than TPC's.
bool has_counted_record(Medium& medium) {
    CountedTape format(TapeContainer::simh);
    try {
        TapeFormat::Extent block = format.locate(medium, 0);
        for (int marks = 0; block.kind == TapeBlock::Kind::mark && marks < 256; ++marks)
            block = format.locate(medium, block.end);
        return block.kind == TapeBlock::Kind::record;
    } catch (const TapeDamage&) {
        return false;
    }
}

/// Text may start with the top bit too: a no-break space, say. But it soon has a line end, and no tape mark.
bool is_text_rather_than_p7b(std::string_view start) {
    // In EBCDIC it does so as a rule, but not with a frame that has no bits.
    if (start[0] != '\xC0' && starts_as_ebcdic(start, true) == true) return true;
    const bool has_mark = start.find('\x8F') != std::string_view::npos && utf8_length(start) == 0;
    const bool has_small_codes =
        std::ranges::any_of(start, [](unsigned char byte) { return byte > 0 && byte < '\t'; });
    const bool ends_with_flag = static_cast<unsigned char>(start.back()) >= 0x80;
    return !has_mark && !has_small_codes && !ends_with_flag &&
           start.find_first_of(" \n\r") != std::string_view::npos;
}

}  // namespace

std::optional<TapeContainer> container_shown(Medium& medium) {
    const std::string start(bytes_at(medium, 0, 4096));
    if (is_plain_ascii(start) || is_unmistakable_text(start)) return TapeContainer::van_text;
    if (has_counted_record(medium)) return TapeContainer::simh;

    const auto named = container_named_by(without_gzip_suffix(medium.name()));
    const bool is_text = looks_like_text(start);
    // Any two characters make a length, but one of more than 2,300 frames.
    const bool is_plain_text =
        is_text && start.find('\0') > 1 &&
        std::ranges::none_of(start.substr(0, 2), [](unsigned char byte) { return byte < '\t'; });
    if (!is_plain_text && (named == TapeContainer::tpc || TpcTape::starts(medium))) return TapeContainer::tpc;
    if (!is_plain_text && CountedTape::starts(medium)) return TapeContainer::simh;

    if (P7bTape::starts(medium) && !(is_text && is_text_rather_than_p7b(start)) &&
        (named == TapeContainer::p7b || P7bTape::is_likely(medium))) {
        return TapeContainer::p7b;
    }
    // A record of 10, 13 or 26 frames has a length that reads as a line end and padding.
    const bool starts_with_length = start.size() >= 4 && start[2] == 0 && start[3] == 0 && start[1] == 0;
    return is_text && !starts_with_length ? std::optional(TapeContainer::van_text) : std::nullopt;
}

}  // namespace ispra
