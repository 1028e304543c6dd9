#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Entry macros_entries[] = {
    {.title = "Write a macro",
     .names = {{"HEADR", "Head the file of a macro, which is a pattern for statements."}},
     .text = "An operation that the assembler does not know calls the macro of that name, so `PRINT` copies "
             "in the statements of `print.mac`. In them, `)01` and `)02` stand for the call's first two "
             "operands, `)00` for its label, and `)0J` for a label that is different in each call. Macros "
             "are written and found just as for the 1401, and `asm1401 --explain HEADR` has the other codes.",
     .forms = {{"", "", "May stand on the first line of a macro's file, and is skipped."}},
     .examples = {{"One call prints a line, tries again while the printer is busy, and clears the interlock.",
                   "AGAIN|PRINT|700",
                   {{"", 500, "^M%2000700W^R005002^R00524}"}},
                   {{Subject::macro_file, "print.mac\nPRINT|HEADR|\n)0J|W|)01\n|BCB1|)0J\n|BA1|*+1"},
                    {Subject::labels, "AGAIN = 500"}}}}},
    {.title = "Use a library routine",
     .names = {{"CALL", "Branch to a library routine, and have it copied into the program."},
               {"INCLD", "Have a library routine copied into the program."}},
     .text = "The routine is a file that is found as a macro's is, and has its own name as a label. It is "
             "copied in once, at the next `LTORG`, `EX` or `END`. It usually starts with `SBR`, to put the "
             "way back into its last branch.",
     .forms = {{"CALL", "name", "Makes a branch to the routine, and asks for it."},
               {"CALL", "name,operands",
                "Also makes a DCW of each operand, which the routine must return past."},
               {"INCLD", "name", "Only asks for the routine."}},
     .examples = {{"The routine is placed after the halt.",
                   "START|CALL|WIPE\n|H|START\n|END|START",
                   {{"", 500, "^J00513b^.00500^G00531B^/00999^J00000b"}},
                   {{Subject::macro_file, "wipe.mac\nWIPE|SBR|EXIT+5\n|CS|999\nEXIT|B|0"},
                    {Subject::labels, "WIPE = 513"}}}}},
    {.title = "Load the next overlay",
     .names = {{"OVLAY", "Go back to the loader, for the next part of the program.", "", "TOVLY"}},
     .text = "This macro is built in, for programs that come from the 1401. The 1410's loader stays in "
             "storage, so one branch restarts it, whether it reads cards or tape.",
     .forms = {{"", "", "Loads the next part."}},
     .examples = {{"It is the same as `B 281`.", "|OVLAY|", {{"", 500, "^J00281b"}}}}},
};

}  // namespace

constexpr Chapter macros{"Macros and library routines", Kind::statement, macros_entries};

}  // namespace ispra::reference::of_1410
