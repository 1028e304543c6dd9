#include "simulator/simh/words.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "common/text/strings.hpp"
#include "simulator/devices/devices.hpp"

namespace ispra::simulator::simh {
namespace {

constexpr std::string_view blanks = " \t";

/// In the order of Device.
constexpr std::array<std::string_view, 8> device_names = {"cpu",  "inq", "cdr", "cdp",
                                                          "stkr", "lpt", "mt",  "dp"};

/// Empty if the unit exists, and otherwise which ones do.
std::string_view units_instead_of(UnitName unit) {
    switch (unit.device) {
    case Device::mt:
        return unit.number >= 1 && unit.number <= tape_unit_count ? "" : "the tape units are mt1 to mt6";
    case Device::dp: return unit.number < disk_drive_count ? "" : "the disk drives are dp0 to dp4";
    case Device::stkr:
        return unit.number <= 2 || unit.number == 4 ? "" : "the stackers are stkr0, stkr1, stkr2 and stkr4";
    default: return unit.number == 0 ? "" : "this device has only one unit, which needs no number";
    }
}

}  // namespace

std::string UnitName::text() const {
    const std::string name(device_names.at(static_cast<std::size_t>(device)));
    return takes_medium() || device == Device::stkr ? name + std::to_string(number) : name;
}

char Words::peek() {
    last_ = at_ = std::min(text_.find_first_not_of(blanks, at_), text_.size());
    return at_ < text_.size() ? text_[at_] : '\0';
}

bool Words::at_end() { return peek() == ';' || at_ == text_.size(); }

void Words::require_end() {
    if (!at_end()) refuse("the command is complete before this; a comment starts with a semicolon");
}

bool Words::take(char wanted) {
    peek();
    return take_joined(wanted);
}

bool Words::take_joined(char wanted) {
    const bool found = at_ < text_.size() && text_[at_] == wanted;
    if (found) ++at_;
    return found;
}

std::string Words::word(std::string_view ends) {
    peek();
    at_ = std::min(text_.find_first_of(" \t;" + std::string(ends), at_), text_.size());
    return to_upper(text_.substr(last_, at_ - last_));
}

std::string Words::argument() {
    const char quote = peek();
    if (quote != '"' && quote != '\'') {
        at_ = std::min(text_.find_first_of(blanks, at_), text_.size());
        return std::string(text_.substr(last_, at_ - last_));
    }
    const std::size_t end = text_.find(quote, at_ + 1);
    if (end == std::string_view::npos) refuse("this quotation mark has no partner");
    at_ = end + 1;
    return std::string(text_.substr(last_ + 1, end - last_ - 1));
}

int Words::number(std::string_view what, int most, int radix, std::string_view ends) {
    const std::string digits = word(ends);
    int value = 0;
    const char* const end = digits.data() + digits.size();
    const auto parsed = std::from_chars(digits.data(), end, value, radix);
    if (parsed.ec == std::errc() && parsed.ptr == end && value >= 0 && value <= most) return value;
    if (radix == 8 && most > 7) refuse(fmt::format("expected {}, in octal from 0 to {:o}", what, most));
    if (radix == 16) refuse(fmt::format("expected {}, in hexadecimal from 0 to {:X}", what, most));
    refuse(fmt::format("expected {}, from 0 to {}", what, most));
}

void Words::take_switches(std::string_view allowed) {
    while (peek() == '-') {
        const std::string letters = word().substr(1);
        if (letters.empty()) refuse("a letter must follow the hyphen of a switch");
        if (letters.find_first_not_of(to_upper(allowed)) != std::string::npos) {
            std::string list;
            for (const char letter : allowed) list += fmt::format(" -{}", letter);
            refuse(allowed.empty() ? "this command takes no switches" : "this command's switches are" + list);
        }
        switches_ += letters;
    }
}

std::optional<UnitName> Words::device() {
    const std::string name = word();
    const std::size_t digits = std::min(name.find_first_of("0123456789"), name.size());
    const auto number = digits == name.size() ? 0 : parse_number(name.substr(digits)).value_or(-1);
    for (std::size_t at = 0; at < device_names.size(); ++at) {
        if (name.substr(0, digits) == to_upper(device_names[at]) && number >= 0 && number < 100)
            return UnitName{static_cast<Device>(at), static_cast<int>(number)};
    }
    at_ = last_;
    return std::nullopt;
}

UnitName Words::unit() {
    const auto found = device();
    if (!found) refuse("expected a unit: cpu, cdr, cdp, lpt, inq, mt1 to mt6, dp0 to dp4, or a stkr");
    if (const auto instead = units_instead_of(*found); !instead.empty()) refuse(std::string(instead));
    return *found;
}

Range Words::range() {
    constexpr std::string_view ends = "-:/,[";
    if (word(ends) == "ALL") return {Address(0), std::nullopt};
    at_ = last_;
    const Address first(number("an address", address_space - 1, 10, ends));
    Address last = first;
    if (take_joined('/')) {
        last += number("a length", address_space - first.value(), 10, ends) - 1;
    } else if (take_joined('-') || take_joined(':')) {
        last = Address(number("an address", address_space - 1, 10, ends));
    }
    if (last < first) refuse("the range ends before it starts");
    return {first, last};
}

std::string Words::path() {
    if (at_end()) refuse("the name of a file is missing here");
    if (peek() == '"' || peek() == '\'') {
        const std::size_t start = last_;
        std::string quoted = argument();
        if (quoted.empty()) refuse("the name of a file is missing here");
        require_end();
        last_ = start;
        return quoted;
    }
    std::string_view name = rest();
    name = name.substr(0, std::min(name.find(" ;"), name.find("\t;")));
    return std::string(name.substr(0, name.find_last_not_of(blanks) + 1));
}

std::string_view Words::rest(char end) {
    peek();
    at_ = std::min(text_.find(end, at_), text_.size());
    return text_.substr(last_, at_ - last_);
}

Place Words::place() const { return {start_.file, start_.line, start_.column + static_cast<int>(last_)}; }

void Words::refuse(std::string cause) const { throw InputError(place(), std::move(cause)); }

}  // namespace ispra::simulator::simh
