#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

#include "assembler/base/program.hpp"
#include "assembler/base/reporter.hpp"

namespace ispra::assembler {

/// Which statement defines each name. Statements are known by their place in the program.
class SymbolTable {
public:
    /// Reports each label that is defined again; the first definition holds.
    SymbolTable(const Program& program, Reporter& reporter);

    /// Other assemblers for the 1401 read six characters of a name. So where there is no exact match, a name
    /// of six characters and a longer one that starts with them are the same.
    std::optional<std::size_t> find(std::string_view name) const;

    /// Reports an operand whose symbol `find` does not know, with the best advice there is.
    void report_undefined(const Operand& operand, Language language, Reporter& reporter) const;

    /// The 1410's index register whose name the operand has. That serves wherever no label has the name.
    std::optional<int> register_named(const Operand& operand) const;

    /// The 1410's index register that a label is equated to.
    std::optional<int> register_equated(std::string_view label) const;

    /// The last index register among the terms of an operand. Empty if a label there stands for none.
    std::optional<Index> last_index(const Operand& operand, char suffix) const;

private:
    MachineType machine_;
    std::span<const Statement> statements_;
    std::unordered_map<std::string_view, std::size_t> definitions_;
    std::unordered_map<std::string_view, std::optional<std::size_t>> by_six_characters_;  ///< empty if shared
    std::unordered_set<std::string_view> lost_areas_;  ///< what area literals in faulty statements would name
};

}  // namespace ispra::assembler
