#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Entry declarations_entries[] = {
    {.title = "Define a constant",
     .names = {{"DCW", "Define a constant with a word mark."},
               {"DC", "Define a constant with no word mark."}},
     .text =
         "The constant is loaded with the program, in the next free positions. `DCW` puts a word mark on "
         "its leftmost character, which makes it a field. `DC` does not, so it lengthens the field before "
         "it. A statement with a blank operation is another of the same kind.\n"
         "A label that starts in column 6 names the rightmost position, as arithmetic needs. One that "
         "starts in column 7 names the leftmost, as input and output need. A label of digits makes the "
         "constant start at that address.\n"
         "An instruction may also have a constant as its operand, such as `+1` or `@TOTAL@`. That is "
         "called a literal, and the assembler makes the `DCW` for it.",
     .forms = {{"", "@text@", "Makes the characters between the first and the last @ on the line."},
               {"", "digits", "Makes a number with just those digits. A + or - puts a sign on the last."},
               {"", "#n", "Makes n blanks."},
               {"", "label", "Makes the label's address, in five digits. A - puts a minus sign on the last."},
               {"", "constant,G", "Also puts a group mark with a word mark after the constant."}},
     .examples = {{"`WORD` is ready to be typed, and `WHERE` holds its address.",
                   "OWED|DCW|-123\nWORK|DCW|#2\n WORD|DCW|@NET@,G\nWHERE|DCW|WORD",
                   {{"", 500, "^12L^bb^NET^}^00505"}},
                   {{Subject::labels, "OWED = 502, WORK = 504, WORD = 505, WHERE = 513"}}}}},
    {.title = "Define an address",
     .names = {{"DSA", "Define a constant that is an address."}},
     .text = "This is `DCW`, except that it takes digits as an address, and so always makes five. It is "
             "borrowed from the 1401's Autocoder.",
     .forms = {{"", "address", "Makes the address in five digits, with any minus sign on the last."}},
     .examples = {{"Either constant can be put in an index register.",
                   "STEP|DSA|80\nBACK|DSA|-1",
                   {{"", 500, "^00080^0000J"}},
                   {{Subject::labels, "STEP = 504, BACK = 509"}}}}},
    {.title = "Reserve storage",
     .names = {{"DS", "Reserve positions, and load nothing into them."}},
     .text = "The assembler passes over the positions, and they get no word mark. The label names the "
             "rightmost, or the leftmost if it starts in column 7.",
     .forms = {{"", "n", "Reserves n positions."}},
     .examples = {{"This is an area for a card, with the group mark that ends the reading.",
                   " CARD|DS|80\nSTOP|DCW|@}@",
                   {{"", 580, "^}"}},
                   {{Subject::labels, "CARD = 500, STOP = 580"}}}}},
    {.title = "Define an area",
     .names = {{"DA", "Define an area of records, and the fields within them."}},
     .text = "This reserves room for records of one length, such as a card, a printed line or a block from "
             "tape. Each record starts with a word mark. The label names the leftmost position, and a label "
             "of digits puts the area there.\n"
             "The lines that follow, with a blank operation, name the fields of the first record, counting "
             "from 1. A line with two numbers, such as `4,6`, sets a word mark at the first in every record. "
             "Its label names the second, or the first if the label starts in column 7. A line with one "
             "number only names that position.\n"
             "These options may follow the size, each after a comma.\n"
             "- `G` puts a group mark with a word mark after the area, as input and output need.\n"
             "- `|` puts a record mark after each record.\n"
             "- `X1` to `X15` make the labels of the area and its fields use that index register.\n"
             "- `0` makes the fields' labels count from 0, so that the register can hold the address of a "
             "record. The area's own label is then not indexed.\n"
             "- `C` loads the area with blanks, which matters only in an overlay.",
     .forms = {{"", "countXlength", "Reserves that many records of that length, as in 3X80."},
               {"", "countXlength,options", "Does so with options."}},
     .examples = {{"A block has two records, each with a name and an age.",
                   "BLOCK|DA|2X5,G\nNAME||1,3\nAGE||4,5",
                   {{"", 500, "^bbb^bb^bbb^bb^}"}},
                   {{Subject::labels, "BLOCK = 500, NAME = 502, AGE = 504"}}}}},
    {.title = "Name an address",
     .names = {{"EQU", "Give a name to an address, an index register or a device."}},
     .text =
         "The label stands for its operand throughout the program. Nothing is loaded, and no word mark is "
         "set. Here `*` is the next free position. A label that stands for an index register is the "
         "address of that register, and after a `+` it indexes another address.",
     .forms = {{"", "address",
                "Gives the label that address, and any index register that is written with it."},
               {"", "Xn", "Makes the label stand for index register n."},
               {"", "n,X", "Does the same."},
               {"", "device",
                "Makes the label stand for a tape unit such as 21, or an x-control field such as %F1."}},
     .examples = {{"`ROW` is index register 2, which shows as the zone of the tens digit.",
                   "ROW|EQU|X2\nHERE|EQU|*\n|SW|700+ROW",
                   {{"", 500, "^,007!0"}},
                   {{Subject::labels, "ROW = 34, HERE = 500"}}}}},
};

}  // namespace

constexpr Chapter declarations{"Statements that define data", Kind::statement, declarations_entries};

}  // namespace ispra::reference::of_1410
