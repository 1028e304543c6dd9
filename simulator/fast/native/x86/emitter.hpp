#pragma once

// Native code keeps to the handlers' calling convention: the processor is in rdi and the tally in rdx. It
// uses no stack. So it can jump to a step's own handler whenever it meets anything unusual, and that
// handler's jump to the next step comes back into native code.

#include <array>
#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <vector>

#include <asmjit/x86.h>

#include "simulator/fast/steps/step.hpp"

namespace ispra::simulator::fast {

namespace x86 = asmjit::x86;

/// A constant for a vector register. The first lane is a field's high-order position.
using Sixteen = std::array<std::uint8_t, 16>;

/// `value` in the lanes from `first` up to `end`.
constexpr Sixteen in_lanes(int first, int end, std::uint8_t value) {
    Sixteen lanes{};
    for (int lane = first; lane < end; ++lane) lanes.at(lane) = value;
    return lanes;
}

constexpr Sixteen operator|(Sixteen left, const Sixteen& right) {
    for (std::size_t lane = 0; lane < left.size(); ++lane) left.at(lane) |= right.at(lane);
    return left;
}

/// Where a field is: `below`, plus a host register if it varies.
struct Located {
    x86::Gp index;
    int below = 0;

    bool varies() const { return index.isValid(); }
};

/// One of the words in which a field is loaded and stored; see pieces.hpp.
struct Piece {
    int offset;
    int length;
};

std::vector<Piece> pieces_of(int length);

/// The host register's low `length` bytes.
x86::Gp sized(const x86::Gp& host_register, int length);

/// The assembler, and the phrases that the code for many steps has in common.
class Emitter : public x86::Assembler {
public:
    Emitter(asmjit::CodeHolder& code, Processor& processor, Context& shared, bool counts_runs);

    Processor& cpu;
    Context& context;
    const bool counts;  ///< whether it must keep the counts by address

    /// The way to the handler of the step in hand. Nothing may be stored before the last jump to it.
    asmjit::Label unusual;

    /// The head of the block in hand.
    asmjit::Label head;
    const Step* const* own_entry = nullptr;

    /// Anything of the processor's or the context's. Other things cost r10.
    x86::Mem memory(const void* pointer, int size);

    template <typename Object>
    x86::Mem memory(const Object& object) {
        return memory(&object, sizeof object);
    }

    /// An element of a table, which costs r10.
    x86::Mem element(const void* table, const x86::Gp& index, int size);

    x86::Mem constant(const Sixteen& lanes, int size = 16);
    x86::Mem cells(const Located& field, int offset, int size);

    Located locate(const Place& place, const x86::Gp& host_register);

    /// Uses r8 for the A field and r9 for the B field.
    Located locate_a(const Step& step) { return locate(step.a, x86::r8d); }
    Located locate_b(const Step& step) { return locate(step.b, x86::r9d); }

    void look_at_barrier(const Located& field, int length, Bits bits);

    /// These two leave a fixed place alone, since it was checked when it was translated.
    void check_barrier(const Located& field, int length, Bits bits);
    void check_apart(const Located& a, int a_length, const Located& b, int b_length);

    /// Tests the word marks of a piece in a host register or in storage.
    void test_marks(const asmjit::Operand& piece, int length);

    void load_piece(const x86::Gp& to, const Located& field, Piece piece);
    void load_field(const x86::Xmm& to, const Located& field, int length);
    void store_field(const Located& field, int length, const x86::Xmm& from);

    /// Stores those address registers that vary.
    void keep_addresses(const Located& a, const Located& b);
    void spend_extra(const Step& step, Cycles cycles);

    void take_exit(Exit& exit);

    /// The two halves of leaving: to add the exit's cost, and then to enter a block unless the tally has run
    /// out.
    void count(Exit& exit);
    void enter(const x86::Mem& entry);

    /// Code that is seldom run goes after all the rest.
    asmjit::Label aside(std::function<void()> emit);

    void load_context();
    void finish();

private:
    asmjit::Label give_back_ = newLabel();
    std::map<Sixteen, asmjit::Label> constants_;
    std::deque<std::function<void()>> asides_;
};

// Each emits the usual case of one kind of step.

void emit_move(Emitter& x, const Step& step);
void emit_load(Emitter& x, const Step& step);
void emit_compare(Emitter& x, const Step& step);
void emit_move_bits(Emitter& x, const Step& step);
void emit_mark(Emitter& x, const Step& step);
void emit_clear(Emitter& x, const Step& step);

void emit_add(Emitter& x, const Step& step);
void emit_zero_and_add(Emitter& x, const Step& step);

void emit_store_address(Emitter& x, const Step& step);
void emit_modify_address(Emitter& x, const Step& step);
void emit_renumber(Emitter& x, const Step& step);

void emit_test(Emitter& x, const Step& step, bool is_last);
void emit_jump(Emitter& x, const Step& step);

}  // namespace ispra::simulator::fast
