#pragma once

#include <string_view>
#include <vector>

#include "common/machine/machine_type.hpp"

namespace ispra::assembler {

/// An operand cut into views of its parts. What they mean depends on the statement that it is in.
struct OperandSyntax {
    enum class Kind : std::uint8_t { empty, number, name, asterisk, device, text, unclosed_text };

    /// `&12`, `-3` or `&X1`; or on the 1410 `&NAME`, an index register by a label, which has no digits.
    struct Term {
        std::string_view text;
        bool is_index = false;
        std::string_view digits;

        bool is_label() const { return digits.empty(); }
    };

    std::string_view text;   ///< all of it
    std::string_view signs;  ///< at most two, as in `&-12`
    Kind kind = Kind::empty;
    std::string_view word;   ///< for text, what is between the at signs
    std::string_view count;  ///< the digits after `#`
    std::vector<Term> terms;
    int adjustment = 0;  ///< what SPS adds in columns of its own

    /// The operand as far as its first term.
    OperandSyntax without_terms() const {
        return {terms.empty() ? text : text.substr(0, terms[0].text.data() - text.data()), signs, kind, word,
                count};
    }
};

/// Takes as much of `field` as makes one operand, which may be nothing. The Fortran glyphs `+ ' = (` serve
/// for `& @ # %`.
OperandSyntax parse_operand(std::string_view field, MachineType machine = MachineType::ibm1401);

/// The 1410's x-control field, such as %F1 or *U2, if one starts `field`.
std::string_view x_control_at(std::string_view field);

}  // namespace ispra::assembler
