#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace ispra::simulator {

/// The five pockets of the 1402, from the reader's end to the punch's. Both feeds reach the middle one.
enum class Stacker : std::uint8_t { normal_read, one, two_eight, four, normal_punch };

/// Takes each card, as a line of a deck file, when it drops into a pocket.
using StackCard = std::function<void(Stacker, std::string_view line)>;

/// The card that has just been read or punched. The program can still choose its pocket, until the next card
/// pushes it out.
class CardInTransit {
public:
    explicit CardInTransit(Stacker normal) : normal_(normal), bound_for_(normal) {}

    void connect(StackCard stack) { stack_ = std::move(stack); }
    bool is_connected() const { return stack_ != nullptr; }

    void select(Stacker stacker) {
        bound_for_ = stacker;
        ever_selected_ = true;
    }

    bool ever_selected() const { return ever_selected_; }

    /// Hears of each card that comes, once the one before it has dropped.
    std::function<void()> watcher;

    /// Null if there is no card.
    const std::string* line() const { return has_card_ ? &line_ : nullptr; }
    Stacker bound_for() const { return bound_for_; }

    void replace(std::string line) { next_line() = std::move(line); }

    /// Lets a card push this one out. Its line is to be written in what is returned, which has room already.
    std::string& next_line() {
        run_out();
        if (watcher) watcher();
        has_card_ = true;
        line_.clear();
        return line_;
    }

    void run_out() {
        const Stacker stacker = std::exchange(bound_for_, normal_);
        if (std::exchange(has_card_, false) && stack_) stack_(stacker, line_);
    }

private:
    StackCard stack_;
    Stacker normal_;
    Stacker bound_for_;
    std::string line_;
    bool has_card_ = false;
    bool ever_selected_ = false;
};

}  // namespace ispra::simulator
