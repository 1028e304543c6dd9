// Any bytes as card images: they are read or refused, and a .cbn card survives being written again.

#include "common/cards/card_images.hpp"

#include <cstdint>
#include <cstdlib>
#include <string>

using namespace ispra;

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    try {
        const auto text = text_of_card_images(bytes, size % 3 == 0 ? "cards.cbn" : "cards");
        if (text && !text->empty() && !text->ends_with('\n')) std::abort();
        const Card card = read_card_image(bytes, {"cards", 1});
        std::string again;
        append_card_image(again, card);
        if (!starts_with_card_image(again, "cards") || read_card_image(again, {}) != card) std::abort();
    } catch (const InputError& error) {
        if (error.place().line == 0 || error.place().column == 0) std::abort();
    }
    return 0;
}
