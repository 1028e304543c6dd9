#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr Entry assembler_control_entries[] = {
    {.title = "Name the job",
     .names = {{"JOB", "Give the program a title."}},
     .text = "The title heads each page of the listing. Columns 76-80 of this line are punched into the same "
             "columns of the program's cards, to identify them. It is usually the first statement, and may "
             "be left out.",
     .forms = {{"JOB", "title", "Sets the title."}},
     .examples = {{"The cards of this program are marked `SALES`.",
                   "|JOB|MONTHLY SALES                                          SALES",
                   {},
                   {{Subject::identification, "SALES"}}}}},
    {.title = "Describe the machine",
     .names = {{"CTL", "Say how much storage the program's machine has."}},
     .text = "The operand is a row of digits. The second, in column 22, gives the size: `1` to `6` stand for "
             "1,400, 2,000, 4,000, 8,000, 12,000 and 16,000 positions. On a machine of up to 4,000, `1` as "
             "the fourth digit says that it has the `MA` instruction, which larger ones always have. "
             "`asm1401` ignores the other digits.\n"
             "The program's loader clears that much storage, and a program that does not fit is an error. "
             "With no `CTL` the size is 16,000. In SPS the size is in column 18.",
     .forms = {{"CTL", "digits", "Describes the machine. 6611 is the largest."}},
     .examples = {{"This is a machine of 4,000 positions that has `MA`.",
                   "|CTL|3311",
                   {},
                   {{Subject::storage_size, "4000"}}}}},
    {.title = "Set the origin",
     .names = {{"ORG", "Place the statements that follow at another address."}},
     .text = "The assembler gives each statement the next free positions, and keeps its place in a location "
             "counter. That starts at 333, just above the print area, and `ORG` sets it. A label on `ORG` "
             "gets the counter's old value, so a later `ORG` can go back there.",
     .forms = {{"ORG", "address", "Goes on at that address."},
               {"ORG", "*&X00", "Goes on at the next multiple of 100, unless the counter is at one."},
               {"ORG", "", "Goes on at the highest place that the counter had reached at any ORG or LTORG."}},
     .examples = {{"Index register 1 is loaded with zeros, and then assembly goes on where it was.",
                   "BACK|ORG|87\nX1|DCW|000\n|ORG|BACK\nONE|DCW|1",
                   {{"", 87, "^000"}, {"", 333, "^1"}},
                   {{Subject::labels, "BACK = 333, X1 = 89, ONE = 333"}}}}},
    {.title = "Place the literals",
     .names = {{"LTORG", "Place the literals that have been used so far.", "", "LOR"}},
     .text = "A literal is a constant that is written as an instruction's operand: a signed number such as "
             "`&1`, a text such as `@TOTAL@`, a work field such as `SUM#6`, or an address such as `&TABLE`. "
             "The assembler collects them, and places them with word marks at the next `LTORG`, `EX` or "
             "`END`. Most programs need only `END`.\n"
             "`LTORG` first acts as `ORG` does. Any library routines that have been asked for go in before "
             "the literals. `LOR` is its name in SPS, and only there.",
     .forms = {{"LTORG", "*", "Places the literals here."},
               {"LTORG", "address", "Places them at that address, and goes on after them."}},
     .examples = {{"The literal +1 goes to position 500.",
                   "|A|&1,600\n|H|\n|DCW|#1\n|LTORG|500",
                   {{"", 333, "^A500600^.^b"}, {"", 500, "^A"}}}}},
    {.title = "End the program",
     .names = {{"END", "End the source, and say where the program starts."}},
     .text = "This is the last statement of every program. It places any literals that are waiting, and "
             "makes the loader branch to the address when it has loaded the program. It makes no "
             "instruction, so the program needs a halt of its own.",
     .forms = {{"END", "address", "Ends the source. The program starts at that address."}},
     .examples = {{"The program starts after its first constant.",
                   "ONE|DCW|1\nSTART|H|START\n|DCW|#1\n|END|START",
                   {{"", 333, "^1^.334^b"}},
                   {{Subject::starts_at, "334"}}}}},
    {.title = "Run a part of the program",
     .names = {{"EX", "Run what has been loaded so far, before the rest is loaded."},
               {"XFR", "Do as EX does, without placing the literals."}},
     .text = "A program that is too large for storage can be loaded in parts, called overlays, each on top "
             "of the last. At this point in the deck the loader stops, and branches to the address. When "
             "that part has finished, the `OVLAY` macro goes back to the loader for the next.",
     .forms = {{"EX", "address", "Places the literals, and has the loader branch to the address."},
               {"XFR", "address", "Has the loader branch to the address."}},
     .examples = {{"The first part clears the print area, and the second is then loaded over it.",
                   "FIRST|CS|299\n|OVLAY|\n|EX|FIRST\n|ORG|FIRST\nSECOND|H|SECOND\n|DCW|#1\n|END|SECOND",
                   {{"", 333, "^.333^b"}},
                   {{Subject::labels, "FIRST = 333, SECOND = 333"}, {Subject::starts_at, "333, 333"}}}}},
    {.title = "Chain an instruction",
     .names = {{"CHAIN", "Repeat the last op code as instructions with no addresses."}},
     .text = "An instruction with no addresses goes on from where the last one stopped, which is usually at "
             "the next fields on the left. So fields that lie side by side can be moved or added at a cost "
             "of one position each. `CHAIN` saves writing those instructions out.",
     .forms = {{"CHAIN", "n", "Makes n instructions of one character."}},
     .examples = {{"Three fields are added to three totals.",
                   "|A|520,620\n|CHAIN|2",
                   {{"", 333, "^A520620^A^A"}}}}},
    {.title = "Keep labels apart",
     .names = {{"SFX", "Add a suffix to the short labels that follow."}},
     .text = "From here on, each label of up to five characters gets the suffix as its sixth, wherever it is "
             "defined or used. So two parts of a program can each have a `LOOP`. A label of six characters "
             "is not changed, and all the parts share it.",
     .forms = {{"SFX", "character", "Starts to use that suffix."}, {"SFX", "", "Stops using a suffix."}},
     .examples = {{"Each branch goes to the `LOOP` of its own part.",
                   "|SFX|A\nLOOP|B|LOOP\n|SFX|B\nLOOP|B|LOOP",
                   {{"", 333, "^B333^B337"}}}}},
    {.title = "Change language",
     .names = {{"ENT", "Change between Autocoder and SPS."}},
     .text = "SPS is the 1401's older assembly language. It has the same instructions, with a fixed column "
             "for everything: the label starts in column 8, the operation in 14, the A address in 17 and the "
             "B address in 28, and the d-character is in 39. The two languages share their labels.",
     .forms = {{"ENT", "SPS", "Reads the lines that follow as SPS."},
               {"ENT", "AUTOCODER",
                "Goes back to Autocoder. Write it in the columns of SPS, as ENTAUTOCODER from column 14."}},
     .examples = {{"The same move is written in both languages.",
                   "|ENT|SPS\n             MCW0500       0600\n             ENTAUTOCODER\n|MCW|500,600",
                   {{"", 333, "^M500600^M500600"}}}}},
    {.title = "Change location counter",
     .names = {{"LC", "Change to another location counter."}},
     .text = "The assembler keeps its place in storage in a location counter. There are ten, and each goes "
             "on from where it was left, so data can be written beside the instructions that use it and yet "
             "be placed elsewhere. Counter 0 is the usual one. The others start at 0, so give each an `ORG`. "
             "This comes from Van Snyder's assembler, and is not in IBM's.",
     .forms = {{"LC", "n", "Changes to counter n, from 0 to 9."}},
     .examples = {{"The constant does not come between the two instructions.",
                   "|R|\n|LC|1\n|ORG|500\nONE|DCW|1\n|LC|0\n|W|",
                   {{"", 333, "^1^2"}, {"", 500, "^1"}},
                   {{Subject::labels, "ONE = 500"}}}}},
};

}  // namespace

constexpr Chapter assembler_control{"Statements that steer the assembler", Kind::statement,
                                    assembler_control_entries};

}  // namespace ispra::reference::of_1401
