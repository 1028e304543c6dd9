#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <span>

#include "common/cards/card_text.hpp"

namespace ispra::simulator {

/// Cards waiting to be fed.
class Hopper {
public:
    Hopper() = default;
    Hopper(const Hopper&) = delete;
    Hopper& operator=(const Hopper&) = delete;
    virtual ~Hopper() = default;

    virtual std::optional<DeckLine> take() = 0;

    /// The same into a line that is used again and again, which saves allocating. If there is no card, it
    /// returns false and leaves the line alone.
    virtual bool take_into(DeckLine& line) {
        auto taken = take();
        if (taken) line = std::move(*taken);
        return taken.has_value();
    }

    /// May have to wait, if the cards come from a pipe.
    virtual bool is_empty() = 0;
};

/// A hopper of cards that are already in memory.
class CardStack final : public Hopper {
public:
    CardStack() = default;

    /// `name` is what messages call the deck.
    explicit CardStack(std::span<const Card> cards, const std::string& name = "deck") {
        for (std::int64_t number = 0; const Card& card : cards)
            add({card_text(card), Charset::pierce_a, {name, ++number}});
    }

    void add(DeckLine line) { lines_.push_back(std::move(line)); }

    std::optional<DeckLine> take() override {
        if (lines_.empty()) return std::nullopt;
        DeckLine line = std::move(lines_.front());
        lines_.pop_front();
        return line;
    }

    bool is_empty() override { return lines_.empty(); }

private:
    std::deque<DeckLine> lines_;
};

/// Several decks, one behind another.
class Decks final : public Hopper {
public:
    void add(std::unique_ptr<Hopper> deck) { decks_.push_back(std::move(deck)); }
    void clear() { decks_.clear(); }

    std::optional<DeckLine> take() override { return is_empty() ? std::nullopt : decks_.front()->take(); }

    bool take_into(DeckLine& line) override {
        while (!decks_.empty() && !decks_.front()->take_into(line)) decks_.pop_front();
        return !decks_.empty();
    }

    bool is_empty() override {
        while (!decks_.empty() && decks_.front()->is_empty()) decks_.pop_front();
        return decks_.empty();
    }

private:
    std::deque<std::unique_ptr<Hopper>> decks_;
};

}  // namespace ispra::simulator
