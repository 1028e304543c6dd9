#include "common/ibm1410/object/object_cards.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "common/characters/charset.hpp"
#include "common/ibm1410/address.hpp"
#include "common/text/strings.hpp"

namespace ispra::ibm1410 {
namespace {

constexpr std::size_t heading_columns = 12;
constexpr std::size_t text_columns = 60;
constexpr std::size_t program_columns = heading_columns + text_columns;

// The execute cards. The word after a branch only tells a reader whether the program goes on.
std::string branch_card(Address entry, bool is_last) {
    return fmt::format("E~J{:05} ~.{}", entry, is_last ? "END" : "EX");
}
std::string word_mark_card(Address position) {
    return fmt::format("E~,{:05}~J{:05} ~.", position, loader_entry);
}

/// The columns that load a cell. A word separator cannot be given a word mark in this way.
std::string spelling_of(Cell cell) {
    const bool has_separator = cell.word_mark() || cell.character() == word_separator;
    return std::string(has_separator ? "~" : "") + glyph(cell.character());
}

class ObjectCardWriter {
public:
    ObjectCards write(const ObjectProgram& program, std::optional<LoadDevice> device) && {
        for (const Overlay& overlay : program.overlays) {
            if (overlay.identification) add(NewJob{*overlay.identification});
            if (device && result_.cards.empty()) {
                for (const Characters& card : loader_cards(*device, program.storage_size))
                    punch(to_text(card));
            }
            for (const LoadItem& item : overlay.items) {
                result_.item_cards.push_back(std::visit([&](const auto& part) { return add(part); }, item));
                loaded_.load(item);
            }
            flush();
            punch(branch_card(overlay.entry, &overlay == &program.overlays.back()));
        }
        return std::move(result_);
    }

private:
    int next_number() const { return static_cast<int>(result_.cards.size()) + 1; }

    // Each `add` gives the number of the item's first card.
    int add(const NewJob& job) {
        flush();
        if (job.renumbers) unnumbered_ = next_number() - 1;
        identification_ = job.identification;
        std::ranges::replace(identification_, word_separator, blank);
        return next_number();
    }

    /// A card cannot set a word mark alone, so it loads the character again.
    int add(const WordMark& mark) { return add(Field{mark.address, {loaded_.at(mark.address).character()}}); }

    int add(const Field& field) {
        // A field that would fit on a card is not broken.
        const std::size_t columns = field.characters.size() + (field.word_mark ? 1 : 0);
        if (columns <= text_columns && text_.size() + columns > text_columns) flush();
        const int number = append(field.first, Cell(field.characters[0], field.word_mark));
        for (int at = 1; at < std::ssize(field.characters); ++at)
            append(field.first + at, Cell(field.characters[at]));
        if (field.word_mark && field.characters[0] == word_separator) {
            flush();
            punch(word_mark_card(field.first));
        }
        return number;
    }

    int append(Address position, Cell cell) {
        const std::string columns = spelling_of(cell);
        if (position != first_ + count_ || text_.size() + columns.size() > text_columns) flush();
        if (count_++ == 0) first_ = position;
        text_ += columns;
        return next_number();
    }

    void flush() {
        if (count_ == 0) return;
        punch(fmt::format("~{:05}~{:05}{}", first_, std::exchange(count_, 0), std::exchange(text_, {})));
    }

    void punch(std::string_view text) {
        constexpr int numbers = 1000;
        const Characters columns =
            to_characters(fmt::format("{:{}}{:03}{}", text, program_columns,
                                      (next_number() - unnumbered_) % numbers, to_text(identification_)));
        std::ranges::copy(columns, result_.cards.emplace_back().begin());
    }

    ObjectCards result_;
    MemoryImage loaded_{address_space};
    Identification identification_{};
    int unnumbered_ = 0;  ///< the cards before the one that is punched as number 1
    Address first_;       ///< of the card in hand
    int count_ = 0;
    std::string text_;
};

bool card_starts_with(const CardCharacters& card, const Characters& start) {
    return std::equal(start.begin(), start.end(), card.begin());
}

std::optional<int> storage_cleared_by(std::span<const CardCharacters> cards, LoadDevice device) {
    for (const int size : storage_sizes) {
        const std::vector<Characters> loader = loader_cards(device, size);
        if (cards.size() >= loader.size() &&
            std::ranges::equal(cards.first(loader.size()), loader, card_starts_with))
            return size;
    }
    return std::nullopt;
}

std::optional<int> five_digits_at(std::string_view card, std::size_t at) {
    const auto number = parse_number(card.substr(at, 5));
    return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

/// The fields on an object card. There are none if it is any other card.
std::vector<Field> fields_on(std::string_view card) {
    const auto first = five_digits_at(card, 1);
    const auto count = five_digits_at(card, 7);
    if (card[0] != '~' || card[6] != '~' || !first || !count || *first + *count > address_space) return {};
    std::vector<Field> fields;
    std::string_view text = card.substr(heading_columns, text_columns);
    for (Address position(*first); position < Address(*first + *count); ++position) {
        const bool has_separator = text.starts_with('~');
        text.remove_prefix(has_separator ? 1 : 0);
        if (text.empty()) return {};
        const bool marked = has_separator && text[0] != '~';
        if (marked || fields.empty()) fields.push_back({position, {}, marked});
        fields.back().characters.push_back(*read_glyph(text[0]));
        text.remove_prefix(1);
    }
    return fields;
}

/// Adds what a card loads, or says that it loads nothing.
bool read_load_card(std::string_view card, std::vector<LoadItem>& items) {
    if (const auto position = five_digits_at(card, 3);
        position && card.starts_with(word_mark_card(Address(*position)))) {
        items.emplace_back(WordMark{Address(*position)});
        return true;
    }
    const std::vector<Field> fields = fields_on(card);
    items.insert(items.end(), fields.begin(), fields.end());
    return !fields.empty();
}

}  // namespace

ObjectCards write_object_cards(const ObjectProgram& program, std::optional<LoadDevice> device) {
    return ObjectCardWriter().write(program, device);
}

std::optional<RecognisedDeck> read_object_cards(std::span<const CardCharacters> cards, LoadDevice device) {
    const auto size = storage_cleared_by(cards, device);
    if (!size && (cards.empty() || fields_on(to_text(cards[0])).empty())) return std::nullopt;
    RecognisedDeck deck{size ? Loader::ibm : Loader::none, {size.value_or(storage_sizes.back()), {}}};
    deck.card_count = size ? loader_cards(device, *size).size() : 0;
    deck.program.overlays.emplace_back();
    for (bool transferred = false; deck.card_count < cards.size() && !deck.complete; ++deck.card_count) {
        const CardCharacters& columns = cards[deck.card_count];
        const std::string card = to_text(columns);
        const auto entry = card.starts_with("E~J") ? five_digits_at(card, 3) : std::nullopt;
        std::vector<LoadItem> items;
        if (!entry && !read_load_card(card, items)) break;
        if (transferred) deck.program.overlays.emplace_back();
        Overlay& overlay = deck.program.overlays.back();
        if (!overlay.identification)
            std::ranges::copy(std::span(columns).last<5>(), overlay.identification.emplace().begin());
        overlay.items.insert(overlay.items.end(), items.begin(), items.end());
        transferred = entry.has_value();
        if (!entry) continue;
        overlay.entry = Address(*entry);
        deck.complete = !card.starts_with(branch_card(overlay.entry, false));
    }
    return deck;
}

}  // namespace ispra::ibm1410
