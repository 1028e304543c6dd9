#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Entry editing_entries[] = {
    {.title = "Suppress zeros",
     .names = {{"MCS", "Copy a number, with blanks for its leading zeros and without its sign.", "Z"}},
     .text = "The A field is copied to B, and the last digit loses its zone. The machine then goes back from "
             "left to right, and blanks each zero and comma until it meets a digit from 1 to 9. Any "
             "character but a digit, a comma, a blank, a full stop or a hyphen starts the blanking again. A "
             "number that is zero becomes all blanks.",
     .forms = {{"MCS", "A,B", "Copies the field at A to the positions that end at B."},
               {"MCS", "A", "Takes B from its register."},
               {"MCS", "", "Takes both addresses from their registers."}},
     .word_marks = "The A field's word mark ends the copying. The positions that are filled lose theirs.",
     .registers =
         "The A-address register points just left of its field, and the B-address register holds B + 1.",
     .timing = "`LI + 1 + 4 LA` cycles.",
     .examples = {{"+120 is made fit to print.",
                   "|MCS|TOTAL,LINE",
                   {{"TOTAL", 700, "^0012?"}, {"LINE", 800, "*****", "bb120"}},
                   {{Subject::registers, "A = 699, B = 805"},
                    {Subject::cycles, "32, with LI = 11, LA = 5"}}}},
     .samples = {{"0,012", "bbbbb", "bbb12", "a comma goes with the zeros"},
                 {"00.05", "bbbbb", "bb.b5", "a full stop does not end the blanking"},
                 {"01A02", "bbbbb", "b1Ab2", "a letter starts it again"}}},
    {.title = "Edit",
     .names = {{"MCE", "Edit a number into a pattern, with punctuation and a sign.", "E"}},
     .text =
         "The B field holds a pattern, the control word, and the result replaces it. So copy the pattern "
         "there first, with `MLCWA`. The digits of the A field go into it from right to left, and the "
         "positions from the first that takes a digit to the last are its body. The characters of the "
         "pattern act as follows, and any other stays.\n"
         "- A blank takes a digit.\n"
         "- `0` takes a digit too. The rightmost also asks for leading zeros and commas to be blanked, from "
         "the left as far as itself.\n"
         "- `&` becomes a blank.\n"
         "- `C`, `R` and `-` outside the body stay if the number is negative, and otherwise become blanks.\n"
         "- A comma left of the body becomes a blank.\n"
         "- `*` in the body, left of the `0`, takes a digit, and fills the blanked positions with "
         "asterisks.\n"
         "- `$` in that place takes a digit, and puts a dollar sign just left of the first digit that is "
         "shown. The pattern must leave a position for it.\n"
         "- A full stop left of the `0` ends the blanking, so that the zeros after it are shown. If all the "
         "digits as far as the `0` are zeros, they and the full stop are blanked after all.",
     .forms = {{"MCE", "A,B", "Edits the number at A into the pattern at B."},
               {"MCE", "A", "Takes B from its register."},
               {"MCE", "", "Takes both addresses from their registers."}},
     .word_marks = "Both fields need one. The B field's ends the operation, and is cleared.",
     .registers =
         "The A-address register points just left of the digits that were fetched. The B-address register "
         "points just left of the pattern if it has no `0`, and otherwise just right of the `0`. If a dollar "
         "sign floated or a full stop was blanked, it points just left of that.",
     .timing =
         "`LI + 1 + LA + 1.5 LB + 1.5 LS` cycles. LS counts the positions that the machine goes over again: "
         "from the left end to the `0`, and then back to a floating dollar sign or a blanked full stop.",
     .examples = {{"An amount of 2,574.26 is positive, so `CR` is blanked.",
                   "|MCE|AMOUNT,LINE",
                   {{"AMOUNT", 700, "^00257426"}, {"LINE", 800, "^$bbb,bb0.bb&CR", "$bb2,574.26bbb"}},
                   {{Subject::registers, "A = 699, B = 808"},
                    {Subject::cycles, "53, with LI = 11, LA = 8, LB = 14, LS = 8"}}}},
     .samples = {{"0012L", "bb0.bb-", "bb1.23-", "a negative number keeps its hyphen"},
                 {"00123", "b*0.bb", "**1.23", "asterisks fill the blanks"},
                 {"00123", "bb$0.bb", "bb$1.23", "the dollar sign floats"},
                 {"00005", "bbb.b0", "bbb.05", "the full stop ends the blanking"},
                 {"00000", "bbb.b0", "bbbbbb", "zero is all blanks"}}},
};

}  // namespace

constexpr Chapter editing{"Making numbers fit to print", Kind::instruction, editing_entries};

}  // namespace ispra::reference::of_1410
