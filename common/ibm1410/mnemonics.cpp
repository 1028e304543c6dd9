#include "common/ibm1410/mnemonics.hpp"

#include <algorithm>
#include <vector>

namespace ispra::ibm1410 {
namespace {

using MnemonicList = std::vector<Mnemonic>;

/// A name, or a part of one, and the character that it stands for.
struct Spelling {
    const char* name;
    Character character;
};

void add_names(MnemonicList& all, Op op, OperandForm form, std::initializer_list<Spelling> names,
               const char* suffix = "", XControl x = {}) {
    for (const Spelling& each : names)
        all.push_back({std::string(each.name) + suffix, op, form, each.character, x});
}

/// M, the direction, what is copied and what ends it; or SCN, the direction and what ends it.
void add_moves(MnemonicList& all) {
    constexpr std::array copied = {"", "N", "Z", "C", "W", "NW", "ZW", "CW"};
    constexpr std::array ends = {"S", "", "A", "R", "B", "G", "", "M"};  // by the B, A and 8 bits
    for (unsigned bits = 0; bits < character_count; ++bits) {
        const Character d = character_of(bits);
        const char direction = MoveControl{d}.goes_right() ? 'R' : 'L';
        all.push_back({fmt::format("{}{}{}{}", bits % 8 == 0 ? "SCN" : "M", direction, copied.at(bits % 8),
                                   ends.at(bits / 8)),
                       Op::move, OperandForm::addresses, d});
    }
}

void add_branches(MnemonicList& all) {
    // clang-format off
    add_names(all, Op::branch, OperandForm::address,
              {{"B", blank},      {"BE", 'S'_bcd},    {"BU", '/'_bcd},   {"BL", 'T'_bcd},   {"BH", 'U'_bcd},
               {"BZ", 'V'_bcd},   {"BAV", 'Z'_bcd},   {"BDV", 'W'_bcd},  {"BOL1", '1'_bcd}, {"BOL2", '2'_bcd},
               {"BC9", '9'_bcd},  {"BC92", '!'_bcd},  {"BCV", '@'_bcd},  {"BCV2", lozenge},
               {"BPCB", 'R'_bcd}, {"BPCB2", 'L'_bcd}, {"BNQ", 'Q'_bcd},  {"BNQ2", '*'_bcd}});
    add_names(all, Op::branch_priority, OperandForm::address,
              {{"BEPA", 'E'_bcd},  {"BXPA", 'X'_bcd},  {"BOPR1", '1'_bcd}, {"BOPR2", '2'_bcd},
               {"BUPR1", 'U'_bcd}, {"BUPR2", 'F'_bcd}, {"BIPR1", 'Q'_bcd}, {"BIPR2", '*'_bcd},
               {"BSPR1", 'S'_bcd}, {"BSPR2", 'T'_bcd}, {"BQPR1", 'N'_bcd}, {"BQPR2", record_mark},
               {"BXPR1", 'A'_bcd}, {"BXPR2", 'B'_bcd}});
    for (const auto& [op, channel] : {std::pair{Op::branch_status_1, "1"}, {Op::branch_status_2, "2"}}) {
        add_names(all, op, OperandForm::address,
                  {{"BNR", '1'_bcd}, {"BCB", '2'_bcd}, {"BER", '4'_bcd}, {"BEF", '8'_bcd},
                   {"BNT", '^'_bcd}, {"BWL", '-'_bcd}, {"BA", group_mark}}, channel);
        all.push_back({std::string("BEX") + channel, op, OperandForm::address_and_d});
    }
    // clang-format on
    all.push_back({"BIN", Op::branch, OperandForm::address_and_d});
    all.push_back({"BCE", Op::branch_character_equal, OperandForm::addresses_and_d});
    all.push_back({"BBE", Op::branch_bit_equal, OperandForm::addresses_and_d});
    add_names(all, Op::branch_word_mark_zone, OperandForm::addresses, {{"BW", '1'_bcd}});
    add_names(all, Op::branch_word_mark_zone, OperandForm::addresses_and_zone,
              {{"BZN", '2'_bcd}, {"BWZ", '3'_bcd}});
}

/// A transfer, with W after its name for load mode, and then O for overlap.
void add_transfer(MnemonicList& all, const std::string& stem, OperandForm form, int channel, Character device,
                  Character x3, Character d) {
    for (const bool overlapped : {false, true}) {
        const XControl x{route_character({channel, overlapped}), device, x3};
        const char* const overlap = overlapped ? "O" : "";
        all.push_back({stem + overlap, Op::transfer_move, form, d, x});
        all.push_back({stem + 'W' + overlap, Op::transfer_load, form, d, x});
    }
}

/// G reads on to the gap after the record, and E writes on to the end of storage. Neither can be overlapped.
void add_tape_transfers_past_group_marks(MnemonicList& all) {
    for (const auto& [op, suffix] : {std::pair{Op::transfer_move, ""}, {Op::transfer_load, "W"}}) {
        add_names(all, op, OperandForm::unit_and_area, {{"RTG", '$'_bcd}, {"WTE", 'X'_bcd}}, suffix,
                  {route_character({}), 'U'_bcd, '0'_bcd});
        add_names(all, op, OperandForm::unit_and_area, {{"RTBG", '$'_bcd}, {"WTBE", 'X'_bcd}}, suffix,
                  {route_character({}), 'B'_bcd, '0'_bcd});
    }
}

void add_input_output(MnemonicList& all) {
    constexpr Character read = 'R'_bcd, write = 'W'_bcd, zero = '0'_bcd;
    for (const std::string number : {"", "1", "2"}) {
        const int channel = number == "2" ? 2 : 1;
        add_transfer(all, 'R' + number, OperandForm::pocket_and_area, channel, '1'_bcd, zero, read);
        add_transfer(all, 'P' + number, OperandForm::pocket_and_area, channel, '4'_bcd, zero, write);
        add_transfer(all, 'W' + number, OperandForm::area, channel, '2'_bcd, zero, write);
        add_transfer(all, "WM" + number, OperandForm::area, channel, '2'_bcd, '1'_bcd, write);
    }
    add_transfer(all, "RCP", OperandForm::area, 1, 'T'_bcd, zero, read);
    add_transfer(all, "WCP", OperandForm::area, 1, 'T'_bcd, zero, write);
    add_transfer(all, "RT", OperandForm::unit_and_area, 1, 'U'_bcd, zero, read);
    add_transfer(all, "WT", OperandForm::unit_and_area, 1, 'U'_bcd, zero, write);
    add_transfer(all, "RTB", OperandForm::unit_and_area, 1, 'B'_bcd, zero, read);
    add_transfer(all, "WTB", OperandForm::unit_and_area, 1, 'B'_bcd, zero, write);
    add_tape_transfers_past_group_marks(all);
    add_names(all, Op::control_unit, OperandForm::unit,
              {{"BSP", 'B'_bcd}, {"SKP", 'E'_bcd}, {"WTM", 'M'_bcd}, {"RWD", 'R'_bcd}, {"RWU", 'U'_bcd}}, "",
              {route_character({}), 'U'_bcd, zero});
    all.push_back({"CC1", Op::control_carriage_1, OperandForm::d_only});
    all.push_back({"CC2", Op::control_carriage_2, OperandForm::d_only});
    all.push_back({"SSF1", Op::select_stacker_1, OperandForm::d_only});
    all.push_back({"SSF2", Op::select_stacker_2, OperandForm::d_only});
    // These three are borrowed from the 1401's Autocoder, as BIN is, for what has no name of its own.
    all.push_back({"MU", Op::transfer_move, OperandForm::x_area_and_d});
    all.push_back({"LU", Op::transfer_load, OperandForm::x_area_and_d});
    all.push_back({"CU", Op::control_unit, OperandForm::x_and_d});
}

MnemonicList all_mnemonics() {
    MnemonicList all{{"A", Op::add},
                     {"S", Op::subtract},
                     {"ZA", Op::zero_and_add},
                     {"ZS", Op::zero_and_subtract},
                     {"M", Op::multiply},
                     {"D", Op::divide},
                     {"C", Op::compare},
                     {"MCS", Op::move_suppress_zeros},
                     {"MCE", Op::edit},
                     {"SW", Op::set_word_mark},
                     {"CW", Op::clear_word_mark},
                     {"CS", Op::clear_storage},
                     {"H", Op::halt},
                     {"NOP", Op::no_operation}};
    add_moves(all);
    add_names(all, Op::table_lookup, OperandForm::addresses,
              {{"LL", '1'_bcd},
               {"LE", '2'_bcd},
               {"LLE", '3'_bcd},
               {"LH", '4'_bcd},
               {"LLH", '5'_bcd},
               {"LEH", '6'_bcd}});
    add_names(all, Op::store_register, OperandForm::address,
              {{"SAR", 'A'_bcd}, {"SBR", 'B'_bcd}, {"SER", 'E'_bcd}, {"SFR", 'F'_bcd}});
    add_branches(all);
    add_input_output(all);
    return all;
}

}  // namespace

std::span<const Mnemonic> mnemonics() {
    static const MnemonicList all = all_mnemonics();
    return all;
}

const Mnemonic* find_mnemonic(std::string_view name) {
    static const std::vector<const Mnemonic*> by_name = [] {
        std::vector<const Mnemonic*> sorted;
        for (const Mnemonic& each : mnemonics()) sorted.push_back(&each);
        std::ranges::sort(sorted, {}, &Mnemonic::name);
        return sorted;
    }();
    const auto found = std::ranges::lower_bound(
        by_name, name, {}, [](const Mnemonic* each) { return std::string_view(each->name); });
    return found != by_name.end() && (*found)->name == name ? *found : nullptr;
}

}  // namespace ispra::ibm1410
