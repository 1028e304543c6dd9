#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "common/cards/card.hpp"
#include "common/object/object_program.hpp"

namespace ispra {

/// How a deck gets itself into storage. All but `field_per_card` share Autocoder's load cards.
enum class Loader : std::uint8_t {
    ibm,             ///< two cards that clear storage, then a bootstrap card
    two_card,        ///< Van Snyder's: clears storage of any size and bootstraps
    one_card,        ///< a bootstrap card alone; storage is not cleared
    field_per_card,  ///< one card for each field; storage is not cleared, and there can be no overlays
    none,            ///< load cards alone, to follow a loader that is already running
};

/// The names on the command line, in the order of Loader.
inline constexpr std::array<std::string_view, 5> loader_names = {"ibm", "two-card", "one-card",
                                                                 "field-per-card", "none"};

constexpr std::string_view name(Loader loader) { return loader_names[static_cast<std::size_t>(loader)]; }

struct ObjectDeck {
    std::vector<Card> cards;
    std::vector<int> item_cards;  ///< for each item of each overlay in turn, the number of its first card
};

/// Throws std::invalid_argument if the program has overlays and the loader cannot be restarted.
ObjectDeck punch_object_deck(const ObjectProgram& program, Loader loader = Loader::ibm);

/// What a deck was found to hold.
struct RecognisedDeck {
    Loader loader = Loader::ibm;
    ObjectProgram program;       ///< its storage size is 16000 unless IBM's clear-storage cards say otherwise
    std::size_t card_count = 0;  ///< how many cards, from the first, are the program; data may follow
    /// False if the cards ran out, or stopped being load cards, before an end card. The last overlay's entry
    /// then means nothing, unless it ended with a transfer card.
    bool complete = false;
};

/// Reads back a deck of ours, of IBM's Autocoder or of Van Snyder's, without running it.
/// Empty if the cards do not start as any of those do.
std::optional<RecognisedDeck> read_object_deck(std::span<const Card> cards);

}  // namespace ispra
