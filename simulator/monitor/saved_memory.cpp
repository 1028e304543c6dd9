#include "simulator/monitor/saved_memory.hpp"

#include "common/cards/marker_cards.hpp"
#include "common/object/memory_cards.hpp"
#include "common/text/strings.hpp"
#include "simulator/monitor/job_cards.hpp"

namespace ispra::simulator {
namespace {

/// How far to look for the MEMORY marker: over six hours of punching.
constexpr std::size_t most_cards_before_marker = 100'000;

[[noreturn]] void refuse_card(const DeckLine& line, const std::string& cause) {
    throw InputError({line.place.file, line.place.line, 1}, cause);
}

bool is_memory_marker(const DeckLine& line) { return line.is_raw() && line.card() == memory_marker(); }

/// Memory cards come out behind whatever the program punched. Gives the cards taken, unless the marker was
/// among them.
std::vector<DeckLine> seek_marker(DeckLine first, Hopper& cards) {
    std::vector<DeckLine> taken{std::move(first)};
    while (taken.size() < most_cards_before_marker) {
        auto line = cards.take();
        if (!line) break;
        if (is_memory_marker(*line)) return {};
        taken.push_back(std::move(*line));
    }
    return taken;
}

/// The transfer is a branch, so it is the processor that refuses an address outside its storage.
std::optional<Transfer> read_transfer_card(const DeckLine& line, std::span<const Cell> storage) {
    if (is_seven_eight_card(line)) return std::nullopt;  // the 7090 saw an end of file
    if (line.is_raw()) refuse_card(line, "this binary card is not a memory card");
    const std::string_view text = line.text;
    if (text.empty() || text[0] == ' ') return Transfer();
    const auto start = parse_number(text.substr(0, text.find(' ')));
    if (!start || *start >= std::max<std::int64_t>(address_space, std::ssize(storage))) {
        refuse_card(line,
                    fmt::format("a transfer card must follow the memory cards: blank to press LOAD, or an "
                                "address from 1 to {} to start at",
                                storage.size() - 1));
    }
    return Transfer{Address(static_cast<int>(*start))};
}

}  // namespace

bool belongs_to_saved_memory(const DeckLine& line) {
    return is_memory_marker(line) || (line.is_raw() && is_memory_card(line.card()));
}

MemoryCardsRead store_memory_cards(std::span<Cell> storage, Hopper& cards) {
    auto line = cards.take();
    if (line && !belongs_to_saved_memory(*line)) {
        if (auto taken = seek_marker(std::move(*line), cards); !taken.empty()) return {0, std::move(taken)};
        line = cards.take();
    } else if (line && is_memory_marker(*line)) {  // the report has it thrown away by hand
        line = cards.take();
    }
    MemoryCardsRead read;
    for (std::size_t next = 0; line && line->is_raw() && is_memory_card(line->card()); line = cards.take()) {
        if (next >= storage.size()) {
            refuse_card(*line, fmt::format("the memory cards are from a machine with more than {} positions",
                                           storage.size()));
        }
        for (const Cell cell : read_memory_card(line->card())) {
            if (next < storage.size()) storage[next] = cell;
            ++next;
        }
        ++read.count;
    }
    if (line) read.following.push_back(std::move(*line));
    return read;
}

std::optional<Transfer> transfer_after(const MemoryCardsRead& read, std::span<const Cell> storage) {
    if (read.following.empty()) return std::nullopt;
    auto transfer = read_transfer_card(read.following.front(), storage);
    if (transfer) transfer->unread.assign(read.following.begin() + 1, read.following.end());
    return transfer;
}

std::optional<Transfer> restore_memory(Storage& storage, Hopper& cards) {
    return transfer_after(store_memory_cards(storage, cards), storage);
}

}  // namespace ispra::simulator
