#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr Entry macros_entries[] = {
    {.title = "Write a macro",
     .names = {{"HEADR", "Head the file of a macro, which is a pattern for statements."}},
     .text = "An operation that the assembler does not know calls the macro of that name. `SWAP` is looked "
             "for in `swap.mac`, beside the source and in each `-I` folder. The statements in that file take "
             "the place of the call, and the call's operands, its parameters, take the place of these codes. "
             "SPS has no macros.\n"
             "- `)01`, `)02` and so on stand for the first parameter, the second and so on, which must be "
             "given.\n"
             "- `)0A`, `)0B` and so on stand for the same parameters, but drop their statement if the "
             "parameter is missing.\n"
             "- `)0/`, `)0S` and so on drop their statement if the parameter is given.\n"
             "- `)00` stands for the label of the call.\n"
             "- `)0J` to `)0R` are labels that are different in each call.",
     .forms = {{"HEADR", "",
                "May stand on the first line of a macro's file, with the macro's name as its label. It is "
                "skipped."}},
     .examples = {{"One call makes three moves, which exchange two fields.",
                   "AGAIN|SWAP|500,600,700",
                   {{"", 333, "^M500700^M600500^M700600"}},
                   {{Subject::macro_file,
                     "swap.mac\nSWAP|HEADR|\n)00|MCW|)01,)03\n|MCW|)02,)01\n|MCW|)03,)02"},
                    {Subject::labels, "AGAIN = 333"}}}}},
    {.title = "Use a library routine",
     .names = {{"CALL", "Branch to a library routine, and have it copied into the program."},
               {"INCLD", "Have a library routine copied into the program."}},
     .text = "A library routine is a file of statements, which is found as a macro's is. However often it is "
             "asked for, it is copied in once, at the next `LTORG`, `EX` or `END`. For `CALL`, the routine "
             "must have its own name as a label. It usually starts with `SBR`, which gives it the address of "
             "what follows the branch.",
     .forms = {{"CALL", "name", "Makes a branch to the routine, and asks for it."},
               {"CALL", "name,operands",
                "Also makes a DCW of each operand after the branch. The routine must return past them."},
               {"INCLD", "name",
                "Only asks for the routine. INCLD fills its five columns, so the name touches it."}},
     .examples = {{"The routine is placed after the program, at 341.",
                   "START|CALL|PAGE\nDONE|H|DONE\n|END|START",
                   {{"", 333, "^B341^.337^H350^F1^B000"}},
                   {{Subject::macro_file, "page.mac\nPAGE|SBR|EXIT&3\n|CC|1\nEXIT|B|0\n|DCW|#1"},
                    {Subject::labels, "PAGE = 341"}}}}},
    {.title = "Load the next overlay",
     .names = {{"OVLAY", "Go back to the card loader, for the next part of the program."},
               {"TOVLY", "Go back to the tape loader, for the next part of the program."}},
     .text = "These macros are built in. Each makes the instructions that start the loader again, after `EX` "
             "or `XFR` has stopped it to run a part of the program. The loader uses positions 1-80, so "
             "whatever was there is lost.",
     .forms = {{"OVLAY", "", "Loads the next part from the card reader."},
               {"TOVLY", "", "Loads the next part from tape unit 1."}},
     .examples = {{"The macro clears the read area, sets the loader's word marks, and reads the next card.",
                   "|OVLAY|",
                   {{"", 333, "^/080^,024056^,063067^1056^b"}}}}},
};

}  // namespace

constexpr Chapter macros{"Macros and library routines", Kind::statement, macros_entries};

}  // namespace ispra::reference::of_1401
