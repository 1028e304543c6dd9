#pragma once

// Multiplication and division on limbs of eight decimal digits. Fields are named by their units positions.
// Only their numeric bits are read, and results are plain digits under whatever word marks were there.

#include "simulator/fast/fields/words.hpp"

namespace ispra::simulator::fast {

struct Number {
    Cell* units;
    int length;
};

/// `product` may overlap either factor, and must be long enough.
void multiply_digits(Number product, Number multiplicand, Number multiplier);

/// `dividend` includes the divisor's length of positions left of the B address. The remainder replaces its
/// right-hand end, one position longer than the divisor, and the quotient goes left of that. Returns false,
/// and changes nothing, if the divisor is zero or the quotient would overflow.
bool divide_digits(Number dividend, Number divisor);

}  // namespace ispra::simulator::fast
