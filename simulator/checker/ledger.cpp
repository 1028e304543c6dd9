#include "simulator/checker/ledger.hpp"

#include <algorithm>

namespace ispra::simulator::checking {

std::size_t Ledger::count(Key key, const Wording& wording) {
    const auto [place, is_new] = places_.try_emplace(tied(key), entries_.size());
    if (is_new) {
        entries_.push_back({wording()});
    } else {
        ++entries_[place->second].finding.count;
    }
    return place->second;
}

void Ledger::report(Key key, const Wording& wording) {
    count(key, wording);
    confirm(key);
}

void Ledger::suspect(Key key, Suspicion suspicion, const Wording& wording) {
    const std::size_t place = count(key, wording);
    Entry& entry = entries_[place];
    // To test one carry says nothing of the next, but a word mark that was cleared once is meant to be brief.
    if (entry.state == State::dismissed && key.check == Check::lost_carry) entry = {wording()};
    if (entry.state != State::suspected || !suspected_.insert(place).second) return;
    entry.suspicion = suspicion;
}

void Ledger::confirm(Key key) {
    const auto place = places_.find(tied(key));
    if (place == places_.end()) return;
    entries_[place->second].state = State::certain;
    suspected_.erase(place->second);
}

void Ledger::dismiss(Check check, Positions positions) {
    for (auto place = suspected_.begin(); place != suspected_.end();) {
        Entry& entry = entries_[*place];
        const bool is_cleared = entry.finding.check == check &&
                                positions.meets({entry.suspicion.position, entry.suspicion.position});
        if (is_cleared) entry.state = State::dismissed;
        place = is_cleared ? suspected_.erase(place) : std::next(place);
    }
}

void Ledger::end_program() {
    suspected_.clear();
    places_.clear();
}

bool Ledger::gives_way(const Entry& entry) const {
    return entry.suspicion.gives_way && std::ranges::any_of(entries_, [&](const Entry& other) {
               return other.state != State::dismissed && !other.suspicion.gives_way &&
                      other.finding.check == entry.finding.check &&
                      other.suspicion.position == entry.suspicion.position;
           });
}

std::vector<Finding> Ledger::findings(std::int64_t latest) const {
    std::vector<Finding> found;
    std::map<std::string, std::size_t> told;
    for (const Entry& entry : entries_) {
        if (entry.state == State::dismissed || turned_off_.contains(entry.finding.check)) continue;
        if (entry.state == State::suspected && (entry.suspicion.time > latest || gives_way(entry))) continue;
        // The instructions of a macro share a line, and may make the same mistake.
        const Finding::Comment& warning = entry.finding.warning;
        const std::string where =
            warning.place.line > 0 ? warning.place.text() : std::to_string(warning.address.value());
        const auto [place, is_new] = told.try_emplace(where + warning.message, found.size());
        if (is_new) {
            found.push_back(entry.finding);
        } else {
            found[place->second].count += entry.finding.count;
        }
    }
    return found;
}

}  // namespace ispra::simulator::checking
