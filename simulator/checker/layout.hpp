#pragma once

#include <bitset>
#include <map>

#include "common/machine/operations.hpp"
#include "common/machine/symbol_map.hpp"
#include "simulator/checker/finding.hpp"
#include "simulator/processor/storage.hpp"

namespace ispra::simulator::checking {

inline constexpr int no_line = -1;

/// What one statement says that some positions are for.
struct Declaration {
    enum class Kind : std::uint8_t {
        code,
        constant,
        literal,
        reserved,      ///< DS
        records,       ///< DA, where none of its fields lies
        record_field,  ///< a line under DA
        equate,        ///< only the last position is known
    };

    Kind kind;
    std::string name;
    Address first;
    Address last;
    int line = no_line;
    int whole = no_line;  ///< the line that takes the storage: for a field of a record, its DA

    int length() const { return last - first + 1; }
    bool is_code() const { return kind == Kind::code; }
    bool is_area() const { return kind == Kind::reserved || kind == Kind::records; }

    /// Data with no name of its own, which may well be a piece of its neighbour.
    bool is_filler() const { return name.empty() && (kind == Kind::constant || kind == Kind::reserved); }
};

/// The program as it was written: what each position is for, and what to call it.
class Layout {
public:
    /// With an empty map, nothing is declared, and all is placed in `deck_name`.
    Layout(SymbolMap map, std::string deck_name);

    /// Lays out what is in storage when `overlay` has been loaded.
    void arrange(int overlay, const Storage& storage);

    bool is_known() const { return !declarations_.empty(); }

    /// Null if nothing is declared there.
    const Declaration* at(Address position) const;
    const Declaration* equate_at(Address position) const;

    bool is_code(Address position) const;
    bool holds_address(const Declaration& declaration) const;
    int line_at(Address position) const;

    /// Whether an instruction takes the field that ends here as data.
    bool is_operand(Address position) const { return operands_[position.value()]; }
    void add_operand(Address position) { operands_.set(position.value()); }

    /// Whether a DIVIDE has its B address among these positions.
    bool has_dividend(Address first, Address last) const;

    /// Whether the statement has the label in it.
    bool mentions(int line, const Declaration* declaration) const;

    /// The label of the field that ends at or holds this position, or else the address.
    std::string label(Address position) const;

    /// The same, as words for a sentence.
    std::string words(Address position) const;

    Finding::Comment comment(int line, Address address, std::string message) const;

private:
    std::string label_on(const SymbolMap::Line& line, Address address) const;
    Declaration declaration_of(int line) const;
    void add(Declaration declaration);
    void add_field(const SymbolMap::Field& field);
    void add_card_labels();
    void note_operands(const Declaration& code, const Storage& storage);
    const Declaration* named(Address position) const;

    SymbolMap map_;
    std::string deck_name_;
    std::multimap<Address, std::size_t> symbols_;
    std::vector<Declaration> declarations_;
    std::vector<int> declared_at_;  ///< by position: its place in `declarations_`, or -1
    std::map<Address, Declaration> equates_;
    std::bitset<address_space> operands_;
    std::set<Address> dividends_;
};

bool is_arithmetic(Op op);

/// Whether the position belongs to one of the three index registers.
bool is_index_register(Address position);

bool in_read_area(Address position);

}  // namespace ispra::simulator::checking
