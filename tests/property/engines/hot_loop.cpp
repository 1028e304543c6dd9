#include "hot_loop.hpp"

#include <algorithm>

#include "common/characters/charset.hpp"

namespace ispra::simulator {
namespace {

constexpr Address first_field{900};
constexpr Address end_of_fields{1200};
constexpr Address last_constant{1390};

AddressField plain(Address address) { return encode_address(address.wrapped()); }

}  // namespace

HotLoop::HotLoop(Dice& dice, int storage_size) : dice_(dice), storage_(storage_size) {
    lay_fields();
    counter_ = constant("000000");

    subroutine_ = next_;
    write('H', {plain(Address(0))});
    write_data_operation();
    patch(subroutine_ + 1, plain(next_ + 3));
    write('B', {plain(Address(0))});

    const Address head = next_;
    starts_ = {head};
    write('A', {plain(constant("1")), plain(counter_)});
    for (int count = dice.from(1, 14); count > 0; --count) write_statement();
    for (int count = dice.from(0, 3); count > 0; --count) write_sabotage();
    for (const Address open : open_branches_) {
        const auto beyond = std::ranges::upper_bound(starts_, open) - starts_.begin() + dice.from(0, 2);
        patch(open, plain(beyond < std::ssize(starts_) ? starts_[beyond] : head));
    }
    write('B', {plain(head)});
    storage_[next_] = Cell(blank, dice.one_in(2));
}

void HotLoop::lay_fields() {
    const bool all_alike = dice_.one_in(2);  // so that a stepped address meets fields of one length
    const int usual = dice_.from(1, dice_.one_in(4) ? 34 : 16);
    for (Address first = first_field; first < end_of_fields;) {
        const int length = all_alike ? usual : dice_.from(1, dice_.pick(std::array{3, 8, 18, 34}));
        const std::string_view digits =
            dice_.pick(std::array{"0123456789", "0000000001", "9999999990", " 0123456789"});
        for (int place = 0; place < length; ++place)
            storage_[first + place] = Cell(*read_glyph(dice_.pick(digits)), place == 0);
        first += length;
        Cell& units = storage_[first - 1];
        if (dice_.one_in(3))
            units = units.with(with_zone(units.character(), static_cast<Zone>(dice_.from(1, 3))));
        if (fields_.size() < 12 || dice_.one_in(8)) fields_.push_back(first - 1);
    }
    for (const Index index : {Index::x1, Index::x2, Index::x3}) {
        patch(index_register(index) - 2, plain(Address(dice_.pick(std::array{0, 0, usual, -usual}))));
        storage_[index_register(index) - 2] = storage_[index_register(index) - 2].with_word_mark(true);
    }
    if (dice_.one_in(6)) storage_[Address(88)] = Cell(dice_.one_in(2) ? blank : '?'_bcd);
    storage_[end_of_fields + 20] = group_mark_word_mark;
}

Address HotLoop::constant(std::string_view text) {
    if (next_constant_ > last_constant) return field();
    for (bool first = true; const Character character : to_characters(text)) {
        storage_[next_constant_] = Cell(character, std::exchange(first, false));
        ++next_constant_;
    }
    return next_constant_ - 1;
}

Address HotLoop::address_constant(Address address) { return constant(to_text(plain(address))); }

void HotLoop::patch(Address first, AddressField address) {
    for (const Character character : address) {
        storage_[first] = storage_[first].with(character);
        ++first;
    }
}

void HotLoop::write(char op, const std::vector<AddressField>& addresses, std::string_view d) {
    const Address at = next_;
    storage_[at] = Cell(*read_glyph(op), true);
    ++next_;
    for (const AddressField address : addresses) patch(std::exchange(next_, next_ + 3), address);
    for (const Character character : to_characters(d))
        storage_[std::exchange(next_, next_ + 1)] = Cell(character);
    lines_.push_back({at, next_ - at});
}

AddressField HotLoop::data(Address units) {
    const bool is_indexed = dice_.one_in(4);
    AddressField field =
        encode_address(units, is_indexed ? static_cast<Index>(dice_.from(1, 3)) : Index::none);
    if (is_indexed && field[2] == digit(0) && dice_.one_in(3)) field[2] = blank;
    return field;
}

/// The A address of the next instruction, which is filled in with a statement a little further on.
AddressField HotLoop::later() {
    open_branches_.push_back(next_ + 1);
    return plain(Address(0));
}

void HotLoop::write_statement() {
    starts_.push_back(next_);
    switch (dice_.from(1, 12)) {
    case 1:
    case 2: return write_test();
    case 3:
    case 4: return write_stepping();
    case 5: return write_call();
    case 6: return write_multiply_or_divide();
    case 7: return write_edit();
    default: return write_data_operation();
    }
}

void HotLoop::write_data_operation() {
    const char op = dice_.pick(std::string_view(dice_.one_in(6) ? "L@ZEP/,)N" : "AAASS?!MMMCCDY"));
    if (op == '/') return write(op, {data(Address(dice_.pick(std::array{80, 150, 299})))});
    if (dice_.one_in(12))
        return write(
            '#', {data(address_constant(Address(dice_.from(0, 15999)))), data(address_constant(Address(0)))});
    if (dice_.one_in(12)) return write_long_move();
    if (dice_.one_in(40)) return write(dice_.pick(std::string_view("24")));
    if (dice_.one_in(10)) return write(op, {data(field())});
    write(op, {data(field()), data(field())});
    while (dice_.one_in(6)) write(dice_.one_in(2) ? op : dice_.pick(std::string_view("AMCN")));
    if (dice_.one_in(8)) write(dice_.one_in(2) ? 'H' : 'Q', {data(address_constant(Address(0)))});
}

/// Within the punch and print areas, which have no other word marks at first.
void HotLoop::write_long_move() {
    const int length = dice_.from(15, 150);
    const Address from(dice_.from(110 + length, 320));
    const Address to = dice_.one_in(4) ? from + dice_.from(-2, 2) : Address(dice_.from(110 + length, 320));
    const Address marked = (dice_.one_in(3) ? to : from) - (length - 1);
    write('M', {plain(counter_), plain(from - dice_.from(0, 8))});
    write(',', {plain(marked)});
    write(dice_.one_in(3) ? 'L' : 'M', {data(from), data(to)});
    write(')', {plain(marked), plain(to - (length - 1))});
}

void HotLoop::write_test() {
    const auto one_of = [&](std::string_view choices) {
        return choices.substr(dice_.from(0, static_cast<int>(choices.size()) - 1), 1);
    };
    if (dice_.one_in(2)) return write(dice_.one_in(5) ? 'N' : 'B', {later()}, one_of("/STUZAB9"));
    const char op = dice_.pick(std::string_view("BBVW"));
    write(op, {later(), data(dice_.one_in(2) ? counter_ : field())}, one_of("123BK5"));
    if (dice_.one_in(4)) write(op);
}

/// Steps an index register or an address in an instruction, and now and then puts it back.
void HotLoop::write_stepping() {
    const Line line = dice_.pick(lines_);
    const bool in_code = line.length == 7 && dice_.one_in(2);
    const auto index = static_cast<Index>(dice_.from(1, 3));
    const Address stepped = in_code ? line.at + dice_.pick(std::array{3, 6}) : index_register(index);
    const Address stride(dice_.one_in(2) ? static_cast<int>(storage_.field(field()).size())
                                         : dice_.from(-2, 3));
    if (in_code || dice_.one_in(2)) {
        write('#', {plain(address_constant(stride)), plain(stepped)});
    } else {
        write('H', {plain(stepped), encode_address(stride.wrapped(), index)});
    }
    write('W', {plain(next_ + 15), plain(counter_)}, "5");
    write(in_code || dice_.one_in(2) ? 'M' : 'L',
          {plain(address_constant(in_code ? field() : Address(0))), plain(stepped)});
}

/// The counter makes the digits differ from one pass to the next.
void HotLoop::write_multiply_or_divide() {
    const Address factor = dice_.one_in(2) ? counter_ : field();
    const int factor_length = static_cast<int>(storage_.field(factor).size());
    const int other_length = dice_.from(1, dice_.one_in(3) ? 18 : 9);
    const Address work = constant(std::string(factor_length + 1 + other_length, '0'));
    if (dice_.one_in(2)) {
        write(dice_.pick(std::string_view("?!")), {data(field()), plain(work - (factor_length + 1))});
        return write('@', {data(factor), data(work)});
    }
    write(dice_.pick(std::string_view("?!")), {data(field()), plain(work)});
    write('%', {data(factor), data(work - (other_length - 1))});
}

void HotLoop::write_edit() {
    const Address data_field = dice_.one_in(2) ? counter_ : field();
    const AddressField printed = data(Address(dice_.from(230, 280)));
    if (dice_.one_in(3)) return write('Z', {data(data_field), printed});
    std::string word = dice_.pick(std::array{"  0.  ", "   , 0 ", "$  ,  0.  &CR", " -  -0 -", "0     ",
                                             "  /  /  ", "  . 0", " *0.  ", "A,1 0"});
    if (dice_.one_in(3)) word.at(dice_.from(0, 4)) = dice_.pick(std::string_view(" 0,.$-&5C"));
    write('L', {plain(constant(word)), printed});
    write('E', {data(data_field), printed});
}

void HotLoop::write_call() { write('B', {plain(subroutine_)}); }

void HotLoop::write_sabotage() {
    starts_.push_back(next_);
    const Address tested = counter_ - dice_.from(0, 2);
    write('B', {plain(next_ + 12), plain(tested)}, std::string(1, dice_.pick(std::string_view("1357"))));
    write('B', {plain(next_ + 11)});

    const Line line = dice_.pick(lines_);
    const Address in_code = line.at + dice_.from(0, line.length - 1);
    const Address marked = dice_.one_in(2) ? line.at : field() - dice_.from(0, 4);
    const auto glyph_of = [&](std::string_view choices) {
        return plain(constant(std::string(1, dice_.pick(choices))));
    };
    switch (dice_.from(1, 7)) {
    case 1: return write('M', {glyph_of("NNBAMS"), data(line.at)});
    case 2: return write('D', {plain(counter_), data(in_code)});
    case 3: return write('Y', {glyph_of(" /JA"), plain(in_code)});
    case 4: return write(',', {data(marked), data(dice_.one_in(2) ? marked : in_code)});
    case 5: return write(')', {data(marked), data(marked)});
    case 6: return write('M', {glyph_of("0123 #A"), data(Address(dice_.from(87, 99)))});
    default: return write('A', {plain(constant("1")), plain(line.at + std::min(3, line.length - 1))});
    }
}

}  // namespace ispra::simulator
