#include <filesystem>
#include <list>
#include <utility>

#include <fmt/core.h>

#include "common/cards/marker_cards.hpp"
#include "common/program/file_claims.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/commands.hpp"
#include "simulator/deck1401/recoding.hpp"

namespace ispra::deck1401 {
namespace {

/// The files that cards are dealt onto: STEM-N.cd, STEM-4.cd, STEM-8.cd, and STEM-memory.cd if it is needed.
class Piles {
public:
    Piles(std::string stem, const std::string& input) : stem_(std::move(stem)) {
        claims_.read(input, "the input");
        // All three are written, so that no pile is left over from an earlier sorting.
        for (const Pocket pocket : punch_pockets) choose(pocket);
        choose(Pocket::normal);
    }

    void choose(Pocket pocket) { choose(std::string(1, static_cast<char>(pocket))); }

    void choose(const std::string& name) {
        const std::string path = fmt::format("{}-{}.cd", stem_, name);
        for (Pile& pile : piles_) {
            if (pile.path != path) continue;
            current_ = &pile;
            return;
        }
        claims_.write(path, "a pile");
        current_ = &piles_.emplace_back(path);
    }

    void deal(const std::string& card) {
        current_->file.stream() << card << '\n';
        ++current_->cards;
    }

    /// Gives a line about each pile.
    std::string commit() {
        std::string summary;
        for (Pile& pile : piles_) pile.file.stream().flush();
        for (Pile& pile : piles_) {
            pile.file.commit();
            summary += fmt::format("{}: {}\n", printable(pile.path), counted(pile.cards, "card"));
        }
        return summary;
    }

private:
    struct Pile {
        explicit Pile(const std::string& name) : path(name), file(name) {}

        std::string path;
        OutputFile file;
        std::uint64_t cards = 0;
    };

    std::string stem_;
    program::FileClaims claims_;
    std::list<Pile> piles_;
    Pile* current_ = nullptr;
};

}  // namespace

ExitStatus sort(const Request& request) {
    const std::string stem = request.options.value("output").value_or(request.beside_input(""));
    if (stem == "-")
        throw UsageError("sort writes a file for each pocket; give the start of their names with -o");
    const Input input = request.open(request.files[0]);
    Piles piles(stem, request.files[0]);
    Recoder recoder(input, request.options.output_charset());

    // A marker follows the first card of its group, so each card is held until the next has been seen.
    std::optional<std::string> held;
    const auto deal_held = [&] {
        if (held) piles.deal(*held);
        held.reset();
    };
    input.for_each_card([&](const DeckLine& line) {
        const Card card = line.is_raw() ? line.card() : Card{};
        const auto pocket = pocket_marked(card);
        if (pocket) piles.choose(*pocket);
        deal_held();
        if (card == memory_marker()) {
            piles.choose("memory");
        } else if (!pocket) {
            held = recoder.recode(line);
        }
    });
    deal_held();

    OutputFile out("-");
    out.stream() << piles.commit();
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
