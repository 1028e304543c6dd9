#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Entry assembler_control_entries[] = {
    {.title = "Name the job",
     .names = {{"JOB", "Give the program a title."},
               {"RESEQ", "Number the cards from 001 again, under a new name."}},
     .text = "Columns 76-80 of either line are punched into the same columns of the cards that follow, to "
             "identify them. The title of `JOB` heads each page of the listing.",
     .forms = {{"JOB", "title", "Sets the title."}, {"RESEQ", "", "Starts a new card, with the number 001."}},
     .examples = {{"The cards of this program are marked `STOCK`.",
                   "|JOB|STOCK IN HAND                                          STOCK",
                   {},
                   {{Subject::identification, "STOCK"}}}}},
    {.title = "Describe the machine",
     .names = {{"CTL", "Say how much storage the program's machine has."}},
     .text = "The digit in column 22 gives the size: `1` to `5` stand for 10,000, 20,000, 40,000, 60,000 and "
             "80,000 positions. `asm1410` ignores the other columns. A program that does not fit is an "
             "error. With no `CTL` the size is 80,000.",
     .forms = {{"", "n", "Gives the size. A digit that stands alone may also be in column 21."}},
     .examples = {{"This machine has 20,000 positions.", "|CTL| 2", {}, {{Subject::storage_size, "20000"}}}}},
    {.title = "Set the origin",
     .names = {{"ORG", "Place the statements that follow at another address."}},
     .text = "The assembler keeps its place in storage in a location counter, which starts at 500, and `ORG` "
             "sets it. A label on `ORG` gets the counter's old value. The loader takes positions 228-499, "
             "so nothing can be loaded there.",
     .forms = {{"", "address", "Goes on at that address."},
               {"", "*+X00", "Goes on at the next multiple of 100, unless the counter is at one."},
               {"", "", "Goes on at the highest place that the counter had reached at any ORG or LTORG."}},
     .examples =
         {{"Index register 1 is loaded with zeros and a word mark, and then assembly goes on where it was.",
           "BACK|ORG|25\n|DCW|00000\n|ORG|BACK\nONE|DCW|1",
           {{"", 25, "^00000"}, {"", 500, "^1"}},
           {{Subject::labels, "BACK = 500, ONE = 500"}}}}},
    {.title = "Place the literals",
     .names = {{"LTORG", "Place the literals that have been used so far."}},
     .text = "The literals are constants that are written as operands, such as `+1`, `@TOTAL@`, the work "
             "field `SUM#6` and the address `+TABLE`. They wait for the next `LTORG`, `EX` or `END`, and so "
             "do any library routines. A number or a text of up to nine characters is made only once in each "
             "such pool.",
     .forms = {{"", "*", "Places the literals here."},
               {"", "address", "Places them at that address, and goes on after them."}},
     .examples = {{"The literal +1 goes to position 600.",
                   "|A|+1,700\n|LTORG|600",
                   {{"", 500, "^A0060000700"}, {"", 600, "^A"}}}}},
    {.title = "End the program",
     .names = {{"END", "End the source, and say where the program starts."}},
     .text = "This places any literals that are waiting, and makes the card that sends the loader to the "
             "address. If nothing follows an instruction in storage, it also supplies the word mark that "
             "ends it.",
     .forms = {{"", "address", "Ends the source. The program starts at that address."}},
     .examples = {{"The halt gets its closing word mark.",
                   "ONE|DCW|1\nSTART|H|START\n|END|START",
                   {{"", 500, "^1^.00501^b"}},
                   {{Subject::starts_at, "501"}}}}},
    {.title = "Run a part of the program",
     .names = {{"EX", "Run what has been loaded so far, before the rest is loaded."},
               {"XFR", "Do as EX does, without placing the literals."}},
     .text =
         "At this point in the deck the loader branches to the address. When that part of the program has "
         "finished, it branches to 281, and the loader goes on with the next part, which is called an "
         "overlay. The part must leave positions 228-499 alone.",
     .forms = {{"", "address", "Has the loader branch to the address."}},
     .examples = {{"The first part clears some storage, and the second is then loaded over that part.",
                   "FIRST|CS|999\n|B|281\n|EX|FIRST\n|ORG|FIRST\nSECOND|H|SECOND\n|DCW|#1\n|END|SECOND",
                   {{"", 500, "^.00500^b"}},
                   {{Subject::starts_at, "500, 500"}}}}},
    {.title = "Make a program switch",
     .names = {{"NOPWM", "Make a no-operation that hides the next instruction."}},
     .text = "The next instruction is loaded without its word mark, so the machine passes over it as part of "
             "the no-operation. `SW` on its first position turns it on, and `CW` turns it off again.",
     .forms = {{"", "", "Makes a no-operation of one character."}},
     .examples = {{"The branch is not taken until the program has done `SW GATE+1`.",
                   "GATE|NOPWM|\n|B|700",
                   {{"", 500, "^NJ00700b^b"}}}}},
    {.title = "Chain an instruction",
     .names = {{"CHAIN", "Repeat the last op code as instructions with no addresses."}},
     .text = "Each of them goes on from where the one before it stopped, with the same d-character. It is "
             "borrowed from the 1401's Autocoder.",
     .forms = {{"", "n", "Makes n instructions of one character."}},
     .examples = {{"Three hundred positions are cleared.", "|CS|999\n|CHAIN|2", {{"", 500, "^/00999^/^/"}}}}},
    {.title = "Keep labels apart",
     .names = {{"SFX", "Add a suffix to the short labels that follow."}},
     .text = "From here on, each label of up to nine characters gets the suffix as its tenth, wherever it is "
             "defined or used. So two parts of a program can each have a `LOOP`. From any part, `A$LOOP` "
             "names the one with the suffix A, and `$LOOP` the one with none.",
     .forms = {{"", "character", "Starts to use that suffix."}, {"", "", "Stops using a suffix."}},
     .examples =
         {{"The first branch goes to itself, and so does not reach the second, which goes to the first.",
           "|SFX|A\nLOOP|B|LOOP\n|SFX|B\nLOOP|B|A$LOOP",
           {{"", 500, "^J00500b^J00500b"}}}}},
    {.title = "Change location counter",
     .names = {{"LC", "Change to another location counter."}},
     .text =
         "There are ten counters, and each goes on from where it was left. Counter 0 is the usual one. The "
         "others start at 0, so give each an `ORG`. This is shared with `asm1401`, and is not IBM's.",
     .forms = {{"", "n", "Changes to counter n, from 0 to 9."}},
     .examples = {{"The constant is written among the instructions, and placed apart from them.",
                   "|CS|999\n|LC|1\n|ORG|700\n|DCW|1\n|LC|0\n|CS|",
                   {{"", 500, "^/00999^/"}, {"", 700, "^1"}}}}},
    {.title = "Start a page",
     .names = {{"EJECT", "Go on to a new page of the listing."}},
     .text = "It does nothing to the program.",
     .forms = {{"", "", "Starts a page."}},
     .examples = {{"The constants are listed apart, and loaded together.",
                   "|DCW|1\n|EJECT|\n|DCW|2",
                   {{"", 500, "^1^2"}}}}},
    {.title = "Ask for what is done anyway",
     .names = {{"RUN", "Ask for an assembly."},
               {"LOAD", "Ask for a loader at the front of the deck."},
               {"PST", "Ask for the symbols to be listed."}},
     .text = "IBM's assembler needed these, so old sources have them. `asm1410` accepts them, and does the "
             "same without them.",
     .forms = {{"", "", "Has no effect."}},
     .examples = {{"A source for IBM's assembler starts like this.",
                   "AUTOCODER|RUN|\n|JOB|STOCK IN HAND\n|LOAD|\nONE|DCW|1",
                   {},
                   {{Subject::labels, "ONE = 500"}}}}},
};

}  // namespace

constexpr Chapter assembler_control{"Statements that steer the assembler", Kind::statement,
                                    assembler_control_entries};

}  // namespace ispra::reference::of_1410
