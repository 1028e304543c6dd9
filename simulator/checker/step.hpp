#pragma once

#include "simulator/checker/layout.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator::checking {

/// One execution of one of the program's instructions. It is false if there was none.
struct Event {
    std::int64_t time = 0;
    Address address;
    int line = no_line;
    Op op{};

    explicit operator bool() const { return time > 0; }
};

enum class Side : std::uint8_t { a, b };

/// The positions of one operand that an instruction went through, from right to left.
struct Scan {
    Side side = Side::a;
    Address units;
    Cells cells;               ///< as they were found, units first
    bool is_computed = false;  ///< its address was indexed, chained, or stored by the program

    int length() const { return static_cast<int>(cells.size()); }
    Address high() const { return units - (length() - 1); }
    Cell at(Address position) const { return cells[units - position]; }
    bool ends_at_mark() const { return !cells.empty() && cells.back().word_mark(); }

    /// Whether it is one character over and over, as a field that is used for clearing is.
    bool is_uniform() const;
};

/// What the instruction just carried out did, as its storage cycles show.
struct Step {
    Event event;
    int length = 0;
    bool is_transfer = false;  ///< it works a device, or moves binary: its scans mean nothing
    bool ran_off_storage = false;
    bool was_stopped = false;  ///< by an error
    CycleLog cycles;
    Scan a{.side = Side::a, .units = {}, .cells = {}};
    Scan b{.side = Side::b, .units = {}, .cells = {}};
    Positions b_range;  ///< of every B-cycle and transfer, whichever way it went

    Op op() const { return event.op; }
    const Scan& other(const Scan& scan) const { return scan.side == Side::a ? b : a; }

    /// Fills in the scans from the cycles.
    void read_cycles();

    /// Whether word marks say where its operands end.
    bool works_on_fields() const;
    bool is_move() const { return op() == Op::move || op() == Op::load; }
    bool copies() const;
    bool stores_in(const Scan& scan) const { return scan.side == Side::b && op() != Op::compare; }
    bool has_one_field() const { return a.units == b.units; }

    /// `S X` or `ZA +0,X`.
    bool clears() const;

    /// Whether both word marks were met at once, which shows that the lengths were meant.
    bool lengths_agree() const { return a.ends_at_mark() && b.ends_at_mark() && a.length() == b.length(); }
};

}  // namespace ispra::simulator::checking
