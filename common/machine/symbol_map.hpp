#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "common/machine/address.hpp"
#include "common/machine/machine_type.hpp"

namespace ispra {

/// What the assembler tells the simulator about a program: its labels, and the line behind each position.
struct SymbolMap {
    enum class Kind : std::uint8_t { instruction, constant, area, equate, remark };

    /// Where Autocoder has the operation.
    static constexpr int usual_column = 16;

    struct Symbol {
        std::string name;
        Address address;
        Index index = Index::none;  ///< the register's number, which on a 1410 goes up to 15
        Kind kind = Kind::equate;
        int length = 0;  ///< of what it names: rightwards from an instruction or a DA, otherwise leftwards
        bool leftmost = false;  ///< it names the left end of a field, as a 1410 label in column 7 does
    };

    /// One statement. A generated one carries the file and number of the line that called the macro.
    struct Line {
        std::string file;
        int number = 0;
        std::string text;
        Kind kind = Kind::remark;  ///< `remark` for anything that takes no storage
        Address first;             ///< leftmost position
        int length = 0;
        int overlay = 0;  ///< how many EX and XFR statements came before it
        bool generated = false;
        int column = usual_column;   ///< of the operation, as it was typed
        bool holds_address = false;  ///< an address constant
    };

    /// A field that takes no storage of its own: a line under DA, or an EQU that says where a field ends.
    struct Field {
        std::string name;
        int line = 0;  ///< its place in `lines`
        Address last;
        int length = 0;  ///< 0 for an EQU, which does not say where the field starts
        int records = 1;
        int stride = 0;  ///< from one record to the next
    };

    std::vector<Symbol> symbols;
    std::vector<Line> lines;  ///< in source order
    Address entry;
    std::vector<Field> fields = {};
    MachineType machine = MachineType::ibm1401;
};

/// Writes the JSON form that manual/file-formats.md describes.
void write_symbol_map(std::ostream& out, const SymbolMap& map);

/// Throws InputError, naming `file`, if the text is not a symbol map.
SymbolMap read_symbol_map(std::istream& in, const std::string& file);

}  // namespace ispra
