#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "assembler/base/card_fields.hpp"
#include "assembler/base/options.hpp"
#include "common/machine/operations.hpp"

namespace ispra::ibm1410 {
struct Mnemonic;
}

// What both source languages are parsed into. Characters stay as the glyphs that were typed until the whole
// program has shown which encoding it is in.
namespace ispra::assembler {

struct Literal;

/// Something that comes to an address.
struct Operand {
    enum class Base : std::uint8_t { actual, symbol, here, device, literal };

    Span span;
    Base base = Base::actual;
    std::string name;                  ///< of the symbol, with its suffix, or of the device
    int offset = 0;                    ///< the adjustments, and for an actual address the address too
    std::optional<Index> index;        ///< if written, it replaces the symbol's own
    bool round_up = false;             ///< to a multiple of 100
    bool indexed_by_label = false;     ///< a label among its terms stands for an index register
    std::shared_ptr<Literal> literal;  ///< until it joins a pool, and the operand becomes a symbol
};

struct Text {
    std::string_view glyphs;
    std::optional<Zone> sign;  ///< for the last character
};

struct Blanks {
    int count;
};

struct AddressConstant {
    Operand address;
    bool complement = false;  ///< the address space less the address
    int length = target_1401.address_length;
    std::optional<Zone> sign;  ///< for the last digit, which is how the 1410 takes a sign
};

using Constant = std::variant<Text, Blanks, AddressConstant>;

struct Literal {
    Constant constant;
    bool shared = false;  ///< with others of the same spelling in one pool
};

struct Instruction {
    Op op;
    const Mnemonic* mnemonic = nullptr;  ///< null for machine code
    std::optional<Operand> a;
    std::optional<Operand> b;
    std::string_view written_d;  ///< one glyph, or none

    bool has_d() const { return !written_d.empty() || (mnemonic != nullptr && mnemonic->d); }
    int length() const { return 1 + (a ? 3 : 0) + (b ? 3 : 0) + (has_d() ? 1 : 0); }
};

struct Instruction1410 {
    Character op;
    bool has_x = false;  ///< an x-control field stands in place of the A address
    std::optional<Character> implied_d;
    const ibm1410::Mnemonic* mnemonic = nullptr;  ///< null for machine code
    std::optional<Operand> a;  ///< or what is written of the x-control field: all, a pocket, or a tape unit
    std::optional<Operand> b;
    std::string_view written_d;    ///< one glyph, or none
    std::optional<Address> first;  ///< if it stands apart from the location counter
    bool hides_next = false;       ///< it is NOPWM, and so the next instruction gets no word mark

    bool has_d() const { return implied_d || !written_d.empty(); }
    int length() const {
        const int addresses = (a && !has_x ? 1 : 0) + (b ? 1 : 0);
        return 1 + (has_x ? 3 : 0) + addresses * ibm1410::address_length + (has_d() ? 1 : 0);
    }
};

struct Chain {
    Op op;
    int count;
};

/// DCW, DC, DSA, or a literal in its pool.
struct Definition {
    Constant constant;
    bool word_mark = true;
    std::optional<Address> last;  ///< if it stands apart from the location counter
    bool is_literal = false;
    bool group_mark = false;  ///< one with a word mark follows the constant

    int constant_length() const;
    int length() const { return constant_length() + (group_mark ? 1 : 0); }
};

/// DS.
struct Reservation {
    int length;
};

/// DA.
struct Area {
    int records = 1;
    int record_length = 1;
    Index index = Index::none;
    bool record_marks = false;
    bool group_mark = false;
    bool cleared = false;
    bool from_zero = false;        ///< the labels of its fields count from 0, for an index register to add to
    std::optional<Address> first;  ///< if it stands apart from the location counter

    int stride() const { return record_length + (record_marks ? 1 : 0); }
    int length() const { return records * stride() + (group_mark ? 1 : 0); }
};

/// A line under DA. Positions count from 1 in the record; a subfield has no `from`, and no word mark.
struct AreaField {
    std::optional<int> from;
    int to;
};

struct Equate {
    Operand value;
};

/// ORG or LTORG. Without an address it goes to the highest point that the counter has reached.
struct Origin {
    std::optional<Operand> address;
    bool places_pool = false;
};

/// EX, XFR or END.
struct Transfer {
    Operand entry;
    bool places_pool = true;
    bool ends_program = false;
};

struct Job {
    std::string_view title;
    std::string_view identification;
};

/// CTL.
struct Control {
    std::optional<int> storage_size;
    bool modify_address = true;
};

/// ENT.
struct LanguageChange {
    Language language;
};

inline constexpr int location_counters = 10;

/// LC.
struct CounterChange {
    int counter;
};

struct Comment {};

/// A macro call, whose statements follow it.
struct MacroCall {};

/// SFX, which does all its work in being parsed.
struct SuffixChange {};

/// The 1410's RUN, LOAD and PST, which ask for what is done anyway.
struct Formality {};

/// EJECT.
struct PageBreak {};

/// RESEQ.
struct Renumbering {
    std::string_view identification;
};

/// A statement with an error. Its label exists but has no value, so that nothing more is said of it.
struct Faulty {};

struct Statement {
    using Body =
        std::variant<Comment, MacroCall, SuffixChange, Faulty, Instruction, Chain, Definition, Reservation,
                     Area, AreaField, Equate, Origin, Transfer, Job, Control, LanguageChange, CounterChange,
                     Instruction1410, Formality, PageBreak, Renumbering>;

    Body body;
    const SourceLine* line = nullptr;
    std::string label;  ///< with its suffix; empty if it defines no symbol

    // Views of the card, for messages and the listing.
    std::string_view label_text;
    std::string_view operation_text;
    std::string_view operand_text;

    char suffix = ' ';
    Language language = Language::autocoder;
    bool names_left_end = false;  ///< its label is indented

    /// A statement that shows the card's fields, and so far defines nothing.
    static Statement of(const Fields& fields, Body body) {
        return {std::move(body), fields.line, {}, fields.label, fields.operation, fields.operands};
    }

    template <typename Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&body);
    }

    template <typename Kind>
    bool is() const {
        return std::holds_alternative<Kind>(body);
    }

    bool is_instruction() const { return is<Instruction>() || is<Instruction1410>(); }
    bool is_literal() const { return is<Definition>() && as<Definition>()->is_literal; }

    /// The operation and its operands, to point a message at.
    Span span() const;
};

/// How many positions a statement takes.
int length_of(const Statement& statement);

/// How many of them its label names.
int named_length(const Statement& statement);

/// Whether this label was made for a literal. No source can spell one.
inline bool is_literal_label(std::string_view name) { return name.starts_with('#'); }

/// The `A$` or `$` with which a name on the 1410 chooses suffix A or none, whatever SFX says. Empty if it has
/// neither.
std::string_view suffix_choice(std::string_view name, MachineType machine);

/// A name as SFX makes it. A blank suffix leaves it as it is.
std::string suffixed(std::string_view name, char suffix, MachineType machine);

/// For std::visit.
template <typename... Cases>
struct Match : Cases... {
    using Cases::operator()...;
};
template <typename... Cases>
Match(Cases...) -> Match<Cases...>;

}  // namespace ispra::assembler
