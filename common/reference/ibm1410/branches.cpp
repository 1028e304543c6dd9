#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Text after_a_character_test =
    "The A-address register holds I. The B-address register holds the address of the next instruction if the "
    "branch is taken, and otherwise B - 1.";
constexpr Text time_of_a_character_test = "`LI + 2.5` cycles, or `LI + 3.5` if the branch is taken.";

constexpr Entry branches_entries[] = {
    {.title = "Branch",
     .names = {{"B", "Branch, which means to go on from another instruction.", "J "},
               {"BE", "Branch if the last comparison found equal.", "JS"},
               {"BU", "Branch if the last comparison found unequal.", "J/"},
               {"BL", "Branch if the B field was low.", "JT"},
               {"BH", "Branch if the B field was high.", "JU"},
               {"BZ", "Branch if the last add, subtract or multiply gave zero.", "JV"},
               {"BAV", "Branch on arithmetic overflow, and turn that indicator off.", "JZ"},
               {"BDV", "Branch on divide overflow, and turn that indicator off.", "JW"},
               {"BIN", "Branch if the indicator that a d-character names is on.", "J"}},
     .text = "The program goes on at I if the condition holds, and otherwise with the next instruction. Only "
             "the two overflow indicators are turned off by being tested. `BIN` takes the d-character of any "
             "of these, or of a branch on a device. It also takes `K`, which tests and turns off the "
             "indicator that a tape has met a tape mark or the end of its reel.",
     .forms = {{"B", "I", "Branches to I."},
               {"BE", "I", "Branches to I on equal."},
               {"BU", "I", "Branches to I on high or low."},
               {"BL", "I", "Branches to I on low."},
               {"BH", "I", "Branches to I on high."},
               {"BZ", "I", "Branches to I on zero balance."},
               {"BAV", "I", "Branches to I on arithmetic overflow."},
               {"BDV", "I", "Branches to I on divide overflow."},
               {"BIN", "I,d", "Branches to I if the indicator d is on."}},
     .word_marks = "Even a branch that is always taken needs a word mark after it.",
     .registers = after_a_branch,
     .timing = time_of_a_branch,
     .examples = {{"The program goes on at 900.",
                   "|B|900",
                   {},
                   {{Subject::goes_to, "900"},
                    {Subject::registers, "A = 900, B = 507"},
                    {Subject::cycles, "9, with LI = 7"}}},
                  {"A count goes down to 2, which is not zero.",
                   "|S|ONE,COUNT\n|BZ|900",
                   {{"ONE", 700, "^1"}, {"COUNT", 800, "^03", "^02"}},
                   {{Subject::registers, "A = 900, B = 900"}, {Subject::cycles, "8, with LI = 7"}}}}},
    {.title = "Branch on a character",
     .names = {{"BCE", "Branch if a position holds a given character.", "B"},
               {"BBE", "Branch if a position has any bit of a given character.", "W"}},
     .text = "The machine tests the one character at B against the d-character. `BCE` also sets the "
             "indicators high, equal and low, as if d were the A field of a compare. So do not put it "
             "between a `C` and the branch that tests the result.\n"
             "`BBE` looks at the six bits B, A, 8, 4, 2 and 1, and changes no indicator. A chained "
             "instruction tests the next position on the left for the same thing.",
     .forms = {{"", "I,B,d", "Branches to I if the character at B passes the test."},
               {"", "I", "Tests where the B-address register points, with the last d-character."},
               {"", "", "Tests the next position on the left, with the last I and d."}},
     .word_marks = "They play no part.",
     .registers = after_a_character_test,
     .timing = time_of_a_character_test,
     .examples = {{"The code is not `X`, so the program goes straight on.",
                   "|BCE|900,CODE,X",
                   {{"CODE", 700, "Y"}},
                   {{Subject::registers, "A = 900, B = 699"}, {Subject::cycles, "14.5, with LI = 12"}}},
                  {"An odd digit has the 1 bit.",
                   "|BBE|900,COUNT,1",
                   {{"COUNT", 700, "^47"}},
                   {{Subject::goes_to, "900"}, {Subject::cycles, "15.5, with LI = 12"}}}}},
    {.title = "Branch on a word mark or a zone",
     .names = {{"BW", "Branch if a position has a word mark.", "V1"},
               {"BZN", "Branch if a position has a given zone.", "V2"},
               {"BWZ", "Branch if a position has a word mark or a given zone.", "V3"}},
     .text = "The machine tests the one position at B. The zone is written `A`, `B` or `AB`, and leaving it "
             "out asks for no zone at all. `-` also stands for zone B, which is the minus sign, and `+` for "
             "zone AB. The assembler puts that zone on the d-character.",
     .forms = {{"BW", "I,B", "Branches to I if B has a word mark."},
               {"BZN", "I,B,zone", "Branches to I if B has that zone."},
               {"BZN", "I,B", "Branches to I if B has no zone."},
               {"BWZ", "I,B,zone", "Branches to I if B has a word mark or that zone."},
               {"BWZ", "I,B", "Branches to I if B has a word mark or no zone."},
               {"", "", "Makes the last test again, on the next position on the left."}},
     .word_marks = "None is changed.",
     .registers = after_a_character_test,
     .timing = time_of_a_character_test,
     .examples = {{"The balance is negative.",
                   "|BZN|900,TOTAL,-",
                   {{"TOTAL", 700, "^12L"}},
                   {{Subject::goes_to, "900"}, {Subject::cycles, "15.5, with LI = 12"}}},
                  {"The switch has no word mark.",
                   "|BW|900,SWITCH",
                   {{"SWITCH", 700, "b"}},
                   {{Subject::registers, "A = 900, B = 699"}, {Subject::cycles, "14.5, with LI = 12"}}}}},
    {.title = "Halt",
     .names = {{"H", "Stop the machine, until the operator presses START.", "."}},
     .text =
         "A halt ends a run of `sim1410`, unless `--continue` presses START. With an address, the machine "
         "branches there when it starts again. A program often ends with a halt that branches to itself.",
     .forms = {{"H", "", "Halts. START goes on with the next instruction."},
               {"H", "I", "Halts. START branches to I."}},
     .word_marks = "Even the last halt of a program needs a word mark after it.",
     .registers = "A halt with an address puts it in the A-address register, and START then acts as a branch "
                  "does. A plain halt changes neither register.",
     .timing = "`LI` cycles, or `LI + 2` with an address.",
     .examples = {{"The machine stops.",
                   "|H|",
                   {},
                   {{Subject::halts_before, "501"}, {Subject::cycles, "1, with LI = 1"}}},
                  {"START would go to 900.",
                   "|H|900",
                   {},
                   {{Subject::halts_before, "506"},
                    {Subject::registers, "A = 900"},
                    {Subject::cycles, "8, with LI = 6"}}}}},
    {.title = "No operation",
     .names = {{"NOP", "Do nothing.", "N"}},
     .text = "The machine passes over everything up to the next word mark, however long that is. A program "
             "can turn any instruction off by moving an `N` onto its op code. It can also turn off the "
             "instruction that follows a `NOP`, by clearing that instruction's word mark.",
     .forms = {{"NOP", "", "Does nothing."},
               {"NOP", "A", "Does nothing, and leaves room for an address."},
               {"NOP", "A,B", "Does nothing, and leaves room for two addresses."}},
     .word_marks = "The next one ends the instruction.",
     .registers = "Both stay as they were.",
     .timing = "`LI + 1` cycles.",
     .examples = {{"Without its word mark the branch is part of the `NOP`, and is not taken.",
                   "|CW|GATE\n|NOP|\nGATE|B|900",
                   {},
                   {{Subject::cycles, "9, with LI = 8"}}}}},
};

}  // namespace

constexpr Chapter branches{"Branching and halting", Kind::instruction, branches_entries};

}  // namespace ispra::reference::of_1410
