#include "common/media/tape_format.hpp"

#include <algorithm>
#include <array>

#include "common/media/container_evidence.hpp"
#include "common/media/tape_containers.hpp"
#include "common/media/tpc_tape.hpp"

namespace ispra {
namespace {

constexpr std::uint64_t search_step = 256;

}  // namespace

std::uint64_t find_byte(Medium& medium, std::uint64_t offset, std::size_t most,
                        bool (*wanted)(std::uint8_t)) {
    const std::uint64_t limit = std::min(medium.size(), offset + most);
    for (; offset < limit; offset += search_step) {
        const auto bytes = medium.read(offset, std::min(search_step, limit - offset));
        const auto found = std::ranges::find_if(bytes, wanted);
        if (found != bytes.end()) return offset + (found - bytes.begin());
    }
    return limit;
}

std::optional<std::uint64_t> find_byte_before(Medium& medium, std::uint64_t offset, std::size_t most,
                                              bool (*wanted)(std::uint8_t)) {
    const std::uint64_t limit = offset - std::min<std::uint64_t>(offset, most);
    while (offset > limit) {
        const std::uint64_t step = std::min(search_step, offset - limit);
        const auto bytes = medium.read(offset -= step, step);
        const auto found = std::find_if(bytes.rbegin(), bytes.rend(), wanted);
        if (found != bytes.rend()) return offset + (bytes.rend() - found) - 1;
    }
    return std::nullopt;
}

std::string_view name(TapeContainer container) {
    constexpr std::array<std::string_view, 6> names = {"SIMH",     "E11", "P7B", "Van Snyder text",
                                                       "VDC text", "TPC"};
    return names[static_cast<std::size_t>(container)];
}

std::unique_ptr<TapeFormat> TapeFormat::of(TapeContainer container, Charset charset) {
    if (is_text(container)) return std::make_unique<TextTape>(container, charset);
    if (container == TapeContainer::p7b) return std::make_unique<P7bTape>();
    if (container == TapeContainer::tpc) return std::make_unique<TpcTape>();
    return std::make_unique<CountedTape>(container);
}

std::unique_ptr<TapeFormat> TapeFormat::found_in(Medium& medium, TapeContainer if_empty,
                                                 std::optional<Charset> charset) {
    const bool empty = medium.size() == 0;
    if (empty && is_text(if_empty)) return of(if_empty, charset.value_or(Charset::pierce_a));
    const TapeContainer shown = empty ? if_empty : container_shown(medium).value_or(TapeContainer::simh);
    if (is_text(shown)) return TextTape::found_in(medium, charset);
    if (shown == TapeContainer::tpc) {
        TpcTape::mount(medium);
        return of(shown);
    }
    if (shown == TapeContainer::p7b) {
        auto format = std::make_unique<P7bTape>();
        format->mount(medium);
        return format;
    }
    auto format = std::make_unique<CountedTape>(if_empty);
    format->mount(medium);
    return format;
}

}  // namespace ispra
