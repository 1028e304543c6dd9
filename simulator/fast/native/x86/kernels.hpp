#pragma once

// A general step gets native code for the fields that its kernel last saw. Like the kernel, that code looks
// at the barrier even where a field is fixed.

#include <optional>

#include "simulator/fast/native/x86/digits.hpp"

namespace ispra::simulator::fast {

// Each emits nothing, and returns false, if those fields are not of a usual kind.
bool emit_long_move(Emitter& x, const Step& step);  ///< or load
bool emit_multiply(Emitter& x, const Step& step);
bool emit_divide(Emitter& x, const Step& step);
bool emit_suppress(Emitter& x, const Step& step);
bool emit_edit(Emitter& x, const Step& step);

bool emit_kernel(Emitter& x, const Step& step);

/// The A field and the positions that are stored into.
struct Operands {
    Located a;
    Located b;
};

/// `b_below` of the `b_length` positions end at the B address, and the others follow it. Empty, with nothing
/// emitted, if a fixed field is too near an end of storage.
std::optional<Operands> locate_operands(Emitter& x, const Site& site, int a_length, int b_length,
                                        int b_below);

/// Leaves each address register that far beyond the position below its field.
void conclude(Emitter& x, const Step& step, const Operands& operands, int a_beyond, int b_beyond,
              Cycles time);

}  // namespace ispra::simulator::fast
