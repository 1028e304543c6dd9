#include "common/object/object_tape.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "common/characters/charset.hpp"
#include "common/object/loader_text.hpp"

// Records are spelled here in Pierce A, with `~` before each character that has a word mark. After the first
// two, each is read into positions 20-79 and run from 20: two instructions, a branch back to the loader, and
// data from position 35.
namespace ispra {
namespace {

using loader_text::address;

constexpr int position_before_data = 34;
constexpr std::size_t tape_data_length = 32;
constexpr std::size_t positions_before_identification = 56;
constexpr std::string_view back_to_loader = "~B007~";

constexpr std::string_view large_ending = "099~M074099~B053~099~I0?  ~U%U1B~.~L%U1001R~B047L~)021~B007~  ~";
constexpr std::string_view small_ending = "099~M080099~B053~U%U1B~.~L%U1001R~B047L~)021~B007~I0~";
constexpr std::string_view tape_loader = "~U%U1B~.~L%U1020R~B001L~";

/// A record that clears storage, and one that holds the loader.
std::array<std::string, 2> opening_records(int storage_size, std::string_view name) {
    const std::string top = address(Address(storage_size - 1));
    const std::string padding(19, ' ');
    if (storage_size <= 4000) {
        return {
            fmt::format("~/{}~,002~A075003~)002~B0320020~B001~){}{}~{}", top, small_ending, name, padding),
            fmt::format("{}.020~ 020~B001~){}{}", tape_loader, small_ending, name)};
    }
    return {fmt::format("~/{}~#044004~C004041~B001/~){}{}{}", top, large_ending, name, padding),
            fmt::format("{}.020~ {}{}", tape_loader, large_ending, name)};
}

/// What TOVLY reads into position 1 to bring the loader back.
std::string restart_record(std::string_view name) {
    return fmt::format("{}B007~   ~N000~B007~{:41}~{}", tape_loader, "", name);
}

/// A load-mode read takes a word separator for a word mark, and even parity turns the A bit into a blank.
bool is_lost_on_tape(Character character) {
    return character == word_separator || character == alternate_blank;
}

class TapeWriter {
public:
    std::vector<Characters> write(const ObjectProgram& program) && {
        for (const Overlay& overlay : program.overlays) {
            if (overlay.identification) add(NewJob{*overlay.identification});
            if (records_.empty()) {
                for (const std::string& text : opening_records(program.storage_size, name_))
                    write_frames(text);
            } else {
                write_frames(restart_record(name_));
            }
            for (const LoadItem& item : overlay.items) std::visit([&](const auto& part) { add(part); }, item);
            write_record(&overlay == &program.overlays.back()
                             ? '~' + loader_text::start(overlay.entry) + "~N000"
                             : "~N000000~B" + address(overlay.entry));
        }
        return std::move(records_);
    }

private:
    void add(const NewJob& job) {
        name_ = to_text(std::span(job.identification).first(name_.size()));
        std::ranges::replace(name_, '~', ' ');
    }

    void add(const WordMark& mark) { write_record(fmt::format("~,{0}{0}~N000", address(mark.address))); }

    void add(const Field& field) {
        std::span<const Character> rest = field.characters;
        for (Address first = field.first; !rest.empty();) {
            const bool marked = field.word_mark && first == field.first;
            const std::size_t length = rest[0] == group_mark ? 1 : std::min(rest.size(), tape_data_length);
            if (rest[0] == group_mark) {
                // It gets its word mark only for a moment: left in the read area, the pair would cut off the
                // next read.
                write_record(
                    fmt::format("~,043~L043{0}~)043{1}", address(first), marked ? "043" : address(first)),
                    " }");
            } else {
                write_data(first, rest.first(length), marked);
            }
            rest = rest.subspan(length);
            first += static_cast<int>(length);
        }
    }

    /// Characters that tape cannot carry go without their A bit, which a record of its own then supplies.
    void write_data(Address first, std::span<const Character> data, bool marked) {
        std::string text;
        for (const Character character : data) {
            text += glyph(is_lost_on_tape(character) ? with_zone(character, Zone::none) : character);
        }
        const int length = static_cast<int>(data.size());
        write_record(fmt::format("~L{}{}~{}", address(Address(position_before_data + length)),
                                 address(first + (length - 1)), marked ? "N000" : ')' + address(first)),
                     text);
        for (int at = 0; at < length; ++at) {
            if (is_lost_on_tape(data[at])) write_record("~Y035" + address(first + at) + "~N000", "/");
        }
    }

    void write_record(std::string text, std::string_view data = "") {
        (text += back_to_loader) += data;
        text.resize(positions_before_identification + std::ranges::count(text, '~'), ' ');
        write_frames(text + '~' + name_);
    }

    void write_frames(std::string_view text) {
        std::ranges::replace(records_.emplace_back(to_characters(text)), blank, alternate_blank);
    }

    std::vector<Characters> records_;
    std::string name_ = "    ";
};

/// A record's characters without its word separators.
std::string unmarked_text(std::string text) {
    std::erase(text, '~');
    std::ranges::replace(text, '^', ' ');
    return text;
}

std::optional<int> storage_cleared_by(const std::string& record) {
    for (const int size : storage_sizes) {
        const std::string expected = unmarked_text(opening_records(size, "")[0]);
        if (record.starts_with(expected.substr(0, expected.find_last_not_of(' ') + 1))) return size;
    }
    return std::nullopt;
}

/// Adds what a record loads, or says that it loads nothing that is known here.
bool read_load_record(std::string_view record, std::vector<LoadItem>& items) {
    constexpr std::size_t data_at = 15;
    const auto a = loader_text::address_in(record, 1);
    const auto b = loader_text::address_in(record, 4);
    if (record.starts_with(",043L043")) {
        const auto position = loader_text::address_in(record, 8);
        if (position) items.emplace_back(Field{*position, {group_mark}, record.substr(11, 7) == ")043043"});
        return position.has_value();
    }
    if (!a || !b) return false;
    if (record[0] == ',') {
        items.emplace_back(WordMark{*a});
        return true;
    }
    if (record[0] == 'Y') {
        Field* latest = items.empty() ? nullptr : std::get_if<Field>(&items.back());
        if (latest == nullptr || *b < latest->first || *b > latest->last()) return false;
        Character& character = latest->characters[*b - latest->first];
        character = with_zone(character, Zone::a);
        return true;
    }
    const int length = a->value() - position_before_data;
    if (record[0] != 'L' || length < 1 || length > b->value() + 1 || data_at + length > record.size())
        return false;
    items.emplace_back(
        Field{*b - (length - 1), to_characters(record.substr(data_at, length)), record[7] != ')'});
    return true;
}

}  // namespace

std::vector<Characters> object_tape_records(const ObjectProgram& program) {
    return TapeWriter().write(program);
}

std::optional<ObjectProgram> read_object_tape(std::span<const Characters> records) {
    const auto size = records.empty() ? std::nullopt : storage_cleared_by(unmarked_text(to_text(records[0])));
    if (!size) return std::nullopt;
    ObjectProgram program{*size, {}};
    bool needs_loader = true;
    for (const Characters& frames : records.subspan(1)) {
        const std::string record = unmarked_text(to_text(frames));
        if (record.size() < positions_before_identification) return std::nullopt;
        if (std::exchange(needs_loader, false)) {
            if (!record.starts_with(unmarked_text(std::string(tape_loader)))) return std::nullopt;
            program.overlays.emplace_back();
        } else if (record[0] == '/' || record.starts_with("N000000B")) {
            const auto entry = loader_text::address_in(record, record[0] == '/' ? 1 : 8);
            if (!entry) return std::nullopt;
            program.overlays.back().entry = *entry;
            if (record[0] == '/') return program;
            needs_loader = true;
        } else if (!read_load_record(record, program.overlays.back().items)) {
            return std::nullopt;
        }
    }
    return std::nullopt;
}

}  // namespace ispra
