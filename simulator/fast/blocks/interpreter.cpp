#include "simulator/fast/blocks/interpreter.hpp"

#include <memory>
#include <utility>

#include "simulator/fast/blocks/translator.hpp"
#include "simulator/fast/steps/handlers.hpp"

namespace ispra::simulator::fast {

Interpreter::Interpreter(Processor& cpu, Context& context) : cpu_(cpu), context_(context) {
    site_.last_read = &site_.constant_read;
    site_.hints.edit = std::make_unique<EditPlan>();
    exit_.cost = tally_of(1, {});
    exit_.link = &nowhere_;
    steps_.fill({.handler = exit_handler(), .exit = &exit_, .site = &site_, .context = &context});
}

bool Interpreter::perform(const Fetched& fetched, Handler general) {
    const Registers& loaded = fetched.registers;
    site_.before.registers.i = fetched.instruction.address;
    site_.op = fetched.instruction.op;
    site_.length = fetched.instruction.length;
    site_.a.base = loaded.a.value();
    site_.b.base = loaded.b.value();
    site_.constant_read = loaded.a_register;
    site_.b_after_branch = return_address(cpu_, loaded.i);
    exit_.registers.i = loaded.i;

    const Tally tally = general(cpu_, steps_.data(), tally_allowing(1));
    if (std::exchange(context_.missed, nullptr) != nullptr) return false;
    ++cpu_.counts.instructions;
    cpu_.counts.cycles += fetched.time + cycles_in(tally);
    return true;
}

}  // namespace ispra::simulator::fast
