#include <list>
#include <utility>

#include <fmt/core.h>

#include "common/inspection/sorting.hpp"
#include "common/program/file_claims.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {
namespace {

bool is_deck(Medium& file) {
    const FileKind kind = recognise(file).kind;
    return kind == FileKind::deck || kind == FileKind::memory_cards;
}

/// The files that cards are dealt onto: STEM-N.cd, STEM-4.cd, STEM-8.cd, and STEM-memory.cd if it is needed.
class Piles {
public:
    Piles(std::string stem, const std::string& input, bool named_by_user)
        : stem_(std::move(stem)), named_by_user_(named_by_user) {
        claims_.read(input, "the input");
        // All three are written, so that no pile is left over from an earlier sorting.
        for (const Pocket pocket : punch_pockets) pile_for(pocket);
    }

    void deal(std::optional<Pocket> pocket, const std::string& card) {
        Pile& pile = pile_for(pocket);
        pile.file.stream() << card << '\n';
        ++pile.cards;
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

    Pile& pile_for(std::optional<Pocket> pocket) {
        const std::string path =
            fmt::format("{}-{}.cd", stem_, pocket ? std::string(1, static_cast<char>(*pocket)) : "memory");
        for (Pile& pile : piles_) {
            if (pile.path == path) return pile;
        }
        claims_.write(path, "a pile");
        if (!named_by_user_) require_replaceable(path, "a deck", is_deck);
        return piles_.emplace_back(path);
    }

    std::string stem_;
    bool named_by_user_;
    program::FileClaims claims_;
    std::list<Pile> piles_;
};

}  // namespace

ExitStatus sort(const Request& request) {
    const std::string stem = request.options.value("output").value_or(request.beside_input(""));
    if (stem == "-")
        throw UsageError("sort writes a file for each pocket; give the start of their names with -o");
    const Input input = request.open(request.files[0]);
    Piles piles(stem, request.files[0], request.options.has("output"));
    inspection::sort_by_markers(
        input, request.options.output_charset(),
        [&](std::optional<Pocket> pocket, const std::string& card) { piles.deal(pocket, card); });

    OutputFile out("-");
    out.stream() << piles.commit();
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
