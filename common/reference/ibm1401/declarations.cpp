#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr Entry declarations_entries[] = {
    {.title = "Define a constant",
     .names = {{"DCW", "Define a constant with a word mark."},
               {"DC", "Define a constant with no word mark."}},
     .text = "The constant is loaded with the program, in the next free positions, and its label names its "
             "rightmost position. `DCW` puts a word mark on its leftmost, which makes it a field. `DC` does "
             "not, so it lengthens the field before it. A program may change a constant, so this is also the "
             "way to make a total or a work field.\n"
             "Put constants where the machine will not run into them, such as after the last halt. A "
             "statement with a blank operation is another of the same kind. A label of digits makes the "
             "constant end at that address.\n"
             "An instruction may also have a constant as its operand, such as `&1` or `@TOTAL@`. That is "
             "called a literal, and the assembler makes the `DCW` for it.\n"
             "In SPS, columns 6-7 give the length, column 17 has `*` or the address at which the constant "
             "ends, and the constant starts in column 24. Any sign goes in column 23.",
     .forms = {{"DCW", "@text@", "Makes the characters between the first and the last @ on the line."},
               {"DCW", "digits",
                "Makes a number with just those digits. A & or - before them puts a sign on the last."},
               {"DCW", "#n", "Makes n blanks."},
               {"DCW", "label", "Makes the label's address, in three characters."},
               {"DC", "constant", "Makes any constant that DCW can, with no word mark."}},
     .examples = {{"The last statement lengthens `TITLE`'s field, but not what that label names.",
                   "TOTAL|DCW|0000\nOWED|DCW|-123\nWORK|DCW|#2\nTITLE|DCW|@NET@\n|DC|@ PAY@",
                   {{"", 333, "^0000^12L^bb^NETbPAY"}},
                   {{Subject::labels, "TOTAL = 336, OWED = 339, WORK = 341, TITLE = 344"}}}}},
    {.title = "Define an address",
     .names = {{"DSA", "Define a constant that is an address."}},
     .text = "The constant is an address in the machine's own form of three characters, with a word mark. "
             "Its label names the rightmost. Use it with `MA`, or move it into an instruction or an index "
             "register. Unlike `DCW`, it takes digits as an address.\n"
             "In SPS, column 17 has `*` or the address at which the constant ends, and the address to be "
             "made starts in column 28.",
     .forms = {{"DSA", "address", "Makes the address in three characters."},
               {"DSA", "-address", "Makes 16000 less the address, which subtracts it when it is added."}},
     .examples = {{"The thousands of an address go into the zones of its digits.",
                   "STEP|DSA|5\nFAR|DSA|1234\nBACK|DSA|-1",
                   {{"", 333, "^005^S34^I9I"}},
                   {{Subject::labels, "STEP = 335, FAR = 338, BACK = 341"}}}}},
    {.title = "Reserve storage",
     .names = {{"DS", "Reserve positions, and load nothing into them."}},
     .text = "The assembler passes over the positions, and the label names the rightmost. They get no word "
             "mark, so use `DCW #n` for a field that is to take part in arithmetic.\n"
             "In SPS, columns 6-7 give the count and column 17 has `*`. With an address in column 17, an SPS "
             "`DS` acts as `EQU`.",
     .forms = {{"DS", "n", "Reserves n positions."}},
     .examples = {{"Twenty positions lie before the constant.",
                   "SPACE|DS|20\nONE|DCW|1",
                   {{"", 353, "^1"}},
                   {{Subject::labels, "SPACE = 352, ONE = 353"}}}}},
    {.title = "Define an area",
     .names = {{"DA", "Define an area of records, and the fields within them."}},
     .text = "This reserves room for one or more records of the same length, such as a table or a block from "
             "tape. Each record gets a word mark on its first position. The label names the leftmost "
             "position of the area, and a label of digits puts the area at that address.\n"
             "The lines that follow, with a blank operation, name the fields of the first record, counting "
             "from 1. A line with two numbers, such as `4,6`, sets a word mark at the first in every record, "
             "and its label names the second. A line with one number only names that position.\n"
             "Options follow the size, with commas between them. SPS has no `DA`.\n"
             "- `X1`, `X2` or `X3` makes the area's label and those of its fields use that index register.\n"
             "- `|` puts a record mark after each record.\n"
             "- `G` puts a group mark with a word mark after the area, as tapes and disks need.\n"
             "- `C` loads the area with blanks.",
     .forms = {{"DA", "countXlength", "Reserves that many records of that length, as in 3X80."},
               {"DA", "countXlength,options", "Does so with options."}},
     .examples = {{"A table has two records, each with a name and an age.",
                   "TABLE|DA|2X5,C,G\nNAME||1,3\nAGE||4,5",
                   {{"", 333, "^bbb^bb^bbb^bb^}"}},
                   {{Subject::labels, "TABLE = 333, NAME = 335, AGE = 337"}}}}},
    {.title = "Name an address",
     .names = {{"EQU", "Give a name to an address."}},
     .text = "The label stands for the address from then on, and before then too. Nothing is loaded, and no "
             "word mark is set. Use it to name the fields of a card or a printed line by their rightmost "
             "positions, or to name an index register, as in `X1 EQU 89`.",
     .forms = {{"EQU", "address",
                "Gives the label that address, and any index register that is written with it."}},
     .examples = {{"An amount is in columns 11-15 of a card. It still needs its word mark.",
                   "AMOUNT|EQU|15\n|SW|AMOUNT-4",
                   {{"", 333, "^,011"}},
                   {{Subject::labels, "AMOUNT = 15"}}}}},
};

}  // namespace

constexpr Chapter declarations{"Statements that define data", Kind::statement, declarations_entries};

}  // namespace ispra::reference::of_1401
