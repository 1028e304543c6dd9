#include <algorithm>

#include "common/characters/charset.hpp"
#include "common/object/loader_text.hpp"
#include "common/object/object_deck.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

using loader_text::address_in;

/// Where the cards of IBM's SPS set or clear a word mark when they have no other use for an address.
constexpr Address sps_unused_slot{76};

bool is_sps_filler(const LoadItem& item) {
    const auto* mark = std::get_if<WordMark>(&item);
    return mark != nullptr && mark->address == sps_unused_slot;
}

/// Columns 1-71 in Pierce A.
std::string program_text(const Card& card) {
    const CardCharacters columns = card.characters();
    return to_text(std::span(columns).first(loader_text::program_columns));
}

Identification identification_on(const Card& card) {
    const CardCharacters columns = card.characters();
    Identification identification;
    std::copy(columns.end() - identification.size(), columns.end(), identification.begin());
    return identification;
}

template <typename Texts>
bool starts_with_cards(std::span<const Card> cards, const Texts& texts) {
    return cards.size() >= texts.size() &&
           std::equal(texts.begin(), texts.end(), cards.begin(), [](std::string_view text, const Card& card) {
               return trim_right(program_text(card)) == text;
           });
}

/// The entry point, if `text` starts with the instruction that starts a program.
std::optional<Address> entry_in(std::string_view text) {
    const auto entry = address_in(text, 1);
    return entry && text.starts_with(loader_text::start(*entry)) ? entry : std::nullopt;
}

/// The field that the instruction `load` moves out of `card`, whose data starts after `skipped` columns.
std::optional<Field> field_loaded(std::string_view load, std::string_view card, std::size_t skipped) {
    const auto from = address_in(load, 1);
    const auto to = address_in(load, 4);
    if (load[0] != 'L' || !from || !to) return std::nullopt;
    const int length = from->value() - static_cast<int>(skipped);
    if (length < 1 || from->value() > std::ssize(card) || length > to->value() + 1) return std::nullopt;
    return Field{*to - (length - 1), to_characters(card.substr(skipped, length))};
}

/// Adds `field`, cut in two at each of the marks that fall within it, and then the other marks.
void add_marked(std::optional<Field> field, std::vector<Address> marks, std::vector<LoadItem>& items) {
    std::ranges::sort(marks);
    std::vector<Address> outside;
    for (const Address mark : marks) {
        if (!field || mark < field->first || mark > field->last()) {
            outside.push_back(mark);
            continue;
        }
        const auto cut = field->characters.begin() + (mark - field->first);
        if (mark != field->first) {
            items.emplace_back(Field{field->first, {field->characters.begin(), cut}, field->word_mark});
        }
        field = Field{mark, {cut, field->characters.end()}};
    }
    if (field) items.emplace_back(*field);
    for (const Address mark : outside) items.emplace_back(WordMark{mark});
}

/// Adds what an Autocoder load card loads. False, with nothing added, if the card is not one.
bool read_load_card(std::string_view card, std::vector<LoadItem>& items) {
    const std::string_view code = card.substr(loader_text::data_columns);
    if (!code.ends_with(loader_text::read_next_card)) return false;
    std::optional<Field> field;
    if (!code.starts_with(loader_text::no_data) && code[0] != 'N') {
        field = field_loaded(code, card.substr(0, loader_text::data_columns), 0);
        if (!field) return false;
    }
    std::vector<Address> marks;
    for (std::size_t slot = 0; slot < loader_text::mark_slots; ++slot) {
        const std::size_t instruction = 7 * (1 + slot / 2);
        const auto position = address_in(code, instruction + 1 + 3 * (slot % 2));
        if (position == loader_text::unused_slot) continue;
        if (position && code[instruction] == ',') {
            marks.push_back(*position);
        } else if (code[instruction] == ')' && field && position == field->first) {
            field->word_mark = false;
        } else if (code[instruction] != ')' || position != sps_unused_slot) {
            return false;
        }
    }
    add_marked(std::move(field), std::move(marks), items);
    return true;
}

/// Likewise for a card of the loader that takes one field per card.
bool read_field_card(std::string_view card, std::vector<LoadItem>& items) {
    const auto a = address_in(card, 1);
    const auto b = address_in(card, 4);
    if (!a || !b || !card.substr(7).starts_with(loader_text::read_next_field)) return false;
    if (const auto field = field_loaded(card, card, loader_text::field_prefix_columns)) {
        items.emplace_back(*field);
        return true;
    }
    if (card[0] == ',') {
        items.emplace_back(WordMark{*a});
        if (a != b) items.emplace_back(WordMark{*b});
        return true;
    }
    Field* latest = items.empty() ? nullptr : std::get_if<Field>(&items.back());
    if (card[0] != ')' || latest == nullptr || a != latest->first || a != b) return false;
    latest->word_mark = false;
    return true;
}

class DeckReading {
public:
    explicit DeckReading(std::span<const Card> cards) : cards_(cards) {}

    std::optional<RecognisedDeck> read() && {
        if (cards_.empty()) return std::nullopt;
        start_overlay();
        read_bootstrap();
        while (!deck_.complete && !rest().empty() && read_card()) {
        }
        if (deck_.card_count == 0) return std::nullopt;
        if (has_sps_slots_) {
            for (Overlay& overlay : deck_.program.overlays) std::erase_if(overlay.items, is_sps_filler);
        }
        return std::move(deck_);
    }

private:
    std::span<const Card> rest() const { return cards_.subspan(deck_.card_count); }

    void start_overlay() {
        identification_ = identification_on(rest().front());
        deck_.program.overlays.push_back({.identification = identification_});
    }

    void read_bootstrap() {
        deck_.loader = Loader::none;
        for (const Loader loader :
             {Loader::ibm, Loader::two_card, Loader::one_card, Loader::field_per_card}) {
            for (const int size : storage_sizes) {
                if (!skip(loader_text::bootstrap(loader, size))) continue;
                deck_.loader = loader;
                if (loader == Loader::ibm) deck_.program.storage_size = size;
                return;
            }
        }
        // IBM's bootstrap card also works without the two that clear storage.
        if (skip(std::array{loader_text::bootstrap(Loader::ibm, address_space).back()})) {
            deck_.loader = Loader::one_card;
        }
    }

    template <typename Texts>
    bool skip(const Texts& texts) {
        const bool found = starts_with_cards(rest(), texts);
        if (found) deck_.card_count += texts.size();
        return found;
    }

    /// Takes the next card, and says whether the program may go on after it.
    bool read_card() {
        const std::string card = program_text(rest().front());
        const bool simple = deck_.loader == Loader::field_per_card;
        const std::string_view code = std::string_view(card).substr(simple ? 0 : loader_text::data_columns);
        Overlay& overlay = deck_.program.overlays.back();
        const auto entry = entry_in(code);
        const auto branch = transfer_in(code);
        std::vector<LoadItem>& items = overlay.items;
        const std::size_t before = items.size();
        if (!entry && !branch && !(simple ? read_field_card : read_load_card)(card, items)) return false;

        if (const Identification punched = identification_on(rest().front()); punched != identification_) {
            items.insert(items.begin() + static_cast<std::ptrdiff_t>(before), NewJob{punched});
            identification_ = punched;
        }
        has_sps_slots_ = has_sps_slots_ || code.find(",076076") != std::string_view::npos;
        ++deck_.card_count;
        overlay.entry = entry.value_or(branch.value_or(Address()));
        deck_.complete = entry.has_value();
        return !branch || resume();
    }

    static std::optional<Address> transfer_in(std::string_view code) {
        if (code[0] == 'B' && code[4] == ' ') return address_in(code, 1);  // as IBM's SPS decks have it
        const std::size_t branch = loader_text::transfer.size();
        return code[0] == 'N' && code[branch] == 'B' ? address_in(code, branch + 1) : std::nullopt;
    }

    /// Starts the overlay after a transfer, if one follows. The program may restart the loader by itself.
    bool resume() {
        if (rest().empty()) return false;
        const std::string card = program_text(rest().front());
        const std::string_view code = std::string_view(card).substr(loader_text::data_columns);
        std::vector<LoadItem> ignored;
        if (!starts_with_cards(rest(), loader_text::restart) && !entry_in(code) && !transfer_in(code) &&
            !read_load_card(card, ignored)) {
            return false;
        }
        start_overlay();
        skip(loader_text::restart);
        return true;
    }

    std::span<const Card> cards_;
    RecognisedDeck deck_;
    Identification identification_{};
    bool has_sps_slots_ = false;
};

}  // namespace

std::optional<RecognisedDeck> read_object_deck(std::span<const Card> cards) {
    return DeckReading(cards).read();
}

}  // namespace ispra
