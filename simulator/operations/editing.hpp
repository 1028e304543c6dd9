#pragma once

// Zero suppression and editing, written for anything that has the processor's cycles. The fast engine runs
// these same scans on bare storage, once it knows that no check can fail.

#include <utility>

#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// The marks that group digits and that start the decimals.
struct Punctuation {
    Character comma = ','_bcd;
    Character point = '.'_bcd;

    explicit Punctuation(Features features) {
        if (features.has(Feature::inverted_edit)) std::swap(comma, point);
    }
};

/// What a decimal point does to zero suppression.
enum class PointRule : std::uint8_t {
    restarts,        ///< as a letter does
    passes,          ///< as a hyphen does
    ends,            ///< as a significant digit does
    protects_zeros,  ///< expanded edit's decimal control: the zeros after it are kept
};

/// What zero suppression makes of each character of a field, from left to right.
class Suppressor {
public:
    /// `fill` replaces what is suppressed.
    Suppressor(Punctuation marks, Character fill, PointRule point)
        : marks_(marks), fill_(fill), point_(point) {}

    Character operator()(Character character) {
        if (character >= '1'_bcd && character <= '9'_bcd) {
            suppressing_ = false;
        } else if (character == '0'_bcd || character == marks_.comma) {
            if (suppressing_ && !past_point_) return fill_;
        } else if (character == blank) {
            return fill_;
        } else if (character == marks_.point && point_ != PointRule::restarts) {
            past_point_ = past_point_ || (suppressing_ && point_ == PointRule::protects_zeros);
            if (point_ == PointRule::ends) suppressing_ = false;
        } else if (character != '-'_bcd) {
            suppressing_ = true;  // any other character starts a new number
        }
        return character;
    }

    /// Whether a point has been kept with nothing but zeros after it.
    bool kept_bare_point() const { return past_point_ && suppressing_; }

private:
    Punctuation marks_;
    Character fill_;
    PointRule point_;
    bool suppressing_ = true;
    bool past_point_ = false;
};

/// Turns round at the high-order position, and scans right to the word mark that was left to end the scan.
/// Returns the number of positions.
template <typename Cpu>
int suppression_scan(Cpu& cpu, Suppressor& suppress) {
    cpu.readdress();
    for (int length = 1;; ++length) {
        const Cell b = cpu.reverse_cycle();
        cpu.store(Cell(suppress(b.character())));
        if (b.word_mark()) return length;
    }
}

/// The units position loses its sign, and holds a word mark until the reverse scan comes back to it.
template <typename Cpu>
void suppress_zeros(Cpu& cpu, Features features) {
    Cell a = cpu.a_cycle();
    cpu.b_cycle();
    cpu.store(Cell(with_zone(a.character(), Zone::none), true));
    while (!a.word_mark()) {
        a = cpu.a_cycle();
        cpu.b_cycle();
        cpu.store(Cell(a.character()));
    }
    const PointRule point = features.has(Feature::expanded_edit) ? PointRule::ends : PointRule::restarts;
    Suppressor suppress(Punctuation(features), blank, point);
    suppression_scan(cpu, suppress);
}

/// MOVE CHARACTERS AND EDIT: the A field is the data, and the B field the control word.
template <typename Cpu>
class Editor {
public:
    Editor(Cpu& cpu, Features features)
        : cpu_(cpu), marks_(features), expanded_(features.has(Feature::expanded_edit)) {}

    void edit() {
        forward_scan();
        if (!zero_code_seen_) return;
        Suppressor suppress(marks_, fill(), expanded_ ? PointRule::protects_zeros : PointRule::passes);
        const int length = suppression_scan(cpu_, suppress);
        if (suppress.kept_bare_point()) {
            blank_the_decimals(length);
        } else if (protection_ == '$'_bcd) {
            float_the_dollar(length);
        }
    }

private:
    Character fill() const { return protection_ == '*'_bcd ? protection_ : blank; }

    void forward_scan() {
        a_ = cpu_.a_cycle();
        minus_ = is_minus(a_.character());
        a_ = a_.with(with_zone(a_.character(), Zone::none));
        for (;;) {
            const Cell b = cpu_.b_cycle();
            const bool marks_zero_code = b.character() == '0'_bcd && !std::exchange(zero_code_seen_, true);
            const bool takes_data = wants_data(b.character());
            cpu_.store(Cell(takes_data ? a_.character() : constant(b.character()), marks_zero_code));
            if (b.word_mark()) return;
            if (takes_data) next_data();
        }
    }

    /// In the body, the first `*` or `$` takes a digit as a blank does, and asks for its kind of protection.
    bool wants_data(Character control) {
        if (data_ended_) return false;
        if (control == blank || control == '0'_bcd) return true;
        if (control != '*'_bcd && control != '$'_bcd) return false;
        if (!expanded_ || !in_body_ || protection_ != blank) return false;
        protection_ = control;
        return true;
    }

    /// The body of the control word runs from the first digit placed to the last.
    void next_data() {
        data_ended_ = a_.word_mark();
        in_body_ = !data_ended_;
        if (in_body_) a_ = cpu_.a_cycle();
    }

    /// What becomes of a control character that takes no digit.
    Character constant(Character control) const {
        if (control == '&'_bcd || control == '0'_bcd) return blank;
        if (in_body_) return control;
        const bool is_sign = control == 'C'_bcd || control == 'R'_bcd || control == '-'_bcd;
        return control == marks_.comma || (is_sign && !minus_) ? blank : control;
    }

    // Expanded edit may scan a third time, leftwards again over the `length` positions just rescanned.
    // The B address is left at the position where the scan ends.

    void blank_the_decimals(int length) {
        cpu_.readdress();
        for (Character b = blank; length-- > 0 && b != marks_.point;) {
            b = cpu_.b_cycle().character();
            if (b == '0'_bcd || b == marks_.point) cpu_.store(Cell(fill()));
        }
        cpu_.readdress();
    }

    void float_the_dollar(int length) {
        cpu_.readdress();
        while (length-- > 0) {
            if (cpu_.b_cycle().character() != blank) continue;
            cpu_.store(Cell('$'_bcd));
            return cpu_.readdress();
        }
    }

    Cpu& cpu_;
    Punctuation marks_;
    bool expanded_;
    Cell a_;
    bool minus_ = false;
    bool in_body_ = false;
    bool data_ended_ = false;
    bool zero_code_seen_ = false;
    Character protection_ = blank;
};

}  // namespace ispra::simulator
