#include "simulator/run/deck_file.hpp"

#include "common/cards/deck_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/monitor/job_cards.hpp"
#include "simulator/monitor/saved_memory.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/run/typed_glyphs.hpp"

namespace ispra::simulator {
namespace {

class DeckFile final : public Hopper {
public:
    DeckFile(const Input& deck, const RunDescription& description, std::shared_ptr<Feed> feed)
        : name_(deck.name()),
          stream_(deck.open()),
          is_all_there_(deck.can_be_read_again()),
          description_(description),
          feed_(std::move(feed)) {}

    std::optional<DeckLine> take() override {
        auto line = reader().next();
        if (line) feed_->pass(*line);
        return line;
    }

    bool take_into(DeckLine& line) override {
        if (!reader().next(line)) return false;
        feed_->pass(line);
        return true;
    }

    bool is_empty() override {
        if (!feed_->may_wait && !is_all_there_ && !reader().has_arrived()) return true;
        return reader().at_end();
    }

private:
    /// Made when first wanted, by when the deck before this one has shown its encoding.
    DeckReader& reader() {
        if (reader_) return *reader_;
        const auto notify = [this](const Notice& notice) {
            if (feed_->may_wait) notices_as_remarks(description_)(notice);  // the run never saw the others
        };
        return reader_.emplace(*stream_, name_, description_.input_charset, notify, feed_->charset);
    }

    std::string name_;
    std::shared_ptr<std::istream> stream_;
    bool is_all_there_;
    const RunDescription& description_;
    std::shared_ptr<Feed> feed_;
    std::optional<DeckReader> reader_;
};

}  // namespace

void Feed::pass(const DeckLine& card) {
    constexpr int lines_that_show_habits = 10'000;  // looking at all of a long deck would slow the reader
    charset = card.charset;
    if (glyphs != nullptr && card.place.line <= lines_that_show_habits) glyphs->look_at_card(card);
}

std::unique_ptr<Hopper> open_deck(const Input& deck, const RunDescription& description,
                                  std::shared_ptr<Feed> feed) {
    return std::make_unique<DeckFile>(deck, description, std::move(feed));
}

Leftovers take_leftovers(Hopper& hopper, Feed& feed) {
    feed.may_wait = false;
    feed.glyphs = nullptr;
    Leftovers left;
    try {
        for (int taken = 0; taken < Leftovers::most_looked_at; ++taken) {
            const auto card = hopper.take();
            if (!card || is_seven_eight_card(*card)) return left;  // that one ends a job's input
            if (trim(card->text).empty()) continue;
            if (left.count++ == 0) left.first = card->place;
            if (!left.memory_cards && belongs_to_saved_memory(*card)) left.memory_cards = card->place;
        }
        left.has_more = !hopper.is_empty();
    } catch (const InputError&) {
        left.has_more = true;  // damage that the program never reached is no fault of the run
    }
    return left;
}

}  // namespace ispra::simulator
