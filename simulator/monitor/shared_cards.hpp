#pragma once

#include "simulator/devices/hopper.hpp"

namespace ispra::simulator {

/// The reader throws away a hopper that it has emptied. This lets another owner keep it.
class SharedCards final : public Hopper {
public:
    explicit SharedCards(std::shared_ptr<Hopper> cards) : cards_(std::move(cards)) {}

    std::optional<DeckLine> take() override { return cards_->take(); }
    bool take_into(DeckLine& line) override { return cards_->take_into(line); }
    bool is_empty() override { return cards_->is_empty(); }

private:
    std::shared_ptr<Hopper> cards_;
};

}  // namespace ispra::simulator
