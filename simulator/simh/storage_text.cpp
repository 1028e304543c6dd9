#include "simulator/simh/storage_text.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "common/characters/charset.hpp"
#include "common/machine/instruction.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator::simh {
namespace {

constexpr int most_cell = Cell::character_bits | Cell::word_mark_bit;
constexpr std::size_t longest_field_shown = 80;

struct SimhMnemonic {
    std::string_view name;
    Op op;
};

/// SimH has one name for each operation, and not always Autocoder's.
constexpr auto simh_mnemonics = std::to_array<SimhMnemonic>({
    {"R", Op::read},
    {"W", Op::print},
    {"WR", Op::print_read},
    {"P", Op::punch},
    {"RP", Op::read_punch},
    {"WP", Op::print_punch},
    {"WRP", Op::print_read_punch},
    {"SRF", Op::start_read_feed},
    {"SPF", Op::start_punch_feed},
    {"MA", Op::modify_address},
    {"MUL", Op::multiply},
    {"CS", Op::clear_storage},
    {"S", Op::subtract},
    {"MTF", Op::control_unit},
    {"BWZ", Op::branch_word_mark_zone},
    {"BBE", Op::branch_bit_equal},
    {"MIZ", Op::move_insert_zeros},
    {"MZ", Op::move_zone},
    {"MCS", Op::move_suppress_zeros},
    {"SWM", Op::set_word_mark},
    {"DIV", Op::divide},
    {"SS", Op::select_stacker},
    {"LCA", Op::load},
    {"MCW", Op::move},
    {"NOP", Op::no_operation},
    {"MCM", Op::move_record},
    {"SAR", Op::store_a_address},
    {"ZS", Op::zero_and_subtract},
    {"A", Op::add},
    {"B", Op::branch},
    {"C", Op::compare},
    {"MN", Op::move_numeric},
    {"MCE", Op::edit},
    {"CC", Op::control_carriage},
    {"SBR", Op::store_b_address},
    {"ZA", Op::zero_and_add},
    {"H", Op::halt},
    {"CWM", Op::clear_word_mark},
});

constexpr char word_mark_prefix(Charset charset) { return charset == Charset::simh_old ? '~' : '`'; }
constexpr bool is_quote(char glyph) { return glyph == '"' || glyph == '\''; }

Cells typed_cells(std::string_view text, Place place, Charset charset) {
    Cells cells;
    for (bool marked = false; !text.empty(); text.remove_prefix(1), ++place.column) {
        if (!marked && text.size() > 1 && text.front() == word_mark_prefix(charset)) {
            marked = true;
            continue;
        }
        const auto character = read_glyph(text.front(), charset);
        if (!character) throw InputError(place, describe_glyph(text) + " is not a 1401 character");
        cells.emplace_back(*character, std::exchange(marked, false));
    }
    if (cells.empty()) throw InputError(place, "the characters to deposit are missing here");
    return cells;
}

/// SimH knows only an opening quotation mark, which is easy to overlook.
Cells read_characters(Words& words, Charset charset, const Notify& notify) {
    std::string_view text = words.rest();
    Place place = words.place();
    if (!text.empty() && is_quote(text.front()) && !words.has_switch('c') && !words.has_switch('s')) {
        if (text.size() > 2 && text.back() == text.front()) {
            const Place last{place.file, place.line, place.column + static_cast<int>(text.size()) - 1};
            notify({Notice::Level::warning, last,
                    "as in SimH, this quotation mark is deposited too; leave it out if it is not wanted"});
        }
        text.remove_prefix(1);
        ++place.column;
    }
    return typed_cells(text, place, charset);
}

void read_address_operand(Words& words, Charset charset, Cells& cells) {
    if (words.peek() == '%') {
        const std::string name = words.word();
        const Cells device = typed_cells(name, words.place(), charset);
        if (device.size() != 3) words.refuse("the address of a device has three characters, as in %U1");
        cells.insert(cells.end(), device.begin(), device.end());
        return;
    }
    const Address address(words.number("an address", address_space - 1, 10, ","));
    const int index = words.take_joined(',') ? words.number("an index register", 3) : 0;
    for (const Character character : encode_address(address, static_cast<Index>(index)))
        cells.emplace_back(character);
}

Cells read_instruction(Op op, Words& words, Charset charset) {
    Cells cells{Cell(op_character(op), true)};
    while (cells.size() < 7 && !words.at_end() && !is_quote(words.peek()))
        read_address_operand(words, charset, cells);
    if (is_quote(words.peek())) {
        const std::string_view text = words.rest();
        Place place = words.place();
        ++place.column;
        cells.push_back(typed_cells(text.size() > 1 ? text.substr(1, 1) : " ", place, charset).front());
        ++place.column;
        Words(text.substr(std::min<std::size_t>(text.size(), 2)), place).require_end();
    }
    words.require_end();
    return cells;
}

/// What `examine` shows for some positions, and how many they are.
struct Shown {
    std::string text;
    std::size_t length = 1;
};

/// Up to the next word mark.
std::span<const Cell> field_from(std::span<const Cell> cells) {
    std::size_t length = 1;
    while (length < std::min(cells.size(), longest_field_shown) && !cells[length].word_mark()) ++length;
    return cells.first(length);
}

Shown marked_text(std::span<const Cell> cells, Charset charset) {
    const std::string prefix(cells.front().word_mark() ? 1 : 0, word_mark_prefix(charset));
    return {prefix + to_text(cells, charset), cells.size()};
}

Shown row_text(std::span<const Cell> cells, Charset charset) {
    constexpr std::size_t row = 50;
    cells = cells.first(std::min(row, cells.size()));
    return {fmt::format("{:50}\n\t{:50}", to_text(cells, charset), word_mark_text(cells)), row};
}

std::string address_text(std::span<const Cell> cells, Charset charset) {
    const AddressField field{cells[0].character(), cells[1].character(), cells[2].character()};
    if (field[0] == '%'_bcd) return ' ' + to_text(field, charset);
    const auto index = static_cast<int>(zone(field[1]));
    return fmt::format(" {}{}{}", position_named(field), decode_address(field) ? "" : "*",
                       index == 0 ? "" : fmt::format(",{}", index));
}

Shown instruction_shown(std::span<const Cell> cells, Charset charset) {
    const auto field = field_from(cells);
    const Op op = op_of(field.front().character());
    const auto mnemonic = std::ranges::find(simh_mnemonics, op, &SimhMnemonic::op);
    const std::size_t longest = op == Op::halt || op == Op::no_operation ? 7 : 8;
    const std::size_t length = std::min(instruction_at(field).size(), longest);
    const bool lacks_operands = length == 1 && (op == Op::control_carriage || op == Op::select_stacker ||
                                                op == Op::control_unit || op == Op::move_insert_zeros);
    if (mnemonic == simh_mnemonics.end() || length == 6 || lacks_operands)
        return {"DCW @" + to_text(field, charset) + '@', field.size()};
    if (length == 3) return {"DSA" + address_text(field, charset), length};

    std::string text(mnemonic->name);
    std::size_t at = 1;
    for (; at + 3 <= length; at += 3) text += address_text(field.subspan(at), charset);
    if (at < length) text += fmt::format(" '{}", glyph(field[at].character(), charset));
    return {text, length};
}

Shown shown_from(std::span<const Cell> cells, const ExamineStorage& how, Charset charset) {
    using Form = ExamineStorage::Form;
    if (how.form == Form::character) return marked_text(cells.first(1), charset);
    if (how.form == Form::field) return marked_text(field_from(cells), charset);
    if (how.form == Form::rows) return row_text(cells, charset);
    if (how.form == Form::instruction && cells.front().word_mark()) return instruction_shown(cells, charset);
    return {number_text(cells.front().bits() & most_cell, how.radix, most_cell)};
}

}  // namespace

std::string number_text(int value, int radix, int padded_to) {
    std::string digits;
    do {
        digits.insert(digits.begin(), "0123456789ABCDEF"[value % radix]);
        value /= radix;
        padded_to /= radix;
    } while (value > 0 || padded_to > 0);
    return digits;
}

Cells read_cells(Words& words, int radix, Charset charset, const Notify& notify) {
    const char first = words.peek();
    if (words.has_switch('c') || words.has_switch('s') || is_quote(first) ||
        first == word_mark_prefix(charset))
        return read_characters(words, charset, notify);
    const auto mnemonic = std::ranges::find(simh_mnemonics, Words(words).word(), &SimhMnemonic::name);
    if (mnemonic != simh_mnemonics.end()) {
        words.word();
        return read_instruction(mnemonic->op, words, charset);
    }
    const int bits =
        words.number("a quotation mark and characters, an instruction, or a number", most_cell, radix);
    words.require_end();
    return {Cell::from_bits(bits)};
}

std::string storage_text(const Storage& storage, Address first, Address last, const ExamineStorage& how,
                         Charset charset) {
    std::string lines;
    for (Address at = first; at <= last;) {
        const Shown shown = shown_from(storage.from(at), how, charset);
        lines += fmt::format("{}:\t{}\n", at, shown.text);
        at += static_cast<int>(shown.length);
    }
    return lines;
}

}  // namespace ispra::simulator::simh
