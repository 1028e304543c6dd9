#include "simulator/fast/native/native_code.hpp"

#include <stdexcept>
#include <utility>

#include "simulator/fast/native/x86/kernels.hpp"

namespace ispra::simulator::fast {
namespace {

using Entrances = std::vector<std::pair<Step*, asmjit::Label>>;

void hand_over(Emitter& x, const Step& step) {
    x.mov(x86::rsi, asmjit::imm(&step));
    x.mov(x86::rax, asmjit::imm(step.handler));
    x.jmp(x86::rax);
}

void emit_step(Emitter& x, const Step& step, bool is_last_test) {
    using enum Step::Kind;
    switch (step.kind) {
    case move: return emit_move(x, step);
    case load: return emit_load(x, step);
    case compare: return emit_compare(x, step);
    case move_bits: return emit_move_bits(x, step);
    case mark: return emit_mark(x, step);
    case clear: return emit_clear(x, step);
    case add: return emit_add(x, step);
    case zero_and_add: return emit_zero_and_add(x, step);
    case store_address: return emit_store_address(x, step);
    case modify_address: return emit_modify_address(x, step);
    case renumber: return emit_renumber(x, step);
    case test: return emit_test(x, step, is_last_test);
    case jump: return emit_jump(x, step);
    case exit: return x.take_exit(*step.exit);
    default: break;
    }
    if (step.kind != general || !emit_kernel(x, step)) hand_over(x, step);
}

/// A handler may go on to any step, so each has an entrance that sets up what native code expects.
void emit_block(Emitter& x, const NativeCode::Source& block, Entrances& entrances) {
    const std::span<Step> steps = block.steps;
    x.align(asmjit::AlignMode::kCode, 16);
    x.bind(entrances.emplace_back(steps.data(), x.newLabel()).second);
    x.load_context();
    x.bind(x.head = x.newLabel());
    x.own_entry = &x.context.entries.at(block.head.value());
    for (Step& step : steps) {
        if (&step != steps.data()) {
            const asmjit::Label start = x.newLabel();
            x.bind(start);
            entrances.emplace_back(&step, x.aside([&x, start] {
                x.load_context();
                x.jmp(start);
            }));
        }
        x.unusual = x.aside([&x, &step] { hand_over(x, step); });
        emit_step(x, step, &step + 1 == &steps.back());
    }
}

std::shared_ptr<void> executable_copy(asmjit::CodeHolder& code) {
    using asmjit::VirtMem::MemoryFlags;
    const std::size_t size = code.codeSize();
    void* start = nullptr;
    if (asmjit::VirtMem::alloc(&start, size, MemoryFlags::kAccessRW) != asmjit::kErrorOk) return nullptr;
    std::shared_ptr<void> pages(start, [size](void* each) { asmjit::VirtMem::release(each, size); });
    const bool is_ready = code.copyFlattenedData(start, size) == asmjit::kErrorOk &&
                          asmjit::VirtMem::protect(start, size, MemoryFlags::kAccessRX) == asmjit::kErrorOk;
    return is_ready ? pages : nullptr;
}

/// Only a mistake in the emitters can make the assembler object.
class Objector final : public asmjit::ErrorHandler {
    void handleError(asmjit::Error /*error*/, const char* message, asmjit::BaseEmitter* /*origin*/) override {
        throw std::logic_error(message);
    }
};

}  // namespace

bool NativeCode::is_available() { return __builtin_cpu_supports("avx"); }

NativeCode::NativeCode(Processor& cpu, Context& context, std::span<const Source> blocks, bool counts) {
    Objector objector;
    asmjit::CodeHolder code;
    code.init(asmjit::Environment::host());
    code.setErrorHandler(&objector);
    Emitter emitter(code, cpu, context, counts);
    Entrances entrances;
    for (const Source& block : blocks) emit_block(emitter, block, entrances);
    emitter.finish();

    pages_ = executable_copy(code);
    if (!pages_) return;
    for (const auto& [step, label] : entrances)
        step->handler = reinterpret_cast<Handler>(static_cast<char*>(pages_.get()) + code.labelOffset(label));
}

}  // namespace ispra::simulator::fast
