#pragma once

#include <memory>

#include "simulator/devices/hopper.hpp"

namespace ispra::simulator {

/// Whether this card has 7-8 in column 1, which on the 7090's input tape made an end of file.
bool is_seven_eight_card(const DeckLine& line);

/// Whether this is the card that starts the next program of a compile-and-go job.
bool is_program_card(std::string_view text);

/// A job's cards as the 1401 is to see them: without the last-card marker, and ending where it says.
class JobCards final : public Hopper {
public:
    struct Conventions {
        bool several_programs = false;  ///< a (PROG) card ends the hopper
        bool on_input_tape = false;     ///< a 7-8 card became a tape mark, and lost its other columns
    };

    JobCards(std::unique_ptr<Hopper> cards, Conventions conventions)
        : cards_(std::move(cards)), conventions_(conventions) {}

    std::optional<DeckLine> take() override;
    bool is_empty() override;

    /// Whether the next card is a 7-8 card.
    bool is_at_end_of_file() { return !is_empty() && is_seven_eight_card(*next_); }

    /// Passes over what is left of this program's cards. Returns whether another program follows.
    bool next_program();

private:
    std::optional<DeckLine> take_within_program();

    std::unique_ptr<Hopper> cards_;
    Conventions conventions_;
    std::optional<DeckLine> next_;
    bool past_marker_ = false;
    bool at_program_card_ = false;
};

}  // namespace ispra::simulator
