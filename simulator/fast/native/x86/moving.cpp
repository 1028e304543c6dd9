#include "common/characters/collating.hpp"
#include "simulator/fast/native/x86/emitter.hpp"

namespace ispra::simulator::fast {
namespace {

using x86::al, x86::cl, x86::eax, x86::ecx, x86::esi, x86::rax, x86::rcx, x86::rsi;

constexpr auto rank_of_cell = [] {
    std::array<std::uint8_t, 256> ranks{};
    for (unsigned bits = 0; bits < ranks.size(); ++bits) ranks.at(bits) = collating_rank(character_of(bits));
    return ranks;
}();

std::vector<Piece> from_the_right(const std::vector<Piece>& pieces) {
    return {pieces.rbegin(), pieces.rend()};
}

/// There must be no word mark in either field, but on a first cell. Leaves the first pieces in rcx and rsi,
/// and the two together in rax.
void check_inner_marks(Emitter& x, const Located& a, const Located* b, const std::vector<Piece>& pieces) {
    for (const Piece piece : from_the_right(pieces)) {
        const bool is_first = piece.offset == 0;
        x.load_piece(is_first ? rcx : rax, a, piece);
        if (b != nullptr) x.load_piece(rsi, *b, piece);
        if (is_first) x.mov(rax, rcx);
        if (b != nullptr) x.or_(rax, rsi);
        if (is_first) return;
        x.test_marks(piece.length < longest_word ? sized(eax, 4) : sized(rax, 8), piece.length);
        x.jnz(x.unusual);
    }
}

/// The first piece, in rax, must have a word mark on its first cell and no other.
void check_first_mark(Emitter& x, Piece first) {
    x.xor_(rax, Cell::word_mark_bit);
    x.test_marks(first.length < longest_word ? sized(eax, 4) : sized(rax, 8), first.length);
    x.jnz(x.unusual);
}

/// From the right, as the machine does it, in case the fields overlap. The first piece is in rcx.
void copy_pieces(Emitter& x, const Located& a, const Located& b, const std::vector<Piece>& pieces) {
    for (const Piece piece : from_the_right(pieces)) {
        if (piece.offset != 0) x.load_piece(rax, a, piece);
        x.mov(x.cells(b, piece.offset, piece.length), sized(piece.offset != 0 ? rax : rcx, piece.length));
    }
    x.keep_addresses(a, b);
}

std::pair<Located, Located> locate_for_store(Emitter& x, const Step& step, Bits bits) {
    const Located a = x.locate_a(step);
    const Located b = x.locate_b(step);
    x.check_apart(a, step.length, b, step.length);
    x.check_barrier(b, step.length, bits);
    return {a, b};
}

/// Sets the indicator by the cells that are rax positions into each field.
void order_cells(Emitter& x, const Located& a, const Located& b) {
    const auto load_cell = [&](const x86::Gp& to, const Located& field) {
        if (field.varies()) x.lea(to, x86::ptr(rax, field.index.r64()));
        x.movzx(to, x.cells({field.varies() ? to : sized(eax, 4), field.below}, 0, 1));
    };
    load_cell(ecx, a);
    load_cell(esi, b);
    x86::Mem rank = x.element(rank_of_cell.data(), ecx, 1);
    x.movzx(eax, rank);
    rank.setIndex(rsi);
    x.cmp(al, rank);
    x.sbb(eax, eax);
    x.and_(eax, static_cast<int>(Comparison::high) - static_cast<int>(Comparison::low));
    x.add(eax, static_cast<int>(Comparison::low));
}

}  // namespace

void emit_move(Emitter& x, const Step& step) {
    const auto [a, b] = locate_for_store(x, step, Cell::character_bits);
    const auto pieces = pieces_of(step.length);
    check_inner_marks(x, a, &b, pieces);
    check_first_mark(x, pieces.front());
    x.mov(x.memory(x.cpu.registers.a_register), cl);
    x.and_(rcx, ~Cell::word_mark_bit);
    x.and_(esi, Cell::word_mark_bit);
    x.or_(rcx, rsi);
    copy_pieces(x, a, b, pieces);
}

void emit_load(Emitter& x, const Step& step) {
    const auto [a, b] = locate_for_store(x, step, whole_cell);
    const auto pieces = pieces_of(step.length);
    check_inner_marks(x, a, nullptr, pieces);
    check_first_mark(x, pieces.front());
    x.mov(x.memory(x.cpu.registers.a_register), cl);
    copy_pieces(x, a, b, pieces);
}

void emit_compare(Emitter& x, const Step& step) {
    const Located a = x.locate_a(step);
    const Located b = x.locate_b(step);
    const auto pieces = pieces_of(step.length);
    check_inner_marks(x, a, &b, pieces);
    check_first_mark(x, pieces.front());
    x.test(esi, Cell::word_mark_bit);
    x.jz(x.unusual);
    x.mov(x.memory(x.cpu.registers.a_register), cl);
    x.keep_addresses(a, b);

    // The pieces differ only in their characters, once the first word marks are made alike.
    const asmjit::Label differ = x.newLabel();
    const asmjit::Label done = x.newLabel();
    x.or_(rcx, Cell::word_mark_bit);
    for (const Piece piece : pieces) {
        if (piece.offset != 0) x.load_piece(rcx, a, piece);
        if (piece.offset != 0) x.load_piece(rsi, b, piece);
        x.mov(eax, piece.offset);
        x.xor_(rcx, rsi);
        x.jnz(differ);
    }
    x.mov(eax, static_cast<int>(Comparison::equal));
    x.jmp(done);
    x.bind(differ);
    if (step.length > 1) {
        x.tzcnt(rcx, rcx);
        x.shr(ecx, 3);
        x.add(eax, ecx);
    }
    order_cells(x, a, b);
    x.bind(done);
    x.mov(x.memory(x.cpu.indicators.comparison), al);
}

void emit_move_bits(Emitter& x, const Step& step) {
    const auto [a, b] = locate_for_store(x, step, Cell::character_bits);
    x.load_piece(rcx, a, {0, 1});
    x.load_piece(rax, b, {0, 1});
    x.mov(x.memory(x.cpu.registers.a_register), cl);
    x.and_(ecx, step.mask);
    x.and_(eax, ~step.mask);
    x.or_(eax, ecx);
    x.mov(x.cells(b, 0, 1), al);
    x.keep_addresses(a, b);
}

void emit_mark(Emitter& x, const Step& step) {
    const auto [a, b] = locate_for_store(x, step, Cell::word_mark_bit);
    x.check_barrier(a, 1, Cell::word_mark_bit);
    x.load_piece(rcx, a, {0, 1});
    x.mov(x.memory(x.cpu.registers.a_register), cl);
    const auto mark = [&](const Located& field) {
        step.wanted != 0 ? x.or_(x.cells(field, 0, 1), Cell::word_mark_bit)
                         : x.and_(x.cells(field, 0, 1), Cell::character_bits);
    };
    mark(a);
    if (step.a.number != step.b.number || step.a.below != step.b.below) mark(b);
    x.keep_addresses(a, b);
}

void emit_clear(Emitter& x, const Step& step) {
    const Located area = x.locate_b(step);
    x.vpxor(x86::xmm0, x86::xmm0, x86::xmm0);
    if (step.length < lane_count) return x.store_field(area, step.length, x86::xmm0);
    for (int done = 0; done < step.length; done += lane_count)
        x.vmovdqu(x.cells(area, std::min(done, step.length - lane_count), lane_count), x86::xmm0);
}

}  // namespace ispra::simulator::fast
