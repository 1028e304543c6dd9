#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr Entry arithmetic_entries[] = {
    {.title = "Add",
     .names = {{"A", "Add the A field to the B field.", "A"}},
     .text = "The sum replaces the B field, and the A field stays as it was. Both are whole decimal numbers "
             "of any length, and a blank counts as zero.\n"
             "A number's sign is the zone of its last digit. A negative number ends in one of `!JKLMNOPQR`, "
             "which stand for 0 to 9. A positive one ends in a plain digit, or in one of `?ABCDEFGHI`. If "
             "the two signs differ, the sum always ends in a signed digit, which prints as a letter. `MCE` "
             "and `MCS` make it fit to print.\n"
             "If the sum is too long for the B field, the overflow indicator comes on, and `BAV` tests it. "
             "The lost carry goes into the zone of the leftmost digit, which then looks like a letter or a "
             "mark. A B field of one position never turns the indicator on.",
     .forms = {{"A", "A,B", "Adds the field at A to the field at B."},
               {"A", "A", "Doubles the field at A."},
               {"A", "", "Adds the fields that the address registers point to."}},
     .word_marks = "The B field's word mark ends the addition. A shorter A field needs a word mark of its "
                   "own, or whatever lies to its left is added too. A card brings no word marks with it, so "
                   "set them with `SW` before adding from one. If the A field is the longer, its extra "
                   "digits are ignored, with no overflow.",
     .registers = "Each address register points just left of the last position used in its field.",
     .timing = "`LI + 3 + LA + LB` cycles. If the B field changes sign, the machine goes over it again, and "
               "takes `LI + 3 + LA + 4 LB`.",
     .examples = {{"125 is added to 990.",
                   "|A|PRICE,TOTAL",
                   {{"PRICE", 500, "^125"}, {"TOTAL", 600, "^00990", "^01115"}},
                   {{Subject::registers, "A = 499, B = 599"},
                    {Subject::cycles, "18, with LI = 7, LA = 3, LB = 5"}}},
                  {"-61 is added to 25, which gives -36.",
                   "|A|REFUND,TOTAL",
                   {{"REFUND", 500, "^6J"}, {"TOTAL", 600, "^025", "^03O"}},
                   {{Subject::cycles, "24, with LI = 7, LA = 2, LB = 3"}}}},
     .samples = {{"7", "bbb", "007", "blanks count as zeros"},
                 {"1K", "050", "03H", "50 - 12 is +38"},
                 {"5", "98", "|3", "103 overflows"},
                 {"123", "10", "33", "the hundred is ignored"}}},
    {.title = "Subtract",
     .names = {{"S", "Subtract the A field from the B field.", "S"}},
     .text = "The difference replaces the B field, and the A field stays as it was. Signs, blanks and "
             "overflow are as for `A`.\n"
             "When both numbers have the same sign, the difference ends in a signed digit: one of "
             "`?ABCDEFGHI` for plus 0 to 9, or one of `!JKLMNOPQR` for minus. A difference of zero keeps the "
             "sign that the B field had, so there can be a minus zero.",
     .forms = {{"S", "A,B", "Subtracts the field at A from the field at B."},
               {"S", "A", "Subtracts the field at A from itself, which sets it to zero and keeps its sign."},
               {"S", "", "Subtracts with the fields that the address registers point to."}},
     .word_marks =
         "The B field's word mark ends the subtraction. A shorter A field needs a word mark of its own.",
     .registers = "Each address register points just left of the last position used in its field.",
     .timing = "`LI + 3 + LA + LB` cycles, or `LI + 3 + LA + 4 LB` if the B field changes sign.",
     .examples = {{"25 is taken from 161, which leaves +136.",
                   "|S|PRICE,CASH",
                   {{"PRICE", 500, "^25"}, {"CASH", 600, "^161", "^13F"}},
                   {{Subject::registers, "A = 499, B = 599"},
                    {Subject::cycles, "15, with LI = 7, LA = 2, LB = 3"}}},
                  {"61 is taken from 25, which leaves -36.",
                   "|S|PRICE,CASH",
                   {{"PRICE", 500, "^61"}, {"CASH", 600, "^25", "^3O"}},
                   {{Subject::cycles, "20, with LI = 7, LA = 2, LB = 2"}}},
                  {"A total is set to zero.", "|S|TOTAL", {{"TOTAL", 600, "^1234", "^000?"}}}}},
    {.title = "Zero and add, zero and subtract",
     .names = {{"ZA", "Copy a number into the B field, with zeros to its left.", "?"},
               {"ZS", "Copy a number into the B field with the opposite sign.", "!"}},
     .text = "The number in the A field replaces the whole B field, and zeros fill any positions to its "
             "left. The last digit always gets a sign: it becomes one of `?ABCDEFGHI` for plus 0 to 9, or "
             "one of `!JKLMNOPQR` for minus. The other characters lose their zones. Nothing is really added, "
             "so a blank in the A field stays a blank.",
     .forms = {{"ZA", "A,B", "Copies the number at A to B."},
               {"ZA", "A",
                "Gives the number at A a standard sign, and takes the zones off its other digits."},
               {"ZA", "", "Copies with the fields that the address registers point to."},
               {"ZS", "A,B", "Copies the number at A to B, and reverses the copy's sign."},
               {"ZS", "A", "Reverses the sign of the number at A."},
               {"ZS", "", "Does so with the fields that the address registers point to."}},
     .word_marks =
         "The B field's word mark ends the operation. A shorter A field needs a word mark of its own.",
     .registers = "Each address register points just left of the last position used in its field.",
     .timing = "`LI + 1 + LA + LB` cycles.",
     .examples = {{"The work field becomes +12.",
                   "|ZA|COUNT,WORK",
                   {{"COUNT", 500, "^12"}, {"WORK", 600, "^99999", "^0001B"}},
                   {{Subject::registers, "A = 499, B = 599"},
                    {Subject::cycles, "15, with LI = 7, LA = 2, LB = 5"}}},
                  {"123 becomes -123.", "|ZS|AMOUNT", {{"AMOUNT", 500, "^123", "^12L"}}}}},
    {.title = "Multiply",
     .names = {{"M", "Multiply the A field by the number at the left end of the B field.", "@"}},
     .text = "The B field must be as long as the two numbers together, and one position more. First copy one "
             "number, the multiplier, into its left end with `ZA`. The address for that is B less the length "
             "of the A field, less one. The rest of the B field may hold anything.\n"
             "The product then replaces the whole B field, and ends in a signed digit. The machine knows "
             "nothing of decimal points: the product has as many decimal places as the two numbers together. "
             "To round it, add 5 to the first digit that you will drop.",
     .forms = {{"M", "A,B",
                "Multiplies the field at A by the multiplier, and leaves the product in the field at B."}},
     .word_marks = "The A field needs a word mark. The B field needs one at its left end, on the multiplier.",
     .registers = "Each address register points just left of its field.",
     .timing = "`LI + 3 + 2 LA + 5 LA LM + 7 LM` cycles, where LM is the length of the multiplier. This is "
               "IBM's average; a real machine's time depends on the digits.",
     .feature = "`multiply-divide`.",
     .examples = {{"125 is multiplied by 12, which gives +1500. The product's field has 3 + 2 + 1 positions.",
                   "|ZA|COUNT,COST-4\n|M|PRICE,COST",
                   {{"PRICE", 500, "^125"}, {"COUNT", 510, "^12"}, {"COST", 600, "^bbbbbb", "^00150?"}},
                   {{Subject::registers, "A = 499, B = 599"},
                    {Subject::cycles, "60, with LI = 7, LA = 3, LM = 2"}}}}},
    {.title = "Divide",
     .names = {{"D", "Divide a number in the B field by the A field.", "%"}},
     .text = "The A field is the divisor. The number to be divided, the dividend, needs a work field as long "
             "as the two numbers together, and one position more. First copy the dividend into that field "
             "with `ZA`, which supplies the zeros to its left and the sign that the machine needs. The B "
             "address of `D` is then the dividend's leftmost digit, not the end of the field.\n"
             "Afterwards the remainder is at the right end of the field, and takes one position more than "
             "the divisor has. The quotient is to the left of that, and is as long as the dividend. So the "
             "quotient's address is that of the work field, less the divisor's length, less one. Both end in "
             "signed digits. For decimal places in the quotient, give the dividend more zeros on its right.\n"
             "Dividing by zero turns on the overflow indicator, which `BAV` tests.",
     .forms = {{"D", "A,B", "Divides the dividend that starts at B by the field at A."}},
     .word_marks =
         "The divisor needs a word mark. The dividend ends at its signed digit, and no word mark ends it.",
     .registers = "The A-address register points just left of the divisor, and the B-address register just "
                  "left of the quotient's last digit.",
     .timing = "`LI + 2 + 7 LA LQ + 8 LQ` cycles, where LQ is the length of the quotient. This is IBM's "
               "average; a real machine's time depends on the digits.",
     .feature = "`multiply-divide`.",
     .examples =
         {{"1505 is divided by 12. The quotient, +125, ends at `WORK-3`, and the remainder, +5, at `WORK`.",
           "|ZA|TOTAL,WORK\n|D|COUNT,WORK-3",
           {{"COUNT", 500, "^12"}, {"TOTAL", 510, "^1505"}, {"WORK", 600, "^bbbbbbb", "^012E00E"}},
           {{Subject::registers, "A = 499, B = 602"}, {Subject::cycles, "97, with LI = 7, LA = 2, LQ = 4"}}},
          {"A divisor of zero is caught.",
           "|D|COUNT,WORK-1\n|BAV|700",
           {{"COUNT", 500, "^0"}, {"WORK", 600, "^004B"}},
           {{Subject::goes_to, "700"}}}}},
};

}  // namespace

constexpr Chapter arithmetic{"Arithmetic", Kind::instruction, arithmetic_entries};

}  // namespace ispra::reference::of_1401
