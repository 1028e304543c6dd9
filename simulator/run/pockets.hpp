#pragma once

#include "simulator/run/deck_file.hpp"

namespace ispra::simulator {

/// Writes a card, given as a line of a deck in that encoding.
void write_card(const CardOutput& output, std::string_view line, Charset charset);

/// All of storage, if the output has a stream.
void write_memory_cards(const CardOutput& output, std::span<const Cell> storage);

/// Writes the cards that drop into the 1402's pockets to their streams.
class Pockets {
public:
    Pockets(Devices& devices, const std::map<Stacker, CardOutput>& outputs, Charset charset,
            const Feed& feed);
    Pockets(const Pockets&) = delete;
    Pockets& operator=(const Pockets&) = delete;

    /// Into the normal punch pocket.
    void punch(std::string_view card);

    /// Punched cards that had nowhere to go.
    std::int64_t cards_not_kept() const { return cards_not_kept_; }

private:
    bool stack(Stacker stacker, std::string_view card, Charset charset);

    const std::map<Stacker, CardOutput>& outputs_;
    Charset charset_;
    std::int64_t cards_not_kept_ = 0;
};

}  // namespace ispra::simulator
