#include "simulator/debugger/control/number.hpp"

namespace ispra::simulator::debugger {

Number::Number(std::string_view text)
    : digits_(text.substr(text.find_first_not_of("+-"))), minus_(text.starts_with('-')) {
    normalise();
}

Number::Number(std::span<const Cell> field)
    : minus_(!field.empty() && ispra::is_minus(field.back().character())) {
    for (const Cell cell : field) digits_ += static_cast<char>('0' + digit_value(cell.character()));
    normalise();
}

void Number::normalise() {
    digits_.erase(0, digits_.find_first_not_of('0'));
    if (!digits_.empty()) return;
    digits_ = "0";
    minus_ = false;
}

std::strong_ordering Number::operator<=>(const Number& other) const {
    if (minus_ != other.minus_) return other.minus_ <=> minus_;
    const std::string& left = minus_ ? other.digits_ : digits_;
    const std::string& right = minus_ ? digits_ : other.digits_;
    return left.size() == right.size() ? left <=> right : left.size() <=> right.size();
}

bool looks_numeric(std::span<const Cell> field) {
    for (std::size_t at = 0; at < field.size(); ++at) {
        const Character character = field[at].character();
        const bool may_have_zone = at == 0 || at + 1 == field.size();
        const bool is_digit = has_digit(character) && (may_have_zone || zone(character) == Zone::none);
        if (!is_digit && character != blank) return false;
    }
    return true;
}

}  // namespace ispra::simulator::debugger
