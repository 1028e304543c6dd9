#include "simulator/fast/steps/handlers.hpp"

namespace ispra::simulator::fast {
namespace {

/// A digit is added to a longer field.
bool counts(const Step& step) {
    return step.kind == Step::Kind::add && !step.subtracts && step.a.number == nullptr &&
           step.a_length == 1 && step.length > 1 && step.length <= longest_word;
}

Handler handler_for_kind(const Step& step, Varying varying) {
    using enum Step::Kind;
    switch (step.kind) {
    case move: return move_handler(step.length, varying);
    case load: return load_handler(step.length, varying);
    case compare: return compare_handler(step.length, varying);
    case move_bits: return move_bits_handler(varying);
    case mark: return mark_handler(varying);
    case clear: return clear_handler();
    case add:
    case zero_and_add:
        return counts(step) ? count_handler(step.length, varying.b)
                            : addend_handler(step.a_length, varying.a);
    case store_address: return store_address_handler(varying);
    case modify_address: return modify_address_handler(varying);
    case renumber: return renumber_handler();
    case test: return test_handler(varying.b, step.leaves_if);
    case indicator: return indicator_handler(step.leaves_if);
    case jump: return jump_handler();
    case exit: return exit_handler();
    default: return step.handler;
    }
}

}  // namespace

void choose_handler(Step& step) {
    const Varying varying{step.a.number != nullptr, step.b.number != nullptr};
    step.handler = handler_for_kind(step, varying);
    if (step.kind == Step::Kind::add) step.second_half = add_half(step.length, varying.b);
    if (step.kind == Step::Kind::zero_and_add) step.second_half = zero_and_add_half(step.length, varying.b);
}

}  // namespace ispra::simulator::fast
