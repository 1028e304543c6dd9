#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr Entry moves_entries[] = {
    {.title = "Move characters",
     .names = {{"MCW", "Move characters up to the first word mark in either field.", "M", "MLC"}},
     .text = "The A field is copied to the B field, from right to left, and itself stays as it was. This is "
             "the usual way to put text into a line to be printed. A short A field leaves the rest of the B "
             "field alone: nothing is filled with blanks or zeros.",
     .forms = {{"MCW", "A,B", "Copies the field at A so that it ends at B."},
               {"MCW", "A",
                "Copies the field at A to where the B-address register points, which is just left of the "
                "last field moved."},
               {"MCW", "", "Copies the next field on the left to the next place on the left."}},
     .word_marks = "The first word mark in either field ends the move, after that character has been copied. "
                   "So only one field needs one, and a stray word mark in the other cuts the move short. No "
                   "word mark is copied or removed.",
     .registers = "Each address register points just left of the last position used in its field.",
     .timing = "`LI + 1 + 2 LW` cycles, where LW is the number of characters moved.",
     .examples = {{"The A field's word mark ends this move.",
                   "|MCW|NAME,LINE",
                   {{"NAME", 500, "^ADA"}, {"LINE", 600, "^XXXXX", "^XXADA"}},
                   {{Subject::registers, "A = 499, B = 601"}, {Subject::cycles, "14, with LI = 7, LW = 3"}}},
                  {"The second move is chained, and copies the next field on the left.",
                   "|MCW|AGE,LINE\n|MCW|",
                   {{"AGE", 500, "^ADA^36"}, {"LINE", 600, "bbbbb", "ADA36"}}},
                  {"The B field's word mark ends this one.",
                   "|MCW|YEAR,SHORT",
                   {{"YEAR", 500, "^1959"}, {"SHORT", 600, "^bb", "^59"}}}}},
    {.title = "Load characters",
     .names = {{"LCA", "Copy the A field together with its word mark.", "L", "MLCWA MLCW"}},
     .text =
         "The whole A field is copied to the B field, from right to left, and the copy gets a word mark. Use "
         "it to make a field where there was none, and above all to put an edit word in place for `MCE`.",
     .forms = {{"LCA", "A,B", "Copies the field at A so that it ends at B."},
               {"LCA", "A", "Copies the field at A to where the B-address register points."},
               {"LCA", "", "Copies the next field on the left to the next place on the left."}},
     .word_marks = "Only the A field's word mark ends the copy. Any word marks in the positions that it "
                   "covers are removed.",
     .registers = "Each address register points just left of the last position used in its field.",
     .timing = "`LI + 1 + 2 LA` cycles.",
     .examples = {{"The old word mark goes, and the field's own arrives.",
                   "|LCA|NAME,LINE",
                   {{"NAME", 500, "^ADA"}, {"LINE", 600, "XXXX^X", "XX^ADA"}},
                   {{Subject::registers, "A = 499, B = 601"},
                    {Subject::cycles, "14, with LI = 7, LA = 3"}}}}},
    {.title = "Move a digit or a zone",
     .names = {{"MN", "Copy the digit part of one character.", "D", "MLNS MLN"},
               {"MZ", "Copy the zone of one character, such as a number's sign.", "Y", "MLZS MLZ"}},
     .text = "A character has two parts, a digit and a zone. The letter `L`, for instance, is the digit 3 "
             "with zone B, which as a sign means minus. Each of these instructions copies one part of one "
             "character, and leaves the other part of the B character as it was.\n"
             "`MZ` from a plain digit or a blank takes the sign off a number. `MZ` from one number to "
             "another gives the second the sign of the first.",
     .forms = {{"MN", "A,B", "Copies the digit part of the character at A to B."},
               {"MN", "", "Does so for the next two positions on the left."},
               {"MZ", "A,B", "Copies the zone of the character at A to B."},
               {"MZ", "", "Does so for the next two positions on the left."}},
     .word_marks = "None is needed, and none is changed.",
     .registers = "The A- and B-address registers hold A - 1 and B - 1.",
     .timing = "`LI + 3` cycles.",
     .examples = {{"The last digit of -123 becomes 7, and the number stays negative.",
                   "|MN|SEVEN,AMOUNT",
                   {{"SEVEN", 500, "^7"}, {"AMOUNT", 600, "^12L", "^12P"}},
                   {{Subject::registers, "A = 499, B = 601"}, {Subject::cycles, "10, with LI = 7"}}},
                  {"A number loses its sign.",
                   "|MZ|SEVEN,AMOUNT",
                   {{"SEVEN", 500, "^7"}, {"AMOUNT", 600, "^12L", "^123"}}}}},
    {.title = "Move a record",
     .names = {{"MCM", "Move characters from left to right, up to a record mark.", "P", "MRCM MRC"}},
     .text = "This copies a record of many fields at once. Unlike other moves it goes from left to right, so "
             "A and B are the leftmost positions. It ends when it has copied a record mark, `|`, or a group "
             "mark, `}`, that has a word mark.",
     .forms = {{"MCM", "A,B", "Copies the record that starts at A so that it starts at B."},
               {"MCM", "", "Copies the next record on the right to the next place on the right."}},
     .word_marks =
         "Only a word mark on a group mark in the A field ends the move. No word mark is copied or removed.",
     .registers = "Each address register points just right of the last position used in its field.",
     .timing = "`LI + 1 + 2 LA` cycles.",
     .feature = "`move-record`.",
     .examples = {{"Two fields and their record mark are copied.",
                   "|MCM|500,600",
                   {{"", 500, "^ADA^36|"}, {"", 600, "XXXXXXX", "ADA36|X"}},
                   {{Subject::registers, "A = 506, B = 606"},
                    {Subject::cycles, "20, with LI = 7, LA = 6"}}}}},
    {.title = "Set and clear word marks",
     .names = {{"SW", "Set a word mark at one or two positions.", ","},
               {"CW", "Clear the word mark at one or two positions.", ")"}},
     .text = "The characters stay as they are. A program that reads cards usually begins with `SW` on the "
             "first column of each field, since a card brings no word marks with it. Those marks stay from "
             "one card to the next.",
     .forms = {{"SW", "A,B", "Sets word marks at A and at B."},
               {"SW", "A", "Sets a word mark at A."},
               {"SW", "", "Sets word marks where the address registers point."},
               {"CW", "A,B", "Clears the word marks at A and at B."},
               {"CW", "A", "Clears the word mark at A."},
               {"CW", "", "Clears the word marks where the address registers point."}},
     .word_marks = "Give the leftmost position of a field, and not its label, which names the rightmost. "
                   "`SW` with two addresses needs no word mark after the instruction itself.",
     .registers = "The A- and B-address registers hold A - 1 and B - 1. With one address, both hold A - 1.",
     .timing = "`LI + 3` cycles.",
     .examples = {{"Columns 1-3 and 4-7 of a card become two fields.",
                   "|SW|1,4",
                   {{"", 1, "ADA0125", "^ADA^0125"}},
                   {{Subject::registers, "A = 0, B = 3"}, {Subject::cycles, "10, with LI = 7"}}},
                  {"Two fields become one.",
                   "|CW|4",
                   {{"", 1, "^ADA^0125", "^ADA0125"}},
                   {{Subject::registers, "A = 3, B = 3"}}}}},
    {.title = "Clear storage",
     .names = {{"CS", "Clear storage from an address down to the start of its hundred.", "/"}},
     .text = "Each position from the address down to the nearest multiple of 100 becomes a blank with no "
             "word mark. So `CS 80` clears the area that cards are read into, and `CS 180` the area that "
             "they are punched from. The print area, 201-332, lies in two hundreds, and takes `CS 332` and "
             "then a `CS` with no address.",
     .forms = {{"CS", "A", "Clears from A down to the start of its hundred."},
               {"CS", "I,B", "Clears from B down to the start of its hundred, and branches to I."},
               {"CS", "", "After another CS, clears the next hundred down."}},
     .word_marks = "Word marks do not stop it, and it removes them. Set those of a card's fields again after "
                   "`CS 80`. The form with two addresses needs no word mark after the instruction itself.",
     .registers = "The A-address register keeps the first address. The B-address register points just below "
                  "what was cleared, or at the top of storage if that included position 0. After a branch it "
                  "holds the address of the instruction that follows.",
     .timing = "`LI + 1 + LX` cycles, where LX is the number of positions cleared.",
     .examples = {{"Positions 600 to 603 are cleared.",
                   "|CS|603",
                   {{"", 598, "^ABC^DEFG", "^ABbbbbG"}},
                   {{Subject::registers, "A = 603, B = 599"}, {Subject::cycles, "9, with LI = 4, LX = 4"}}},
                  {"The whole print area is cleared.",
                   "|CS|332\n|CS|",
                   {{"", 201, "^LEFT", "bbbb"}, {"", 328, "^RIGHT", "bbbbb"}}}}},
    {.title = "Move column-binary data",
     .names = {{"MBD", "Merge the two halves of a column-binary card into one field.", "MA"},
               {"MBC", "Part one field into the two halves of a column-binary card.", "MB"}},
     .text = "A card that is read in column binary, with `RCB`, takes two characters for each column. The "
             "upper six rows are in 401-480, and the lower six in 501-580. `MBD`, move and binary decode, "
             "copies them into one field in which the upper half of each column is followed by its lower "
             "half. `MBC`, move and binary code, does the reverse, ready for `PCB`.",
     .forms = {{"MBD", "A,B", "Merges the halves that end at A and at A - 100 into the field at B."},
               {"MBC", "A,B", "Parts the field at A into halves that end at B and at B - 100."}},
     .word_marks = "The first word mark in either field ends the move.",
     .registers = "Each address register points just left of the last position used in its field.",
     .timing = "`LI + 1 + 2 LW` cycles, where LW is the number of characters moved.",
     .feature = "`column-binary`.",
     .examples = {{"The last two columns of a card are merged.",
                   "|MBD|580,BOTH",
                   {{"", 479, "AC"}, {"", 579, "BD"}, {"BOTH", 600, "^bbbb", "^ABCD"}},
                   {{Subject::registers, "A = 478, B = 599"}, {Subject::cycles, "17, with LI = 8, LW = 4"}}},
                  {"They are parted again.",
                   "|MBC|BOTH,580",
                   {{"BOTH", 600, "^ABCD"}, {"", 479, "bb", "AC"}, {"", 579, "bb", "BD"}}}}},
    {.title = "Move and insert zeros",
     .names = {{"MIZ", "Restore the zeros to a record from a compressed tape (not simulated).", "X"}},
     .text = "The IBM 7070 could leave out the leading zeros of the numbers that it wrote on tape. This "
             "instruction copies such a record into fields of full length, and puts the zeros back. "
             "`asm1401` assembles it, but `sim1401` stops at it with a message, because we found no source "
             "for its exact rules.",
     .forms = {{"MIZ", "A,B", "Expands the record at A into the fields at B."}},
     .feature = "`compressed-tape`."},
};

}  // namespace

constexpr Chapter moves{"Moving and clearing", Kind::instruction, moves_entries};

}  // namespace ispra::reference::of_1401
