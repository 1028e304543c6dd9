#include "random_program.hpp"

#include "common/characters/charset.hpp"

namespace ispra::simulator {
namespace {

constexpr Address program_start{333};
constexpr Address fields_start{700};

// The commoner operations stand more than once.
constexpr std::string_view data_ops = "AAASSS?!?@%%##HHQMMMMLDYPZZEEECCC,,)/N";
constexpr std::string_view branch_ops = "BBBBVW";

int random_length(Dice& dice, char op) {
    if (op == 'T') return 8;
    if (dice.one_in(60)) return dice.from(1, 10);
    if (op == 'F' || op == 'K' || (op >= '1' && op <= '7')) return dice.pick(std::array{1, 1, 2, 4, 5});
    if (op == 'B') return dice.pick(std::array{1, 4, 5, 5, 5, 7, 8, 8});
    if (op == 'V' || op == 'W') return dice.pick(std::array{1, 8, 8});
    return dice.pick(std::array{1, 4, 7, 7, 7, 7});
}

}  // namespace

RandomProgram::RandomProgram(Dice& dice, int storage_size) : dice_(dice), storage_(storage_size) {
    lay_fields(Address(dice.from(0, 3)), Address(86));
    lay_fields(fields_start, Address(1150));
    if (storage_size > 2000 && dice.one_in(2)) lay_long_numbers(Address(2100));
    lay_fields(storage_.top() - 60, storage_.top() + 1);
    lay_division(Address(storage_size > 2000 ? 1500 : 1150));
    storage_[Address(dice.from(1000, 1150))] = group_mark_word_mark;
    for (const Index index : {Index::x1, Index::x2, Index::x3})
        put(index_register(index) - 2, encode_address(Address(dice.from(-3, 8)).wrapped()), true);
    if (dice.one_in(4)) put(Address(87), to_characters(dice.pick(std::array{"   ", " 1 ", "0#2"})), true);

    std::string ops;
    Address end = program_start;
    for (int count = dice.from(2, 30); count > 0; --count) {
        ops += dice.one_in(14) ? dice.pick(std::string_view("122357.FK4XTTT"))
                               : dice.pick(dice.one_in(5) ? branch_ops : data_ops);
        instructions_.push_back(end);
        end += random_length(dice, ops.back());
    }
    instructions_.push_back(end);
    for (std::size_t at = 0; at < ops.size(); ++at)
        write_instruction(instructions_[at], ops[at], instructions_[at + 1] - instructions_[at]);
    put(end, to_characters("B333"), true);
    storage_[end + 4] = Cell(blank, dice.one_in(2));
}

void RandomProgram::lay_fields(Address first, Address end) {
    while (first < end) {
        const int longest = dice_.pick(std::array{1, 3, 3, 8, 8, 18, 18, 40, 200});
        const int length = std::min(longest == 3 ? 3 : dice_.from(1, longest), end - first);
        put(first, to_characters(field_text(length)), !dice_.one_in(12));
        first += length;
        fields_.push_back(first - 1);
    }
}

std::string RandomProgram::field_text(int length) {
    constexpr auto alphabets =
        std::to_array<std::string_view>({"0123456789", "0123456789", "0123456789", "0000000001", "9999999990",
                                         "  0123456789", "      ,,.0$*&CR-", "000,.- 5A", pierce_a_glyphs});
    const std::string_view alphabet = dice_.pick(alphabets);
    std::string text;
    while (std::ssize(text) < length) text += dice_.pick(alphabet);
    if (dice_.one_in(3)) std::fill_n(text.begin(), dice_.from(0, length), '0');
    if (dice_.one_in(3)) text.back() = dice_.pick(std::string_view("?AI!JR|/Z"));
    return text;
}

/// Long enough for the vector kernels, and listed often enough to meet one another.
void RandomProgram::lay_long_numbers(Address first) {
    const std::size_t mentions = fields_.size() / 2;
    const int longest = dice_.from(17, 600);
    for (int count = 0; count < 3; ++count) {
        const int length = dice_.one_in(2) ? longest : dice_.from(17, longest);
        put(first, to_characters(field_text(length)), true);
        first += length;
        fields_.insert(fields_.end(), mentions, first - 1);
    }
}

/// Random fields would almost never make a division that does not overflow.
void RandomProgram::lay_division(Address first) {
    const int longest = dice_.pick(std::array{3, 8, storage_.size() > 2000 ? 120 : 40});
    const int divisor = dice_.from(1, longest);
    const int dividend = dice_.from(1, 2 * longest);
    const std::string_view digits =
        dice_.pick(std::array<std::string_view, 3>{"0123456789", "0000000019", "9999999990"});
    std::string text(2 * divisor + 1 + dividend, '0');
    for (int at = 0; at < std::ssize(text); ++at) {
        if (at < divisor || at > 2 * divisor) text[at] = dice_.pick(digits);
    }
    text.back() = dice_.pick(std::string_view("?AI!JR&-."));
    if (dice_.one_in(4)) text[text.size() - dice_.from(2, divisor + 1)] = dice_.pick(std::string_view(" #S"));
    put(first, to_characters(text), true);
    storage_[first + divisor] = Cell(digit(0), true);
    divisions_.emplace_back(first + (divisor - 1),
                            first + (2 * divisor + 1 + (dice_.one_in(4) ? dice_.from(0, dividend - 1) : 0)));
    fields_.push_back(first + (static_cast<int>(text.size()) - 1));
}

void RandomProgram::write_instruction(Address at, char op, int length) {
    const bool branches = branch_ops.find(op) != std::string_view::npos || (op == '/' && length == 7);
    Address a = branches ? any_instruction() : operand(dice_.pick(fields_));
    Address b = operand(branches ? dice_.pick(fields_) : a);
    if (op == '%' && !dice_.one_in(3)) std::tie(a, b) = dice_.pick(divisions_);

    Characters text = to_characters(std::string(1, op));
    for (const Address address : {a, b}) {
        const auto field = encode_address(
            address.wrapped(), dice_.one_in(8) ? static_cast<Index>(dice_.from(1, 3)) : Index::none);
        text.insert(text.end(), field.begin(), field.end());
    }
    text.resize(length);
    if (op == 'T') {  // stands for a tape transfer
        std::ranges::copy(to_characters(dice_.pick(std::array{"M%U1", "L%U1", "M%B1", "M%U2"})),
                          text.begin());
        text.back() = dice_.one_in(2) ? 'R'_bcd : 'W'_bcd;
        return put(at, text, true);
    }
    if (length == 2 || length == 5 || length >= 8)
        text.back() =
            *read_glyph(dice_.pick(dice_.one_in(5) ? pierce_a_glyphs : std::string_view("/STUZBK102AP!")));
    put(at, text, true);
}

Address RandomProgram::operand(Address other) {
    switch (dice_.from(1, 16)) {
    case 1: return other + dice_.from(-9, 9);  // overlapping
    case 2: return other;
    case 3: return any_instruction() + dice_.pick(std::array{0, 3, 3, 6, 6, 7});
    case 4: return index_register(static_cast<Index>(dice_.from(1, 3)));
    case 5: return dice_.one_in(2) ? Address(dice_.from(0, 9)) : storage_.top() + dice_.from(-3, 1);
    case 6: return dice_.pick(fields_) - dice_.from(0, 5);
    default: return dice_.pick(fields_);
    }
}

void RandomProgram::put(Address first, std::span<const Character> characters, bool word_mark) {
    for (const Character character : characters) {
        storage_[first] = Cell(character, std::exchange(word_mark, false));
        ++first;
    }
}

}  // namespace ispra::simulator
