#include "simulator/fast/kernels/editing.hpp"
#include "simulator/operations/editing.hpp"

namespace ispra::simulator::fast {
namespace {

/// The processor's cycles with no checks and no log.
class BareCycles {
public:
    explicit BareCycles(const Execution& e) : a_(e.at(e.a)), b_(e.at(e.b)) {}

    Cell a_cycle() {
        ++count_;
        return a_register_ = *a_--;
    }

    Cell b_cycle() { return cycle(-1); }
    Cell reverse_cycle() { return cycle(1); }
    void store(Cell cell) { *star_ = cell; }
    void readdress() { b_ = star_; }

    void account(Execution& e) const {
        e.a += static_cast<int>(a_ - e.at(e.a));
        e.b += static_cast<int>(b_ - e.at(e.b));
        e.a_register = a_register_;
        e.cycles += Cycles(count_);
    }

private:
    Cell cycle(int step) {
        ++count_;
        star_ = b_;
        b_ += step;
        return *star_;
    }

    const Cell* a_;
    Cell* b_;
    Cell* star_ = nullptr;
    Cell a_register_;
    int count_ = 0;
};

}  // namespace

[[gnu::flatten]] bool LongSuppress::perform(Execution& e) {
    const int length = e.length_at(e.a, e.room());
    if (length > e.room() || overtakes(e.a, e.b, length) || e.b == e.cpu.storage.top()) return false;
    e.stored = {e.b - (length - 1), e.b};
    BareCycles cycles(e);
    suppress_zeros(cycles, e.cpu.model().features);
    cycles.account(e);
    return true;
}

/// There is at most one A-cycle for each position of the control word.
[[gnu::flatten]] bool LongEdit::perform(Execution& e) {
    const int length = e.length_at(e.b, e.b.value());
    if (length > e.b.value() || e.b == e.cpu.storage.top()) return false;
    if (length > e.a.value() && (e.length_at(e.a, e.a.value()) > e.a.value() || e.b - length < e.a))
        return false;
    e.stored = {e.b - (length - 1), e.b};
    BareCycles cycles(e);
    Editor(cycles, e.cpu.model().features).edit();
    cycles.account(e);
    return true;
}

}  // namespace ispra::simulator::fast
