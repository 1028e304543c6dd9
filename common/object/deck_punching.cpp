#include <algorithm>
#include <stdexcept>

#include "common/characters/charset.hpp"
#include "common/object/loader_text.hpp"
#include "common/object/object_deck.hpp"

namespace ispra {
namespace {

using loader_text::address;

/// A field, or as much of one as is still to be punched.
struct Piece {
    Address first;
    std::span<const Character> characters;
    bool word_mark;

    Piece head(std::size_t length) const { return {first, characters.first(length), word_mark}; }
    Piece after(std::size_t length) const {
        return {first + static_cast<int>(length), characters.subspan(length), false};
    }
};

/// Numbers and identifies cards as they are punched.
class CardPunch {
public:
    explicit CardPunch(std::vector<Card>& cards) : cards_(cards) {}

    int next_number() const { return static_cast<int>(cards_.size()) + 1; }
    void identify(const Identification& identification) { identification_ = identification; }

    /// Punches `data` from column 1 and `code`, in Pierce A, after `skipped` columns.
    void punch(std::string_view code, std::size_t skipped = 0, std::span<const Character> data = {}) {
        CardCharacters columns{};
        std::ranges::copy(data, columns.begin());
        std::ranges::transform(code, columns.begin() + skipped, [](char each) { return *read_glyph(each); });
        auto column = std::copy_backward(identification_.begin(), identification_.end(), columns.end());
        for (int number = next_number(); column != columns.begin() + loader_text::program_columns;
             number /= 10) {
            *--column = digit(number % 10);
        }
        cards_.push_back(Card::of(columns));
    }

private:
    std::vector<Card>& cards_;
    Identification identification_{};
};

/// Fills load cards exactly as IBM's Autocoder does. Each `add` gives the number of the item's first card.
class LoadCardPacker {
public:
    explicit LoadCardPacker(CardPunch& punch) : punch_(punch) {}

    int add(const WordMark& mark) {
        if (slots_.size() == loader_text::mark_slots) flush();
        slots_.push_back(mark.address);
        return punch_.next_number();
    }

    int add(const Field& field) {
        if (slots_.size() == loader_text::mark_slots) flush();
        Piece rest{field.first, field.characters, field.word_mark};
        const int number = append(rest.head(std::min(rest.characters.size(), loader_text::data_columns)));
        while (rest.characters.size() > loader_text::data_columns) {
            flush();
            rest = rest.after(loader_text::data_columns);
            append(rest.head(std::min(rest.characters.size(), loader_text::data_columns)));
        }
        return number;
    }

    int add(const NewJob& job) {
        if (!data_.empty()) flush();
        punch_.identify(job.identification);
        return punch_.next_number();
    }

    void flush() {
        if (data_.empty() && slots_.empty()) return;
        std::string text = data_.empty()
                               ? std::string(loader_text::no_data)
                               : 'L' + address(Address(static_cast<int>(data_.size()))) + address(next_ - 1);
        slots_.resize(loader_text::mark_slots, loader_text::unused_slot);
        for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
            if (slot % 2 == 0) text += slot == 0 && starts_unmarked_ ? ')' : ',';
            text += address(slots_[slot]);
        }
        punch_.punch(text += loader_text::read_next_card, loader_text::data_columns, data_);
        data_.clear();
        slots_.clear();
        starts_unmarked_ = false;
    }

private:
    bool has_room_for(const Piece& piece) const {
        if (data_.empty()) return piece.word_mark || slots_.empty();
        return piece.first == next_ && data_.size() + piece.characters.size() <= loader_text::data_columns;
    }

    int append(const Piece& piece) {
        if (!has_room_for(piece)) flush();
        // The load brings column 1's word mark along, so the first field needs a slot only to lose it.
        if (data_.empty() && !piece.word_mark) {
            slots_.assign(2, piece.first);
            starts_unmarked_ = true;
        } else if (!data_.empty() && piece.word_mark) {
            slots_.push_back(piece.first);
        }
        data_.insert(data_.end(), piece.characters.begin(), piece.characters.end());
        next_ = piece.first + static_cast<int>(piece.characters.size());
        return punch_.next_number();
    }

    CardPunch& punch_;
    Characters data_;
    Address next_;  ///< the position after the data
    std::vector<Address> slots_;
    bool starts_unmarked_ = false;
};

/// Punches a card for each field, and another for each word mark that must be set or cleared.
class FieldCardPacker {
public:
    explicit FieldCardPacker(CardPunch& punch) : punch_(punch) {}

    int add(const WordMark& mark) {
        punch(',', mark.address, mark.address);
        return punch_.next_number() - 1;
    }

    int add(const Field& field) {
        constexpr std::size_t room = loader_text::program_columns - loader_text::field_prefix_columns;
        const int number = punch_.next_number();
        for (Piece rest{field.first, field.characters, field.word_mark}; !rest.characters.empty();) {
            const std::size_t length = std::min(rest.characters.size(), room);
            const Address last_column(static_cast<int>(loader_text::field_prefix_columns + length));
            punch('L', last_column, rest.after(length).first - 1, rest.characters.first(length));
            if (!rest.word_mark) punch(')', rest.first, rest.first);
            rest = rest.after(length);
        }
        return number;
    }

    int add(const NewJob& job) {
        punch_.identify(job.identification);
        return punch_.next_number();
    }

private:
    void punch(char op, Address a, Address b, std::span<const Character> data = {}) {
        punch_.punch(fmt::format("{}{}{}{}{}", op, address(a), address(b), loader_text::read_next_field,
                                 to_text(data)));
    }

    CardPunch& punch_;
};

template <typename Packer>
void pack(const Overlay& overlay, Packer& packer, std::vector<int>& item_cards) {
    for (const LoadItem& item : overlay.items) {
        item_cards.push_back(std::visit([&](const auto& part) { return packer.add(part); }, item));
    }
}

}  // namespace

ObjectDeck punch_object_deck(const ObjectProgram& program, Loader loader) {
    if (program.overlays.empty() || (loader == Loader::field_per_card && program.overlays.size() > 1)) {
        throw std::invalid_argument("the loader cannot load this number of overlays");
    }
    ObjectDeck deck;
    CardPunch punch(deck.cards);
    const Overlay& first = program.overlays.front();
    punch.identify(first.identification.value_or(Identification{}));
    for (const std::string& card : loader_text::bootstrap(loader, program.storage_size)) punch.punch(card);

    if (loader == Loader::field_per_card) {
        FieldCardPacker packer(punch);
        pack(first, packer, deck.item_cards);
        punch.punch(loader_text::start(first.entry));
        return deck;
    }
    for (const Overlay& overlay : program.overlays) {
        if (&overlay != &first) {
            if (overlay.identification) punch.identify(*overlay.identification);
            for (const std::string_view card : loader_text::restart) punch.punch(card);
        }
        LoadCardPacker packer(punch);
        pack(overlay, packer, deck.item_cards);
        packer.flush();
        const std::string ending = &overlay == &program.overlays.back()
                                       ? loader_text::start(overlay.entry)
                                       : fmt::format("{}B{}", loader_text::transfer, address(overlay.entry));
        punch.punch(ending, loader_text::data_columns);
    }
    return deck;
}

}  // namespace ispra
