#include "simulator/workbench/module/room/card_trays.hpp"

#include "common/text/strings.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {

using simulator::Stacker;

/// A run writes each card in one piece, with its line end.
std::ostream& CardTrays::punch_stream(Stacker stacker) {
    const auto take = [this, stacker](std::string_view line) {
        drop(punch_, stacker, store_.keep(line.substr(0, line.size() - 1)));
    };
    return streams_.emplace_back(take).stream;
}

void CardTrays::watch(simulator::Devices& devices, Charset punch_charset, bool has_one_pile) {
    has_one_pile_ = has_one_pile;
    reader_.transit = &devices.reader.stackers();
    reader_.transit->watcher = [this, &reader = devices.reader] { note_read(reader.place()); };
    reader_.transit->connect(
        [this](Stacker stacker, std::string_view) { drop(reader_, stacker, reader_.card.text); });
    punch_ = {&devices.punch.stackers(), {.charset = punch_charset}};
    punch_.transit->watcher = [this] { punches_.add(*(punch_.step = clock_())); };
}

void CardTrays::expect(const DeckLine& card) {
    if (hopper_size() == limits::cards)
        throw InputError(card.place,
                         fmt::format("the page's hopper holds at most {}", counted(limits::cards, "card")));
    if (files_.empty() || files_.back() != card.place.file) files_.push_back(card.place.file);
    hopper_.cards.push_back(
        {store_.keep(card.text), card.charset, &files_.back(), static_cast<std::int32_t>(card.place.line)});
}

/// A job's monitor passes over the cards that one program leaves, on its way to the next.
void CardTrays::note_read(const Place& place) {
    reader_.step = clock_();
    while (hopper_.marks.size() < hopper_size()) {
        reader_.card = hopper_.cards[hopper_.marks.size()];
        hopper_.marks.add(*reader_.step);
        if (reader_.card.line == place.line && *reader_.card.file == place.file) return;
    }
}

void CardTrays::drop(Feed& feed, Stacker stacker, std::string_view text) {
    Tray& tray = pockets_.at(static_cast<std::size_t>(stacker));
    tray.cards.emplace_back(feed.card).text = text;
    tray.marks.add(std::exchange(feed.step, std::nullopt).value_or(clock_()));
}

void CardTrays::pull_back_to(StepNumber step) {
    hopper_.marks.pull_back_to(step);
    punches_.pull_back_to(step);
    for (Tray& tray : pockets_) tray.marks.pull_back_to(step);
    for (Feed* feed : {&reader_, &punch_}) {
        if (feed->step > step) feed->step = step;
    }
}

std::vector<const CardTrays::Feed*> CardTrays::feeds_bound_for(Stacker stacker) const {
    std::vector<const Feed*> feeds;
    for (const Feed* feed : {&reader_, &punch_}) {
        if (feed->transit->line() == nullptr || !feed->step) continue;
        const bool joins_pile = has_one_pile_ && feed == &punch_;
        if (stacker == (joins_pile ? Stacker::normal_punch : feed->transit->bound_for()))
            feeds.push_back(feed);
    }
    return feeds;
}

DeckLine CardTrays::line_of(const Held& card) {
    return {std::string(card.text), card.charset, {card.file != nullptr ? *card.file : "", card.line}};
}

CardTrays::Shown CardTrays::in_hopper(std::int64_t index) const {
    return {line_of(hopper_.cards[index]),
            index < reads().size() ? std::optional(reads()[index]) : std::nullopt};
}

std::int64_t CardTrays::pocket_size(Stacker stacker, StepNumber step) const {
    return pocket(stacker).marks.before(step) +
           std::ranges::count_if(feeds_bound_for(stacker),
                                 [&](const Feed* feed) { return *feed->step < step; });
}

CardTrays::Shown CardTrays::in_pocket(Stacker stacker, std::int64_t index) const {
    const Tray& tray = pocket(stacker);
    if (index < tray.marks.size()) return {line_of(tray.cards[index]), tray.marks[index]};
    const Feed& feed = *feeds_bound_for(stacker).at(index - tray.marks.size());
    Shown shown{line_of(feed.card), feed.step};
    shown.line.text = *feed.transit->line();
    return shown;
}

}  // namespace ispra::workbench
