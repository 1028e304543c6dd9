#pragma once

// How a handler finds its fields, and where it goes afterwards.

#include <array>
#include <cstring>
#include <utility>

#include "simulator/fast/steps/handlers.hpp"

// A compiler for WebAssembly makes a jump of a call only if it is told to, at each call on the way.
#if defined(__wasm_tail_call__)
#define ISPRA_JUMP [[clang::musttail]] return
#else
#define ISPRA_JUMP return
#endif

namespace ispra::simulator::fast {

inline Tally go_on(Processor& cpu, const Step* step, Tally tally) {
    ISPRA_JUMP step[1].handler(cpu, step + 1, tally);
}

/// Brings the registers and the tally up to date.
inline void pass_through(Processor& cpu, Exit& exit, Tally& tally) {
    if (exit.known == Exit::knows_all) [[likely]] {
        std::memcpy(&cpu.registers, &exit.registers, sizeof(Registers));  // with the padding, in one store
    } else {
        cpu.registers.i = exit.registers.i;
        if ((exit.known & Exit::knows_a) != 0) cpu.registers.a = exit.registers.a;
        if ((exit.known & Exit::knows_b) != 0) cpu.registers.b = exit.registers.b;
        if ((exit.known & Exit::knows_a_register) != 0) cpu.registers.a_register = exit.registers.a_register;
    }
    ++exit.times_taken;
    tally += exit.cost;
}

inline Tally enter(Processor& cpu, const Step* block, Tally tally) {
    if (has_run_out(tally)) [[unlikely]]
        return tally;
    ISPRA_JUMP block->handler(cpu, block, tally);
}

inline Tally take_exit(Processor& cpu, const Step* step, Tally tally) {
    Exit& exit = *step->exit;
    pass_through(cpu, exit, tally);
    ISPRA_JUMP enter(cpu, *exit.link, tally);
}

/// Leaves the block for an address that was not known when it was translated, and gives the block to enter.
inline const Step* leave_for(Address target, Processor& cpu, const Step* step, Tally& tally) {
    ++step->exit->times_taken;
    tally += step->exit->cost;
    cpu.registers.i = target;
    return step->context->entries[target.value()];
}

/// Gives the instruction back untouched.
[[gnu::cold, gnu::noinline]] Tally miss(Processor& cpu, const Step* step, Tally tally);

inline void spend_extra(const Step* step, Tally& tally, Cycles cycles) {
    step->site->extra_time += cycles;
    tally += tally_of(0, cycles);
}

/// Returns false if the field is not within storage.
template <bool varies>
bool locate(const Place& place, Address& below) {
    int position = place.below;
    if constexpr (varies) {
        position += place.number->value();
        if (__builtin_expect_with_probability(static_cast<unsigned>(position) >= place.span, 0, 0.999)) {
            position += position < 0 ? address_space : -address_space;  // indexing wraps round
            if (static_cast<unsigned>(position) >= place.span) return false;
        }
    }
    below = Address(position);
    return true;
}

inline Cell* field_above(Processor& cpu, Address below) { return cpu.storage.at(below) + 1; }

/// A fixed place was held against the barrier when it was translated.
template <bool varies, int length, Bits bits>
bool is_barred(const Step* step, Address below) {
    if constexpr (!varies) return false;
    const Cell* barrier = step->context->claims.barrier(below) + 1;
    constexpr int head = length < longest_word ? length : longest_word;
    Word barred = load_word<longest_word>(barrier) & all<head, bits>;
    if constexpr (length > head) barred |= load_word<head>(barrier + (length - head)) & all<head, bits>;
    return barred != 0;
}

/// Registers that hold constants are left to the exits.
template <bool a_varies, bool b_varies>
void keep_registers(Processor& cpu, Address a, Address b, Cell a_register) {
    if constexpr (a_varies) cpu.registers.a = a;
    if constexpr (b_varies) cpu.registers.b = b;
    cpu.registers.a_register = a_register;
}

/// The `run` of the right `Kind<length, varies>`.
template <template <int, bool> typename Kind, int longest = longest_quick_field>
auto handler_of(int length, bool varies) {
    static constexpr auto handlers = []<int... index>(std::integer_sequence<int, index...>) {
        return std::array{&Kind<index / 2 + 1, index % 2 != 0>::run...};
    }
    (std::make_integer_sequence<int, 2 * longest>());
    return handlers.at(2 * (length - 1) + (varies ? 1 : 0));
}

/// The `run` of the right `Kind<length, a_varies, b_varies>`.
template <template <int, bool, bool> typename Kind, int longest = longest_quick_field>
Handler handler_of(int length, Varying varying) {
    static constexpr auto handlers = []<int... index>(std::integer_sequence<int, index...>) {
        return std::array{&Kind<index / 4 + 1, (index & 2) != 0, (index & 1) != 0>::run...};
    }
    (std::make_integer_sequence<int, 4 * longest>());
    return handlers.at(4 * (length - 1) + (varying.a ? 2 : 0) + (varying.b ? 1 : 0));
}

}  // namespace ispra::simulator::fast
