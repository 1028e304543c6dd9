#pragma once

#include <functional>
#include <map>
#include <tuple>

#include "simulator/checker/step.hpp"

namespace ispra::simulator::checking {

/// The findings so far. Some are only suspicions, because what the program does later may clear them.
class Ledger {
public:
    /// What makes two occurrences the same finding.
    struct Key {
        Check check;
        Address instruction;
        Side side = Side::a;
    };

    /// Called only for the first occurrence.
    using Wording = std::function<Finding()>;

    struct Suspicion {
        Address position;  ///< of the word mark or the carry that it is about
        std::int64_t time = 0;
        bool gives_way = false;  ///< to any other finding about that position
    };

    explicit Ledger(Checks turned_off) : turned_off_(std::move(turned_off)) {}

    void report(Key key, const Wording& wording);
    void suspect(Key key, Suspicion suspicion, const Wording& wording);

    /// Makes a finding of what was suspected, even if it has been dismissed.
    void confirm(Key key);

    /// Clears the suspicions about these positions.
    void dismiss(Check check, Positions positions);

    /// What is suspected stands, and the next program's instructions are others.
    void end_program();

    /// Suspicions that arose after `latest` are left out.
    std::vector<Finding> findings(std::int64_t latest) const;

private:
    enum class State : std::uint8_t { certain, suspected, dismissed };

    struct Entry {
        Finding finding;
        State state = State::suspected;
        Suspicion suspicion = {};
    };

    static auto tied(Key key) { return std::tuple(key.check, key.instruction, key.side); }
    std::size_t count(Key key, const Wording& wording);
    bool gives_way(const Entry& entry) const;

    Checks turned_off_;
    std::vector<Entry> entries_;
    std::map<std::tuple<Check, Address, Side>, std::size_t> places_;
    std::set<std::size_t> suspected_;
};

}  // namespace ispra::simulator::checking
