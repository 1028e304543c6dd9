#include "common/inspection/survey.hpp"

#include <algorithm>
#include <utility>

#include "common/cards/marker_cards.hpp"
#include "common/characters/charset.hpp"
#include "common/ibm1410/address.hpp"
#include "common/ibm1410/load_records.hpp"
#include "common/ibm1410/object/object_deck.hpp"
#include "common/ibm1410/object/object_tape.hpp"
#include "common/machine/operations.hpp"
#include "common/object/memory_cards.hpp"
#include "common/object/object_tape.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

/// Follows a deck from card to card, setting the monitor's cards apart from the program's.
class Surveyor {
public:
    Surveyor(DeckSurvey& survey, bool job) : survey_(survey), job_(job) {}

    void take(const DeckLine& line) {
        ++survey_.cards;
        survey_.shows_charset = survey_.shows_charset || depends_on_charset(line);
        if (job_ && !survey_.control_card) {
            if (!is_patch_card(line.text)) survey_.control_card = line.text.substr(0, line.text.find(' '));
            return;
        }
        if (is_last_card_marker(line.text)) return;
        try {
            take(line.card(), line);
        } catch (const InputError& fault) {
            if (!survey_.fault) survey_.fault = fault;
            keep(Card{}, line);
        }
    }

    void finish(const LoaderRunner* runner) {
        const CardCharacters first = kept_.empty() ? CardCharacters{} : kept_[0].characters();
        if (ibm1410::opens_object_deck(first)) {
            survey_.machine = MachineType::ibm1410;
            runner = runner == nullptr ? nullptr : runner->for_1410();
        }
        survey_.program = read_deck(kept_);
        survey_.self_loading = to_text(first).starts_with(",0") || ibm1410::is_bootstrap(first);
        if (runner != nullptr && needs_running()) run(*runner);
        const std::size_t used = survey_.run       ? survey_.run->blocks_read + overlay_cards_
                                 : survey_.program ? survey_.program->card_count
                                                   : lines_.size();
        if (used < lines_.size()) survey_.line_after_program = lines_[used].place.line;
        if (survey_.run && used > 0) survey_.last_line_loaded = lines_[used - overlay_cards_ - 1].place.line;
    }

private:
    std::optional<RecognisedDeck> read_deck(std::span<const Card> cards) const {
        return survey_.machine == MachineType::ibm1401 ? read_object_deck(cards)
                                                       : ibm1410::read_object_deck(cards);
    }

    /// A deck may start as a known one does, and go on with cards of its own.
    bool needs_running() const {
        if (lines_.empty() || !survey_.memory.empty()) return false;
        const auto& known = survey_.program;
        return !known || (!known->complete && known->card_count < kept_.size() &&
                          known->program.overlays.front().entry == Address());
    }

    void run(const LoaderRunner& runner) {
        try {
            LoaderRun run = runner.run(std::span(lines_).first(kept_.size()));
            const bool found_program =
                run.ending == LoaderRun::Ending::started || run.ending == LoaderRun::Ending::in_place;
            if (!found_program && (survey_.program || !survey_.self_loading)) return;
            survey_.run = std::move(run);
            survey_.program.reset();
            if (survey_.run->ending == LoaderRun::Ending::started) read_later_overlays(*survey_.run);
        } catch (const InputError& fault) {
            if (!survey_.fault) survey_.fault = fault;
        }
    }

    /// A loader of its own may take the usual load cards. If it stopped at a transfer card, they go on.
    void read_later_overlays(const LoaderRun& run) {
        const auto rest = read_deck(std::span(kept_).subspan(run.blocks_read - 1));
        if (!rest) return;
        const std::vector<Overlay>& overlays = rest->program.overlays;
        if (!overlays.front().items.empty() || overlays.front().entry != run.entry) return;
        survey_.later_overlays.assign(overlays.begin() + 1, overlays.end());
        overlay_cards_ = rest->card_count - 1;
    }

    void take(const Card& card, const DeckLine& line) {
        const bool after_memory = std::exchange(in_memory_, false);
        if (line.is_raw()) {
            survey_.binary_cards += card.is_bcd() ? 0 : 1;
            survey_.pocket_markers += pocket_marked(card) ? 1 : 0;
            if (card == memory_marker() || pocket_marked(card)) return;
            if ((after_memory || survey_.memory.empty()) && is_memory_card(card)) return restore(card);
        }
        if (!job_ || !after_memory) return keep(card, line);
        const auto entry = parse_number(trim(line.text.substr(0, 5)));
        if (entry && *entry < address_space) survey_.transfer = Address(static_cast<int>(*entry));
    }

    void restore(const Card& card) {
        in_memory_ = true;
        if (survey_.memory.size() == address_space) return;
        const MemoryCardCells cells = read_memory_card(card);
        survey_.memory.insert(survey_.memory.end(), cells.begin(), cells.end());
    }

    void keep(const Card& card, const DeckLine& line) {
        if (lines_.size() <= max_program_cards) lines_.push_back(line);
        if (kept_.size() < max_program_cards) kept_.push_back(card);
    }

    DeckSurvey& survey_;
    bool job_;
    bool in_memory_ = false;
    std::size_t overlay_cards_ = 0;
    std::vector<Card> kept_;
    std::vector<DeckLine> lines_;
};

}  // namespace

bool depends_on_charset(const DeckLine& line) {
    return !line.is_raw() && (line.text.find_first_of(ambiguous_glyphs) != std::string::npos ||
                              line.text.find_first_of(pierce_only_glyphs) != std::string::npos);
}

ObjectProgram program_of(const LoaderRun& run, std::span<const Overlay> later) {
    const int size = std::min(static_cast<int>(run.storage.cells().size()), ibm1410::largest_storage);
    ObjectProgram program{size, {run.storage.overlay(run.entry)}};
    program.overlays.insert(program.overlays.end(), later.begin(), later.end());
    return program;
}

DeckSurvey::DeckSurvey(const Input& input, const LoaderRunner* runner) {
    Surveyor surveyor(*this, input.kind() == FileKind::job);
    charset = input.for_each_card([&](const DeckLine& line) { surveyor.take(line); });
    surveyor.finish(runner);
}

TapeSurvey::TapeSurvey(const Input& input, const LoaderRunner* runner) {
    constexpr std::size_t longest_load_record = 200;
    TapeImage tape = input.tape();
    std::vector<Characters> kept;
    try {
        for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
            if (block.kind == TapeBlock::Kind::mark) {
                ++marks;
                continue;
            }
            const std::size_t length = block.frames.size();
            shortest = ++records == 1 ? length : std::min(shortest, length);
            longest = std::max(longest, length);
            bad_records += block.flagged_bad ? 1 : 0;
            records_without_parity += block.parity ? 0 : 1;
            first_file += marks == 0 ? 1 : 0;
            if (marks == 0 && kept.size() < max_program_cards) {
                kept.emplace_back(block.frames.begin(),
                                  block.frames.begin() + std::min(length, longest_load_record));
            }
        }
    } catch (const InputError& damage) {
        fault = damage;
    }
    container = tape.container();
    if (kept.empty()) return;
    if (ibm1410::is_bootstrap(kept[0])) {
        machine = MachineType::ibm1410;
        runner = runner == nullptr ? nullptr : runner->for_1410();
        program = ibm1410::read_object_tape(kept);
        holds_object_deck = to_text(kept[0]).find("~L%1") != std::string::npos;
        self_loading = !holds_object_deck;
    } else {
        program = read_object_tape(kept);
        self_loading = kept[0].size() > 1 && kept[0][0] == word_separator &&
                       find_operation(op_of(kept[0][1])) != nullptr;
        holds_object_deck = to_text(kept[0]).starts_with(",0");
    }
    if (program || !self_loading || runner == nullptr) return;
    try {
        run = runner->run(input.tape());
    } catch (const InputError& damage) {
        fault = damage;
    }
}

}  // namespace ispra::inspection
