#include "assembler/base/vocabulary.hpp"

#include <algorithm>
#include <array>

#include "common/text/spelling.hpp"

namespace ispra::assembler {
namespace {

/// In the order of Directive.
constexpr auto directive_names =
    std::to_array<std::string_view>({"DCW", "DC", "DSA", "DS", "DA", "EQU", "JOB", "CTL", "ORG", "LTORG",
                                     "EX", "XFR", "END", "SFX", "ENT", "LC", "CHAIN", "CALL", "INCLD"});

struct OtherName {
    std::string_view name;
    std::string_view mnemonic;
};

constexpr auto short_forms = std::to_array<OtherName>(
    {{"MLCW", "MLCWA"}, {"MLZ", "MLZS"}, {"MLN", "MLNS"}, {"MRC", "MRCM"}, {"BPC", "BPCB"}});

/// What people who know other machines tend to write.
constexpr auto foreign_names = std::to_array<OtherName>({{"MOV", "MCW"},
                                                         {"MOVE", "MCW"},
                                                         {"ADD", "A"},
                                                         {"SUB", "S"},
                                                         {"MUL", "M"},
                                                         {"DIV", "D"},
                                                         {"CMP", "C"},
                                                         {"JMP", "B"},
                                                         {"BEQ", "BE"},
                                                         {"BNE", "BU"},
                                                         {"HLT", "H"},
                                                         {"HALT", "H"},
                                                         {"READ", "R"},
                                                         {"PRINT", "W"},
                                                         {"WRITE", "W"},
                                                         {"PUNCH", "P"}});

}  // namespace

std::optional<Directive> find_directive(std::string_view name) {
    if (name.size() < 2) return std::nullopt;
    const auto found = std::ranges::find_if(
        directive_names, [&](std::string_view known) { return known[0] == name[0] && known == name; });
    if (found == directive_names.end()) return std::nullopt;
    return static_cast<Directive>(found - directive_names.begin());
}

const Mnemonic* find_instruction(std::string_view name) {
    if (const Mnemonic* mnemonic = find_mnemonic(name)) return mnemonic;
    const auto found = std::ranges::find(short_forms, name, &OtherName::name);
    return found == short_forms.end() ? nullptr : find_mnemonic(found->mnemonic);
}

std::optional<std::string> nearest_operation(std::string_view typed) {
    const auto foreign = std::ranges::find(foreign_names, typed, &OtherName::name);
    if (foreign != foreign_names.end()) return std::string(foreign->mnemonic);
    // Among names this short, the same letters in another order are a better guess than any other near miss.
    NearestWord nearest(typed);
    for (const bool same_letters : {true, false}) {
        const auto offer = [&](std::string_view name) {
            if (std::ranges::is_permutation(name, typed) == same_letters) nearest.offer(name);
        };
        for (const Mnemonic& mnemonic : mnemonics()) offer(mnemonic.name);
        for (const std::string_view name : directive_names) {
            if (name != "LC") offer(name);  // too rare to be a likely guess
        }
    }
    return nearest.word();
}

}  // namespace ispra::assembler
