#pragma once

#include <string_view>
#include <vector>

namespace ispra::assembler {

/// An operand cut into views of its parts. What they mean depends on the statement that it is in.
struct OperandSyntax {
    enum class Kind : std::uint8_t { empty, number, name, asterisk, device, text, unclosed_text };

    /// `&12`, `-3` or `&X1`.
    struct Term {
        std::string_view text;
        bool is_index = false;
        std::string_view digits;
    };

    std::string_view text;   ///< all of it
    std::string_view signs;  ///< at most two, as in `&-12`
    Kind kind = Kind::empty;
    std::string_view word;   ///< for text, what is between the at signs
    std::string_view count;  ///< the digits after `#`
    std::vector<Term> terms;
    int adjustment = 0;  ///< what SPS adds in columns of its own
};

/// Takes as much of `field` as makes one operand, which may be nothing. The Fortran glyphs `+ ' = (` serve
/// for
/// `& @ # %`.
OperandSyntax parse_operand(std::string_view field);

}  // namespace ispra::assembler
