#include "assembler/base/vocabulary.hpp"

#include <algorithm>
#include <array>

#include "common/characters/charset.hpp"
#include "common/ibm1410/mnemonics.hpp"
#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// In the order of Directive.
constexpr auto directive_names = std::to_array<std::string_view>(
    {"DCW", "DC",  "DSA",  "DS",    "DA",    "EQU", "JOB",   "CTL", "ORG", "LTORG", "EX",   "XFR",  "END",
     "SFX", "RUN", "LOAD", "EJECT", "RESEQ", "PST", "NOPWM", "ENT", "LC",  "CHAIN", "CALL", "INCLD"});

struct OtherName {
    std::string_view name;
    std::string_view mnemonic;
};

constexpr auto short_forms = std::to_array<OtherName>(
    {{"MLCW", "MLCWA"}, {"MLZ", "MLZS"}, {"MLN", "MLNS"}, {"MRC", "MRCM"}, {"BPC", "BPCB"}});

constexpr auto short_forms_1410 = std::to_array<OtherName>(
    {{"CC", "CC1"}, {"SSF", "SSF1"}, {"BC91", "BC9"}, {"BCV1", "BCV"}, {"BPCB1", "BPCB"}, {"BNQ1", "BNQ"}});

/// The 1401's mnemonics, with those that do the same on a 1410.
constexpr auto counterparts = std::to_array<OtherName>({{"MCW", "MLC"},
                                                        {"LCA", "MLCWA"},
                                                        {"MN", "MLNS"},
                                                        {"MZ", "MLZS"},
                                                        {"MCM", "MRCM"},
                                                        {"MA", "A"},
                                                        {"SS", "SSF1"},
                                                        {"BLC", "BEF1"},
                                                        {"BEF", "BEF1"},
                                                        {"BER", "BER1"},
                                                        {"BPB", "BCB1"}});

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

std::optional<std::string_view> meant_by(std::span<const OtherName> names, std::string_view name) {
    const auto found = std::ranges::find(names, name, &OtherName::name);
    return found == names.end() ? std::nullopt : std::optional(found->mnemonic);
}

bool has_directive(MachineType machine, Directive directive) {
    return machine == MachineType::ibm1410 ? directive != Directive::ent
                                           : directive < Directive::run || directive > Directive::nopwm;
}

}  // namespace

std::optional<Directive> find_directive(std::string_view name, MachineType machine) {
    // Nearly every statement asks, and most are told by their first two letters.
    constexpr auto place_of = [](std::string_view word) { return (word[0] & 31) * 32 + (word[1] & 31); };
    static constexpr auto starts = [place_of] {
        std::array<bool, 32 * 32> table{};
        for (const std::string_view known : directive_names) table.at(place_of(known)) = true;
        return table;
    }();
    if (name.size() < 2 || !starts[place_of(name)]) return std::nullopt;
    const auto found = std::ranges::find_if(
        directive_names, [&](std::string_view known) { return known[0] == name[0] && known == name; });
    if (found == directive_names.end()) return std::nullopt;
    const auto directive = static_cast<Directive>(found - directive_names.begin());
    return has_directive(machine, directive) ? std::optional(directive) : std::nullopt;
}

const Mnemonic* find_instruction(std::string_view name) {
    if (const Mnemonic* mnemonic = find_mnemonic(name)) return mnemonic;
    const auto found = std::ranges::find(short_forms, name, &OtherName::name);
    return found == short_forms.end() ? nullptr : find_mnemonic(found->mnemonic);
}

const ibm1410::Mnemonic* find_instruction_1410(std::string_view name) {
    return ibm1410::find_mnemonic(meant_by(short_forms_1410, name).value_or(name));
}

std::optional<int> d_place(std::string_view name, MachineType machine) {
    if (machine == MachineType::ibm1401) {
        const Mnemonic* mnemonic = find_instruction(name);
        if (mnemonic == nullptr) return std::nullopt;
        return mnemonic->form == OperandForm::d_only          ? 0
               : mnemonic->form == OperandForm::address_and_d ? 1
                                                              : 2;
    }
    const ibm1410::Mnemonic* mnemonic = find_instruction_1410(name);
    if (mnemonic == nullptr) return std::nullopt;
    return d_place_of_code(glyph(op_character(mnemonic->op)), machine);
}

int d_place_of_code(char op_glyph, MachineType machine) {
    namespace length = ibm1410::length;
    const auto character = machine == MachineType::ibm1410 ? read_glyph(op_glyph) : std::nullopt;
    const ibm1410::Operation* operation = character ? ibm1410::find_operation(*character) : nullptr;
    if (operation == nullptr || operation->op == ibm1410::Op::no_operation) return 2;
    if (operation->suits_length(length::d)) return 0;
    return operation->suits_length(length::a_d) || operation->suits_length(length::x_d) ? 1 : 2;
}

bool takes_x_control(std::string_view name) {
    const ibm1410::Mnemonic* mnemonic = find_instruction_1410(name);
    return mnemonic != nullptr && (mnemonic->form == ibm1410::OperandForm::x_area_and_d ||
                                   mnemonic->form == ibm1410::OperandForm::x_and_d);
}

std::optional<int> index_register_named(std::string_view name) {
    const auto number =
        name.starts_with('X') && name.size() <= 3 ? parse_number(name.substr(1)) : std::nullopt;
    if (!number || *number < 1 || *number > ibm1410::index_register_count) return std::nullopt;
    return static_cast<int>(*number);
}

std::optional<std::string> nearest_operation(std::string_view typed, MachineType machine) {
    const bool is_1410 = machine == MachineType::ibm1410;
    if (const auto meant = meant_by(foreign_names, typed))
        return std::string(is_1410 ? meant_by(counterparts, *meant).value_or(*meant) : *meant);
    if (is_1410 && is_operation(typed, MachineType::ibm1401))
        return std::optional<std::string>(meant_by(counterparts, typed));
    if (const std::string on_channel_1 = std::string(typed) + '1';
        is_1410 && is_instruction(on_channel_1, machine))
        return on_channel_1;
    // Among names this short, the same letters in another order are a better guess than any other near miss.
    NearestWord nearest(typed);
    for (const bool same_letters : {true, false}) {
        const auto offer = [&](std::string_view name) {
            if (std::ranges::is_permutation(name, typed) == same_letters) nearest.offer(name);
        };
        if (is_1410) {
            for (const ibm1410::Mnemonic& mnemonic : ibm1410::mnemonics()) offer(mnemonic.name);
        } else {
            for (const Mnemonic& mnemonic : mnemonics()) offer(mnemonic.name);
        }
        for (const std::string_view name : directive_names) {
            // LC is too rare to be a likely guess.
            if (name != "LC" && find_directive(name, machine)) offer(name);
        }
    }
    return nearest.word();
}

}  // namespace ispra::assembler
