#include "simulator/fast/fields/limbs.hpp"

#include <algorithm>

#include <boost/container/small_vector.hpp>

#include "simulator/fast/fields/decimal.hpp"

namespace ispra::simulator::fast {
namespace {

constexpr int limb_digits = 8;
constexpr std::uint64_t limb_base = eight_digits;

/// Low-order first. The spare width lets carries wait.
using Limbs = boost::container::small_vector<std::uint64_t, 16>;

/// Without high-order zeros.
Limbs read_limbs(Number number) {
    Limbs limbs;
    limbs.reserve(number.length / limb_digits + 2);
    for (int done = 0; done < number.length; done += limb_digits)
        limbs.push_back(
            number_in(lanes_at(number.units - done), std::min(limb_digits, number.length - done)));
    while (!limbs.empty() && limbs.back() == 0) limbs.pop_back();
    return limbs;
}

void write_limbs(Number number, const Limbs& limbs) {
    const auto limb = [&](std::size_t at) { return at < limbs.size() ? limbs[at] : 0; };
    for (int done = 0; done < number.length; done += lane_count) {
        const Lanes digits = digits_of(limb(done / limb_digits + 1), limb(done / limb_digits));
        store_characters(number.units - done, std::min(lane_count, number.length - done), digits);
    }
}

/// The shorter factor has at most 1,000 limbs, so no column of products can overflow.
Limbs limb_product(const Limbs& left, const Limbs& right) {
    Limbs product(left.size() + right.size());
    for (std::size_t row = 0; row < left.size(); ++row) {
        const std::uint64_t factor = static_cast<std::uint32_t>(left[row]);
        for (std::size_t column = 0; column < right.size(); ++column)
            product[row + column] += factor * static_cast<std::uint32_t>(right[column]);
    }
    for (std::uint64_t carry = 0; std::uint64_t & limb : product) {
        carry += limb;
        limb = carry % limb_base;
        carry /= limb_base;
    }
    return product;
}

/// window -= times * divisor, where the window has one limb more than the divisor and the result is not
/// negative.
void subtract_multiple(std::uint64_t* window, const Limbs& divisor, std::uint64_t times) {
    std::uint64_t owed = 0;
    for (std::size_t at = 0; at < divisor.size(); ++at) {
        const std::uint64_t product = times * divisor[at];
        const std::uint64_t left = window[at] + 2 * limb_base - product % limb_base - owed;
        const std::uint64_t spare = (left >= limb_base ? 1 : 0) + (left >= 2 * limb_base ? 1 : 0);
        window[at] = left - spare * limb_base;
        owed = product / limb_base + 2 - spare;
    }
    window[divisor.size()] -= owed;
}

bool reaches(const std::uint64_t* window, const Limbs& divisor) {
    if (window[divisor.size()] != 0) return true;
    std::size_t at = divisor.size() - 1;
    while (at > 0 && window[at] == divisor[at]) --at;
    return window[at] >= divisor[at];
}

/// The `count` limbs that end at `top`, to within rounding, counting the limb at `top` as the units.
double leading_value(const std::uint64_t* top, std::size_t count) {
    constexpr double shift = 1.0 / limb_base;
    double value = 0;
    for (auto below = static_cast<std::ptrdiff_t>(std::min<std::size_t>(count, 4)); below-- > 0;)
        value = value * shift + static_cast<double>(static_cast<std::int64_t>(top[-below]));
    return value;
}

/// Leaves the remainder in `dividend`.
Limbs short_quotient(Limbs& dividend, std::uint64_t divisor) {
    Limbs quotient(dividend.size());
    std::uint64_t remainder = 0;
    for (std::size_t place = dividend.size(); place-- > 0;) {
        const std::uint64_t part = remainder * limb_base + dividend[place];
        quotient[place] = part / divisor;
        remainder = part % divisor;
    }
    dividend.assign(1, remainder);
    return quotient;
}

/// Leaves the remainder in `dividend`. Each limb of the quotient is guessed a shade low, and then made up.
Limbs limb_quotient(Limbs& dividend, const Limbs& divisor) {
    if (dividend.size() < divisor.size()) return {};
    Limbs quotient(dividend.size() - divisor.size() + 1);
    dividend.push_back(0);
    const double reciprocal = (1 - 1e-12) * limb_base / leading_value(&divisor.back(), divisor.size());
    for (std::size_t place = quotient.size(); place-- > 0;) {
        std::uint64_t* window = &dividend[place];
        std::uint64_t times = static_cast<std::int64_t>(
            leading_value(window + divisor.size(), divisor.size() + 1) * reciprocal);
        if (times != 0) subtract_multiple(window, divisor, times);
        for (; reaches(window, divisor); ++times) subtract_multiple(window, divisor, 1);
        quotient[place] = times;
    }
    return quotient;
}

bool fits(Limbs& limbs, int digits) {
    while (!limbs.empty() && limbs.back() == 0) limbs.pop_back();
    const auto whole = static_cast<std::size_t>(digits / limb_digits);
    return limbs.size() <= whole ||
           (limbs.size() == whole + 1 && limbs.back() < powers_of_ten[digits % limb_digits]);
}

}  // namespace

void multiply_digits(Number product, Number multiplicand, Number multiplier) {
    write_limbs(product, limb_product(read_limbs(multiplier), read_limbs(multiplicand)));
}

bool divide_digits(Number dividend, Number divisor) {
    const Number remainder_field{dividend.units, divisor.length + 1};
    const Number quotient_field{dividend.units - remainder_field.length, dividend.length - divisor.length};
    const Limbs part = read_limbs(divisor);
    if (part.empty()) return false;
    Limbs whole = read_limbs(dividend);
    Limbs quotient = part.size() == 1 ? short_quotient(whole, part[0]) : limb_quotient(whole, part);
    if (!fits(quotient, quotient_field.length)) return false;
    write_limbs(quotient_field, quotient);
    write_limbs(remainder_field, whole);
    return true;
}

}  // namespace ispra::simulator::fast
