#include "simulator/fast/native/x86/emitter.hpp"

#include <bit>
#include <cstring>
#include <utility>

namespace ispra::simulator::fast {
namespace {

template <typename Object>
std::optional<int> offset_in(const Object& object, const void* pointer) {
    const auto offset = reinterpret_cast<std::uintptr_t>(pointer) - reinterpret_cast<std::uintptr_t>(&object);
    return offset < sizeof object ? std::optional(static_cast<int>(offset)) : std::nullopt;
}

}  // namespace

std::vector<Piece> pieces_of(int length) {
    std::vector<Piece> pieces;
    for (int offset = 0; offset < length; offset += pieces.back().length) {
        const auto left = static_cast<unsigned>(std::min(length - offset, longest_word));
        pieces.push_back({offset, static_cast<int>(std::bit_floor(left))});
    }
    return pieces;
}

x86::Gp sized(const x86::Gp& host_register, int length) {
    if (length == 1) return host_register.r8();
    if (length == 2) return host_register.r16();
    if (length == 4) return host_register.r32();
    return host_register.r64();
}

Emitter::Emitter(asmjit::CodeHolder& code, Processor& processor, Context& shared, bool counts_runs)
    : x86::Assembler(&code), cpu(processor), context(shared), counts(counts_runs) {}

void Emitter::load_context() { mov(x86::r11, asmjit::imm(&context)); }

x86::Mem Emitter::memory(const void* pointer, int size) {
    if (const auto offset = offset_in(cpu, pointer)) return x86::ptr(x86::rdi, *offset, size);
    if (const auto offset = offset_in(context, pointer)) return x86::ptr(x86::r11, *offset, size);
    mov(x86::r10, asmjit::imm(pointer));
    return x86::ptr(x86::r10, 0, size);
}

x86::Mem Emitter::element(const void* table, const x86::Gp& index, int size) {
    x86::Mem found = memory(table, size);
    found.setIndex(index.r64(), std::countr_zero(static_cast<unsigned>(size)));
    return found;
}

x86::Mem Emitter::constant(const Sixteen& lanes, int size) {
    const auto [found, is_new] = constants_.try_emplace(lanes);
    if (is_new) found->second = newLabel();
    return x86::ptr(found->second, 0, size);
}

x86::Mem Emitter::cells(const Located& field, int offset, int size) {
    x86::Mem found = memory(cpu.storage.at(Address(field.below + 1 + offset)), size);
    if (field.varies()) found.setIndex(field.index.r64());
    return found;
}

Located Emitter::locate(const Place& place, const x86::Gp& host_register) {
    if (place.number == nullptr) return {.below = place.below};
    mov(host_register, memory(*place.number));
    if (place.below != 0) add(host_register, place.below);
    cmp(host_register, place.span);
    jae(unusual);
    return {.index = host_register};
}

void Emitter::check_barrier(const Located& field, int length, Bits bits) {
    if (field.varies()) look_at_barrier(field, length, bits);
}

void Emitter::look_at_barrier(const Located& field, int length, Bits bits) {
    x86::Mem barrier = memory(context.claims.barrier(Address(field.below + 1)), length <= 4 ? 4 : 16);
    if (field.varies()) barrier.setIndex(field.index.r64());
    if (length <= 4) {
        test(barrier, (0x0101'0101U >> (32 - 8 * length)) * bits);
    } else {
        vmovdqu(x86::xmm7, barrier);
        for (int done = lane_count; done < length; done += lane_count)
            vpor(x86::xmm7, x86::xmm7, barrier.cloneAdjusted(std::min(done, length - lane_count)));
        vptest(x86::xmm7, constant(in_lanes(0, std::min(length, lane_count), bits)));
    }
    jnz(unusual);
}

/// As `overtakes`.
void Emitter::check_apart(const Located& a, int a_length, const Located& b, int b_length) {
    if (a_length == 1 || (!a.varies() && !b.varies())) return;
    const int distance = (a.below + a_length) - (b.below + b_length) - 1;
    a.varies() ? lea(x86::eax, x86::ptr(a.index.r64(), distance)) : mov(x86::eax, distance);
    if (b.varies()) sub(x86::eax, b.index);
    cmp(x86::eax, a_length - 1);
    jb(unusual);
}

void Emitter::test_marks(const asmjit::Operand& piece, int length) {
    if (length < longest_word) {
        emit(x86::Inst::kIdTest, piece,
             asmjit::imm((0x0101'0101U >> (32 - 8 * length)) * Cell::word_mark_bit));
    } else {
        emit(x86::Inst::kIdTest, constant(in_lanes(0, length, Cell::word_mark_bit), length), piece);
    }
}

void Emitter::load_piece(const x86::Gp& to, const Located& field, Piece piece) {
    const x86::Mem from = cells(field, piece.offset, piece.length);
    piece.length < 4 ? movzx(to.r32(), from) : mov(sized(to, piece.length), from);
}

/// The lanes beyond the field are zero.
void Emitter::load_field(const x86::Xmm& to, const Located& field, int length) {
    if (length < 4) vpxor(to, to, to);
    for (const auto [offset, size] : pieces_of(length)) {
        const x86::Mem from = cells(field, offset, size);
        if (size == 8) offset == 0 ? vmovq(to, from) : vpinsrq(to, to, from, 1);
        if (size == 4) offset == 0 ? vmovd(to, from) : vpinsrd(to, to, from, offset / 4);
        if (size == 2) vpinsrw(to, to, from, offset / 2);
        if (size == 1) vpinsrb(to, to, from, offset);
    }
}

void Emitter::store_field(const Located& field, int length, const x86::Xmm& from) {
    for (const auto [offset, size] : pieces_of(length)) {
        const x86::Mem to = cells(field, offset, size);
        if (size == 8) offset == 0 ? vmovq(to, from) : vmovhps(to, from);
        if (size == 4) offset == 0 ? vmovd(to, from) : vpextrd(to, from, offset / 4);
        if (size == 2) vpextrw(to, from, offset / 2);
        if (size == 1) vpextrb(to, from, offset);
    }
}

void Emitter::keep_addresses(const Located& a, const Located& b) {
    if (a.varies()) mov(memory(cpu.registers.a), a.index);
    if (b.varies()) mov(memory(cpu.registers.b), b.index);
}

void Emitter::spend_extra(const Step& step, Cycles cycles) {
    add(x86::rdx, static_cast<std::int64_t>(tally_of(0, cycles)));
    if (counts) add(memory(step.site->extra_time), cycles.count());
}

void Emitter::take_exit(Exit& exit) {
    const Registers& known = exit.registers;
    if (exit.known == Exit::knows_all) {
        Sixteen image{};  // the last bytes are padding, and stay zero so that equal constants are shared
        static_assert(sizeof image == sizeof known);
        std::memcpy(image.data(), &known, offsetof(Registers, branch_on_start));
        vmovdqa(x86::xmm0, constant(image));
        vmovdqu(memory(cpu.registers), x86::xmm0);
    } else {
        mov(memory(cpu.registers.i), known.i.value());
        if ((exit.known & Exit::knows_a) != 0) mov(memory(cpu.registers.a), known.a.value());
        if ((exit.known & Exit::knows_b) != 0) mov(memory(cpu.registers.b), known.b.value());
        if ((exit.known & Exit::knows_a_register) != 0)
            mov(memory(cpu.registers.a_register), known.a_register.bits());
    }
    count(exit);
    if (exit.link != own_entry || instructions_in(exit.cost) == 0)
        return enter(memory(exit.link, sizeof(void*)));
    jz(head);
    jmp(give_back_);
}

void Emitter::count(Exit& exit) {
    if (counts) inc(memory(exit.times_taken));
    add(x86::rdx, static_cast<std::int64_t>(exit.cost));
    test(x86::edx, tally_run_out);
}

void Emitter::enter(const x86::Mem& entry) {
    jnz(give_back_);
    mov(x86::rsi, entry);
    jmp(x86::qword_ptr(x86::rsi, offsetof(Step, handler)));
}

asmjit::Label Emitter::aside(std::function<void()> emit) {
    asmjit::Label label = newLabel();
    asides_.emplace_back([this, label, emit = std::move(emit), block_head = head, entry = own_entry] {
        head = block_head;
        own_entry = entry;
        bind(label);
        emit();
    });
    return label;
}

void Emitter::finish() {
    for (; !asides_.empty(); asides_.pop_front()) asides_.front()();
    bind(give_back_);
    mov(x86::rax, x86::rdx);
    ret();
    align(asmjit::AlignMode::kData, sizeof(Sixteen));
    for (const auto& [lanes, label] : constants_) {
        bind(label);
        embed(lanes.data(), lanes.size());
    }
}

}  // namespace ispra::simulator::fast
