#include "simulator/monitor/saved_memory.hpp"

#include "common/cards/marker_cards.hpp"
#include "common/object/memory_cards.hpp"
#include "common/text/strings.hpp"
#include "simulator/monitor/job_cards.hpp"

namespace ispra::simulator {
namespace {

[[noreturn]] void refuse_card(const DeckLine& line, const std::string& cause) {
    throw InputError({line.place.file, line.place.line, 1}, cause);
}

/// The transfer is a branch, so it is the processor that refuses an address outside its storage.
Transfer read_transfer_card(const DeckLine& line, const Storage& storage) {
    const std::string_view text = line.text;
    if (text.empty() || text[0] == ' ') return {};
    const auto start = parse_number(text.substr(0, text.find(' ')));
    if (!start || *start >= address_space) {
        refuse_card(line,
                    fmt::format("a transfer card must follow the memory cards: blank to press LOAD, or an "
                                "address from 1 to {} to start at",
                                storage.top()));
    }
    return {Address(static_cast<int>(*start))};
}

}  // namespace

std::optional<Transfer> restore_memory(Storage& storage, Hopper& cards) {
    Address next;
    while (const auto line = cards.take()) {
        if (is_seven_eight_card(*line)) break;  // the 7090 saw an end of file
        if (!line->is_raw()) return read_transfer_card(*line, storage);
        const Card card = line->card();
        if (next == Address(0) && card == memory_marker()) continue;  // the report has it thrown away by hand
        if (!is_memory_card(card)) refuse_card(*line, "this binary card is not a memory card");
        if (!storage.holds(next)) {
            refuse_card(*line, fmt::format("the memory cards are from a machine with more than {} positions",
                                           storage.size()));
        }
        for (const Cell cell : read_memory_card(card)) {
            if (storage.holds(next)) storage[next] = cell;
            ++next;
        }
    }
    return std::nullopt;
}

}  // namespace ispra::simulator
