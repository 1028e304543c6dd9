#pragma once

// A quick step is made for the lengths that the fields had when it was translated, and checks their word
// marks as it loads them. A general step takes fields of any length, through a kernel.

#include "simulator/fast/steps/step.hpp"

namespace ispra::simulator::fast {

inline constexpr int longest_quick_field = 16;

/// Which of an instruction's two addresses are worked out each time.
struct Varying {
    bool a = false;
    bool b = false;
};

/// Null if the instruction is left to its definition.
Handler general_handler(const Processor& cpu, const Instruction& instruction);

/// One that does not try the short kernel first, if the fields are long at present. Otherwise `usual`.
Handler general_handler_for_fields(const Storage& storage, const Fetched& fetched, Handler usual);

/// Gives a quick step the handler for its kind, from among those below.
void choose_handler(Step& step);

// moving.cpp
Handler move_handler(int length, Varying varying);
Handler load_handler(int length, Varying varying);
Handler compare_handler(int length, Varying varying);
Handler move_bits_handler(Varying varying);
Handler mark_handler(Varying varying);
Handler clear_handler();

// arithmetic.cpp: one half fetches the A field, and hands it to the other.
Handler addend_handler(int length, bool varies);
Handler count_handler(int length, bool varies);  ///< a quicker first half for a fixed A field of one digit
SecondHalf add_half(int length, bool varies);
SecondHalf zero_and_add_half(int length, bool varies);

// addressing.cpp
Handler store_address_handler(Varying varying);
Handler modify_address_handler(Varying varying);
Handler renumber_handler();

// branching.cpp
Handler exit_handler();
Handler jump_handler();
Handler test_handler(bool b_varies, bool leaves_if);
Handler indicator_handler(bool leaves_if);

}  // namespace ispra::simulator::fast
