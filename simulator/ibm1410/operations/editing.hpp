#pragma once

// These scans are not the 1401's: a comma before the body stays, a blank is filled only while zeros are being
// suppressed, and the third scan serves the dollar and the decimals at once.

#include <cstdint>
#include <utility>

#include "simulator/ibm1410/operations/timing.hpp"
#include "simulator/ibm1410/processor/error_stops.hpp"
#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410::operations {

/// What zero suppression makes of each character of a field, from left to right.
struct Suppression {
    Character fill = blank;
    bool heeds_point = false;  ///< a point that is met while it is on starts decimal control
    bool is_on = true;
    bool decimal_control = false;  ///< the zeros after the point are kept

    Character operator()(Character character) {
        if (character >= '1'_bcd && character <= '9'_bcd) {
            is_on = false;
        } else if (character == '0'_bcd || character == ','_bcd || character == blank) {
            if (is_on && !decimal_control) return fill;
        } else if (character == '.'_bcd) {
            decimal_control = decimal_control || (is_on && heeds_point);
        } else if (character != '-'_bcd && !decimal_control) {
            is_on = true;
        }
        return character;
    }
};

/// Turns round, and goes right through the word mark that the first scan left to end this one. Returns the
/// number of positions.
template <typename Scan>
int suppression_scan(Scan& b, Suppression& suppress) {
    b.step(Heading::right);
    for (int count = 1;; ++count) {
        const Cell cell = b.read();
        b.put(Cell(suppress(cell.character())), Heading::right);
        if (cell.word_mark()) return count;
    }
}

/// MOVE CHARACTERS AND SUPPRESS ZEROS.
template <typename Scan>
void suppress_zeros(Processor& cpu) {
    auto a = Scan::a_field(cpu);
    auto b = Scan::b_field(cpu);
    Cell cell = a.take();
    b.put(Cell(with_zone(cell.character(), Zone::none), true));
    while (!cell.word_mark()) {
        cell = a.take();
        b.put(Cell(cell.character()));
    }
    Suppression suppress;
    suppression_scan(b, suppress);
    cpu.registers.a = a.address();
    cpu.registers.b = b.address();
    cpu.counts.time += timing::suppress_zeros(a.passed());
}

/// MOVE CHARACTERS AND EDIT: the A field is the data, and the B field the control word.
template <typename Scan>
class Editor {
public:
    explicit Editor(Processor& cpu) : cpu_(cpu), a_(Scan::a_field(cpu)), b_(Scan::b_field(cpu)) {}

    void edit() {
        place_data();
        int positions = b_.passed();
        if (has_limit_) {
            Suppression suppress{.fill = protection_ == '*'_bcd ? protection_ : blank, .heeds_point = true};
            positions += suppression_scan(b_, suppress);
            if (protection_ == '$'_bcd || (suppress.decimal_control && suppress.is_on))
                positions += last_scan(suppress);
        }
        cpu_.registers.a = a_.address();
        cpu_.registers.b = b_.address();
        cpu_.counts.time += timing::edit(a_.passed(), positions);
    }

private:
    /// The body runs from the first character of data that is placed to the last.
    enum class Part : std::uint8_t { before, body, after };

    /// The rightmost 0 is the limit of suppression, and gets a word mark for the second scan to find.
    void place_data() {
        Cell data = a_.take();
        is_minus_ = is_minus(data.character());
        data = data.with(with_zone(data.character(), Zone::none));
        for (;;) {
            const Cell control = b_.read();
            const bool is_limit = control.character() == '0'_bcd && !std::exchange(has_limit_, true);
            const bool takes_data = wants_data(control.character());
            b_.put(Cell(takes_data ? data.character() : constant(control.character()), is_limit));
            if (control.word_mark()) return;
            if (!takes_data) continue;
            part_ = data.word_mark() ? Part::after : Part::body;
            if (part_ == Part::body) data = a_.take();
        }
    }

    /// In the body, the first `*` or `$` to the left of the limit also asks for its kind of protection.
    bool wants_data(Character control) {
        if (control == blank || control == '0'_bcd) return part_ != Part::after;
        if (part_ != Part::body || (control != '*'_bcd && control != '$'_bcd)) return false;
        if (has_limit_ && protection_ == blank) protection_ = control;
        return true;
    }

    /// What becomes of a control character that takes no data.
    Character constant(Character control) const {
        switch (control) {
        case '&'_bcd: return blank;
        case 'C'_bcd:
        case 'R'_bcd:
        case '-'_bcd: return is_minus_ || part_ == Part::body ? control : blank;
        case ','_bcd: return part_ == Part::after ? blank : control;
        default: return control;
        }
    }

    /// Leftwards from the limit, to float the dollar or to wipe out decimals that are all zeros. Returns the
    /// number of positions.
    int last_scan(const Suppression& suppress) {
        b_.step();
        for (int count = 1;; ++count) {
            const Cell cell = b_.read();
            const Character old = cell.character();
            const bool is_point = old == '.'_bcd && suppress.decimal_control;
            const bool is_wiped = suppress.is_on && (old == '0'_bcd || is_point);
            b_.put(cell.with(old == blank ? protection_ : is_wiped ? suppress.fill : old));
            if (is_point || (old == blank && protection_ == '$'_bcd)) return count;
        }
    }

    Processor& cpu_;
    Scan a_;
    Scan b_;
    Part part_ = Part::before;
    bool is_minus_ = false;
    bool has_limit_ = false;
    Character protection_ = blank;
};

}  // namespace ispra::ibm1410::operations
