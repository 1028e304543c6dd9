#pragma once

#include "simulator/debugger/control/arguments.hpp"
#include "simulator/debugger/history/architecture.hpp"

namespace ispra::simulator::debugger {

/// Consecutive positions of storage.
struct Extent {
    Address first;
    Address last;

    int length() const { return last - first + 1; }
    bool holds(Address address) const { return address >= first && address <= last; }
    std::span<const Cell> in(StorageView storage) const { return storage.from(first).first(length()); }

    /// "TOTAL (440-444)"; with no name, "440-444".
    std::string title(std::string_view name) const;
    std::string title(std::string_view name, const Architecture& architecture) const;
};

/// What the user named. Where it ends may depend on the word marks of the moment.
struct Field {
    enum class Shape : std::uint8_t {
        data,            ///< from `address` leftwards to a word mark
        instruction,     ///< from `address` rightwards, up to a word mark
        area,            ///< `length` positions from `address` rightwards
        index_register,  ///< as many positions as an address takes
    };

    std::string name;  ///< empty if it was named by its address
    Address address;
    Shape shape = Shape::data;
    int length = 0;  ///< as the source declares it; 0 if it does not
    Index index = Index::none;

    /// As the machine would find it now.
    Extent found_in(StorageView storage) const;

    /// As the source declares it, or failing that as the machine would find it.
    Extent declared_in(StorageView storage) const;
};

/// The index register with that number, under the name `X1` and so on.
Field index_field(const Architecture& architecture, int number);

/// Finds what locations mean in one program. Each reader throws CommandError if there is no such place.
class Names {
public:
    Names(const SourceMap& source, StorageView storage) : source_(source), storage_(storage) {}

    const Architecture& architecture() const { return storage_.architecture(); }

    /// One location, or a range: `500-504`, `FIRST,LAST`, or `FIRST,LENGTH`.
    Field read_field(Arguments& arguments) const;

    /// The same where nothing else may follow, so that a blank will do for the comma.
    Field read_last_field(Arguments& arguments) const;

    Field field_at(const Location& location) const;
    Field field_of(const SymbolMap::Symbol& symbol) const;

    /// The place of the source's first statement on or after that line.
    std::size_t statement_at(const Location& line) const;

    /// Whether it is a bare number that fits a line of the source, and the address of no statement.
    bool can_only_be_line(const Location& location) const;

    /// Takes the word if it comes next, unless the program has a label of that name.
    bool read_keyword(Arguments& arguments, std::string_view word) const;

private:
    const SymbolMap::Symbol* find(std::string_view label) const;
    Field labelled(const Location& label) const;
    Field on_line(const Location& line) const;
    bool starts_area(const SymbolMap::Symbol& symbol) const;
    Field read_range_end(const Field& from, Arguments& arguments) const;
    Field range(const Field& from, Address last, int column) const;
    void check(Address address, int column) const;

    const SourceMap& source_;
    StorageView storage_;
};

/// It is to be applied to AllRegisters, since it may be one of the two that Registers lack.
using AddressRegister = Address Registers::*;

/// The address register that is called so, in capitals: `$I`, `$A` and so on.
std::optional<AddressRegister> register_called(std::string_view name, const Architecture& architecture);

/// A label as it is typed: in capitals, and without the blanks that stand before a suffix.
std::string typed_form(std::string_view label);

}  // namespace ispra::simulator::debugger
