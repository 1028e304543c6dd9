#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr DCharacter indicators[] = {
    {"A", "the last card has been read, and sense switch A is on (BLC)"},
    {"B", "sense switch B is on"},
    {"C", "sense switch C is on"},
    {"D", "sense switch D is on"},
    {"E", "sense switch E is on"},
    {"F", "sense switch F is on"},
    {"G", "sense switch G is on"},
    {"S", "the last compare found the fields equal (BE)"},
    {"/", "it found them unequal (BU)"},
    {"T", "it found the B field lower (BL)"},
    {"U", "it found the B field higher (BH)"},
    {"Z", "arithmetic has overflowed; the test turns this off (BAV)"},
    {"9", "the printer's paper has reached channel 9 (BC9)"},
    {"@", "it has reached channel 12 (BCV)"},
    {"P", "the printer is busy (BPB)"},
    {"R", "the printer's carriage is busy (BPCB)"},
    {"|", "the printer made an error, which in sim1401 it never does"},
    {"?", "a card was misread; the test turns this off"},
    {"!", "a card was mispunched; the test turns this off"},
    {"K", "a tape mark was read, or the end of the reel was reached; the test turns this off (BEF)"},
    {"L", "the last tape operation had an error (BER)"},
    {"V", "a disk's write check failed"},
    {"W", "the group mark after a disk record was misplaced"},
    {"X", "a disk address was not found"},
    {"Y", "the last disk operation had any of those errors"},
    {"N", "the disk's arm or unit is not there"},
    {"Q", "the operator wants to type at the console typewriter"},
    {"*", "the operator cancelled the line being typed"},
    {"2", "the paper tape reader has tape left"},
};

constexpr DCharacter marks_and_zones[] = {
    {"1", "a word mark (BW)"},
    {"2", "no zone, as on a plain digit or a blank"},
    {"B", "zone AB, the standard plus sign"},
    {"K", "zone B, the minus sign (BM)"},
    {"S", "zone A"},
    {"3", "a word mark, or no zone"},
    {"C", "a word mark, or zone AB"},
    {"L", "a word mark, or zone B"},
    {"T", "a word mark, or zone A"},
};

constexpr std::string_view registers_after_branch =
    "After a branch, the A-address register holds I. The B-address register holds the address of the "
    "instruction that follows the branch, which `SBR` can save if the machine has the `store-address` "
    "feature.";

constexpr std::string_view registers_after_test =
    "The A-address register holds I. With no branch, the B-address register holds B - 1, so that a chained "
    "test looks at the next position on the left. After a branch it holds the address of the instruction "
    "that follows.";

constexpr Entry branches_entries[] = {
    {.title = "Compare",
     .names = {{"C", "Compare the B field with the A field.", "C"}},
     .text = "Neither field changes. The machine remembers whether the B field was equal to the A field, "
             "higher or lower, until the next compare. `BE`, `BU`, `BH` and `BL` test the result.\n"
             "The fields are compared as text, not as numbers. From low to high, the order is: the blank, "
             "most marks, `?`, `A` to `I`, `!`, `J` to `R`, `|`, `S` to `Z`, and `0` to `9`. So `12C` does "
             "not equal `123`, though both mean +123, and a blank does not equal a zero. To compare signed "
             "numbers, subtract one from a copy of the other, and test the sign with `BM`.",
     .forms = {{"C", "A,B", "Compares the field at B with the field at A."},
               {"C", "",
                "Goes on with the next fields on the left. A difference there outweighs any found so far."}},
     .word_marks = "The first word mark in either field ends the compare. If the A field ends before the B "
                   "field does, the B field counts as higher whatever it holds. If the B field ends first, "
                   "the rest of the A field is ignored.",
     .registers = "Each address register points just left of the last position used in its field.",
     .timing = "`LI + 1 + 2 LW` cycles, where LW is the length of the shorter field.",
     .feature = "None is needed to compare, but only `BU` can test the result without `high-low-equal`.",
     .examples = {{"Two fields are compared, and storage stays as it was.",
                   "|C|OLD,NEW",
                   {{"OLD", 500, "^041"}, {"NEW", 600, "^042"}},
                   {{Subject::registers, "A = 499, B = 599"}, {Subject::cycles, "14, with LI = 7, LW = 3"}}},
                  {"These are unequal, because the A field is the shorter.",
                   "|C|OLD,NEW\n|BU|700",
                   {{"OLD", 500, "^42"}, {"NEW", 600, "^042"}},
                   {{Subject::goes_to, "700"}}}}},
    {.title = "Branch",
     .names = {{"B", "Branch: go on at another instruction.", "B"}},
     .text = "The next instruction is the one at I. A branch is also the way to call a subroutine, which "
             "starts with `SBR` to save the way back.",
     .forms = {{"B", "I", "Branches to I."},
               {"B", "I,d",
                "Is the same as BIN. This is how SPS writes it; IBM's Autocoder does not take it."},
               {"B", "I,B,d", "Is the same as BCE."}},
     .word_marks = "The instruction at I must have a word mark. `B I` itself may be followed by a blank in "
                   "place of a word mark.",
     .registers = registers_after_branch,
     .timing = "`LI + 1` cycles.",
     .examples = {{"The branch stands at 333-336.",
                   "|B|700",
                   {},
                   {{Subject::goes_to, "700"},
                    {Subject::registers, "A = 700, B = 337"},
                    {Subject::cycles, "5, with LI = 4"}}}}},
    {.title = "Branch after a compare",
     .names = {{"BE", "Branch if the last compare found the fields equal.", "BS"},
               {"BU", "Branch if the last compare found the fields unequal.", "B/"},
               {"BH", "Branch if the last compare found the B field higher.", "BU"},
               {"BL", "Branch if the last compare found the B field lower.", "BT"}},
     .text = "These test the result of the last `C A,B`. High and low describe the second field, B. Testing "
             "does not change the result, so several tests can follow one compare. Arithmetic does not "
             "change it either.",
     .forms = {{"BE", "I", "Branches to I if the B field equalled the A field."},
               {"BU", "I", "Branches to I if it did not."},
               {"BH", "I", "Branches to I if the B field was higher than the A field."},
               {"BL", "I", "Branches to I if the B field was lower than the A field."}},
     .word_marks = "The instruction at I must have a word mark.",
     .registers = registers_after_branch,
     .timing = "`LI + 1` cycles.",
     .feature = "`high-low-equal`, except for `BU`.",
     .examples = {{"The count is above the limit.",
                   "|C|LIMIT,COUNT\n|BE|700\n|BL|800\n|BH|900",
                   {{"LIMIT", 500, "^50"}, {"COUNT", 600, "^51"}},
                   {{Subject::goes_to, "900"},
                    {Subject::registers, "A = 900, B = 355"},
                    {Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Branch on the last card",
     .names = {{"BLC", "Branch if the last card has been read.", "BA"}},
     .text = "The indicator comes on when `R` reads the last card in the reader, while that card is still to "
             "be dealt with. So test it after the work on a card, or just before the next `R`. It stays on "
             "when it is tested. Reading when no card is left stops the machine.\n"
             "The test works only while sense switch A is on, as it is in `sim1401` unless you turn it off.",
     .forms = {{"BLC", "I", "Branches to I if no card is left to read."}},
     .word_marks = "The instruction at I must have a word mark.",
     .registers = registers_after_branch,
     .timing = "`LI + 1` cycles.",
     .examples =
         {{"The only card is read and added, and then the loop ends.",
           "NEXT|R|\n|A|3,TOTAL\n|BLC|700\n|B|NEXT",
           {{"", 1, "^bbb", "^125"}, {"TOTAL", 600, "^0000", "^0125"}},
           {{Subject::card, "125"}, {Subject::goes_to, "700"}, {Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Branch on overflow",
     .names = {{"BAV", "Branch if arithmetic has overflowed.", "BZ"}},
     .text = "The overflow indicator comes on when a sum is too long for its field, or when a number is "
             "divided by zero. It stays on through any later arithmetic, until this test turns it off.",
     .forms = {{"BAV", "I", "Branches to I if the overflow indicator is on, and turns it off."}},
     .word_marks = "The instruction at I must have a word mark.",
     .registers = registers_after_branch,
     .timing = "`LI + 1` cycles.",
     .examples = {{"103 does not fit in two positions.",
                   "|A|FIVE,COUNT\n|BAV|700",
                   {{"FIVE", 500, "^5"}, {"COUNT", 600, "^98", "^|3"}},
                   {{Subject::goes_to, "700"}, {Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Branch on any indicator",
     .names = {{"BIN", "Branch if the indicator that the d-character names is on.", "B"},
               {"BSS", "Branch if a sense switch is on.", "B"}},
     .text = "An indicator is a flag that the machine turns on to report something. A sense switch is a "
             "switch on the console, which lets the operator choose what a program does. The two mnemonics "
             "make the same instruction. The commonest tests have mnemonics of their own, which the list "
             "gives in brackets. In `sim1401`, a d-character that names no indicator never branches.",
     .forms = {{"BIN", "I,d", "Branches to I if indicator d is on."},
               {"BSS", "I,d", "Branches to I if sense switch d, from B to G, is on."}},
     .d_chosen_by = "BIN BSS",
     .d_characters = indicators,
     .word_marks = "The instruction at I must have a word mark.",
     .registers = registers_after_branch,
     .timing = "`LI + 1` cycles.",
     .feature = "`sense-switches` for `B` to `G`, and `high-low-equal` for `S`, `T` and `U`.",
     .examples =
         {{"Only the second test branches.",
           "|BSS|700,B\n|BSS|800,C",
           {},
           {{Subject::switch_on, "C"}, {Subject::goes_to, "800"}, {Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Branch on a character",
     .names = {{"BCE", "Branch if one position holds a given character.", "B"}},
     .text =
         "The character at B is compared with the d-character, which may be any character. To test for a "
         "blank, write the second comma and nothing after it. The result of the last `C` is not disturbed.",
     .forms = {{"BCE", "I,B,d", "Branches to I if the character at B is d."},
               {"BCE", "", "After another BCE, makes the same test on the next position to the left."}},
     .word_marks = "A word mark at B makes no difference.",
     .registers = registers_after_test,
     .timing = "`LI + 2` cycles.",
     .examples = {{"A card has a star in column 1.",
                   "|BCE|700,1,*",
                   {{"", 1, "*NOTE"}},
                   {{Subject::goes_to, "700"},
                    {Subject::registers, "A = 700, B = 341"},
                    {Subject::cycles, "10, with LI = 8"}}},
                  {"A chained test finds the star in the next column to the left.",
                   "|BCE|700,2,*\n|BCE|",
                   {{"", 1, "*NOTE"}},
                   {{Subject::goes_to, "700"}}},
                  {"Column 5 is not blank, so there is no branch.",
                   "|BCE|700,5,",
                   {{"", 1, "*NOTE"}},
                   {{Subject::registers, "A = 700, B = 4"}}}}},
    {.title = "Branch on a word mark or a zone",
     .names = {{"BWZ", "Branch if one position has a word mark or a given zone.", "V"},
               {"BW", "Branch if one position has a word mark.", "V1"},
               {"BM", "Branch if a number is negative (minus).", "VK"}},
     .text =
         "These test one position. The zone of a number's last digit is its sign, so `BM` takes the number's "
         "own address. A minus zero counts as negative. A positive number may have zone AB or no zone, so "
         "test for minus and not for plus.\n"
         "Programs often use a word mark as a flag: `SW` turns it on, `CW` turns it off, and `BW` tests it.",
     .forms = {{"BWZ", "I,B,d", "Branches to I if the position at B has what d asks for."},
               {"BWZ", "", "After another such test, makes it on the next position to the left."},
               {"BW", "I,B", "Branches to I if there is a word mark at B."},
               {"BM", "I,B", "Branches to I if the number at B is negative."}},
     .d_chosen_by = "BWZ",
     .d_characters = marks_and_zones,
     .word_marks = "None is needed, and none is changed.",
     .registers = registers_after_test,
     .timing = "`LI + 2` cycles.",
     .examples = {{"The balance is -123. Its last position has no word mark, but it has a minus sign.",
                   "|BW|700,OWED\n|BM|800,OWED",
                   {{"OWED", 600, "^12L"}},
                   {{Subject::goes_to, "800"},
                    {Subject::registers, "A = 800, B = 349"},
                    {Subject::cycles, "10, with LI = 8"}}}}},
    {.title = "Branch on a bit",
     .names = {{"BBE", "Branch if one position shares any bit with the d-character.", "W"}},
     .text = "A character has six bits: B and A, which are its zone, and 8, 4, 2 and 1, which add up to its "
             "digit. Zero is stored as 8 and 2. The d-characters `1`, `2`, `4` and `8` each test one bit, "
             "`-` tests the B bit, and `&` tests both zone bits.",
     .forms = {{"BBE", "I,B,d", "Branches to I if the character at B has any of the bits of d."},
               {"BBE", "", "After another BBE, makes the same test on the next position to the left."}},
     .word_marks = "A word mark at B makes no difference.",
     .registers = registers_after_test,
     .timing = "`LI + 2` cycles.",
     .feature = "`bit-test`.",
     .examples = {{"An odd number has the 1 bit in its last digit.",
                   "|BBE|700,COUNT,1",
                   {{"COUNT", 600, "^47"}},
                   {{Subject::goes_to, "700"},
                    {Subject::registers, "A = 700, B = 341"},
                    {Subject::cycles, "10, with LI = 8"}}}}},
    {.title = "Halt",
     .names = {{"H", "Halt until the operator presses START.", "."}},
     .text = "The machine stops, and in `sim1401` the run ends. A program usually ends with a halt that "
             "branches to itself, such as `DONE H DONE`, so that pressing START does no harm.",
     .forms = {{"H", "I", "Halts. START goes on at I."},
               {"H", "", "Halts. START goes on with the next instruction."},
               {"H", "A,B",
                "Halts with two numbers in the address registers, which tell the operator which halt it is. "
                "START goes on with the next instruction."}},
     .word_marks = "Like any instruction, a halt needs a word mark after it. If it is the last, follow it "
                   "with a `DCW`.",
     .registers = "The A- and B-address registers hold any addresses that were written.",
     .timing = "`LI + 1` cycles.",
     .examples = {{"The console's lights can show the number 999.",
                   "|H|999,999",
                   {},
                   {{Subject::halts_before, "340"},
                    {Subject::registers, "A = 999, B = 999"},
                    {Subject::cycles, "8, with LI = 7"}}}}},
    {.title = "No operation",
     .names = {{"NOP", "Do nothing.", "N"}},
     .text = "The machine reads the instruction and goes on. It may have any length, so a program can switch "
             "an instruction off by moving `N` over its op code, and on again by putting the op code back.",
     .forms = {{"NOP", "", "Does nothing."},
               {"NOP", "I", "Does nothing, but has room to become a branch."},
               {"NOP", "A,B,d", "Does nothing, but has room to become any instruction."}},
     .word_marks = "It runs up to the next word mark, however far that is.",
     .registers = "The A- and B-address registers hold any addresses that were written.",
     .timing = "`LI + 1` cycles.",
     .examples = {{"Nothing is moved.",
                   "|NOP|NAME,LINE",
                   {{"NAME", 500, "^ADA"}, {"LINE", 600, "^XXX"}},
                   {{Subject::registers, "A = 502, B = 602"}, {Subject::cycles, "8, with LI = 7"}}},
                  {"The first time through, the `NOP` does nothing. It then becomes a branch.",
                   "GATE|NOP|700\n|MCW|@B@,GATE\n|B|GATE",
                   {},
                   {{Subject::goes_to, "700"}}}}},
};

}  // namespace

constexpr Chapter branches{"Comparing, branching and halting", Kind::instruction, branches_entries};

}  // namespace ispra::reference::of_1401
