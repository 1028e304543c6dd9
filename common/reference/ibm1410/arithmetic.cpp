#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Entry arithmetic_entries[] = {
    {.title = "Add, subtract",
     .names = {{"A", "Add the A field to the B field.", "A"},
               {"S", "Subtract the A field from the B field.", "S"}},
     .text = "The result replaces the B field, and the A field stays as it was. Both are whole decimal "
             "numbers of any length, and a blank counts as zero. The zones of the B field stay as they are, "
             "unless the result has the opposite sign. So a number with no sign stays fit to print, and a "
             "result of zero keeps the sign that was there.\n"
             "The zero balance indicator, which `BZ` tests, comes on if the result is zero and goes off if "
             "it is not. If the result is too long for the B field, the carry is lost and the overflow "
             "indicator comes on, which `BAV` tests.",
     .forms = {{"A", "A,B", "Adds the field at A to the field at B."},
               {"A", "A", "Doubles the field at A."},
               {"A", "", "Adds the fields that the address registers point to."},
               {"S", "A,B", "Subtracts the field at A from the field at B."},
               {"S", "A", "Sets the field at A to zero, and keeps its sign."},
               {"S", "", "Subtracts with the fields that the address registers point to."}},
     .word_marks = "The B field's word mark ends the operation. A shorter A field needs a word mark of its "
                   "own. If the A field is the longer, its extra digits are ignored, with no overflow.",
     .registers = left_of_both_fields,
     .timing = "`LI + 1 + LA + 1.5 LB` cycles. If the B field changes sign, the machine goes over it again, "
               "and takes `LI + 1 + LA + 3 LB`. Chaining adds one cycle.",
     .examples =
         {{"125 is added to 990.",
           "|A|PRICE,TOTAL",
           {{"PRICE", 700, "^125"}, {"TOTAL", 800, "^00990", "^01115"}},
           {{Subject::registers, "A = 699, B = 799"},
            {Subject::cycles, "22.5, with LI = 11, LA = 3, LB = 5"}}},
          {"61 is taken from 25, which leaves -36.",
           "|S|PRICE,CASH",
           {{"PRICE", 700, "^61"}, {"CASH", 800, "^025", "^03O"}},
           {{Subject::cycles, "23, with LI = 11, LA = 2, LB = 3"}}},
          {"Index register 1 holds 3, so the second of two totals is chosen.",
           "|A|PRICE,TOTAL+X1",
           {{"", 25, "^00003"}, {"PRICE", 700, "^7"}, {"TOTAL", 800, "^100"}, {"", 803, "^200", "^207"}}}},
     .samples = {{"7", "bbb", "007", "blanks count as zeros"},
                 {"1K", "050", "038", "50 - 12 needs no sign"},
                 {"5", "0K", "0C", "-2 + 5 is +3"},
                 {"5", "98", "03", "103 overflows"}}},
    {.title = "Zero and add, zero and subtract",
     .names = {{"ZA", "Copy a number into the B field, with zeros to its left.", "?"},
               {"ZS", "Copy a number into the B field with the opposite sign.", "!"}},
     .text = "The number in the A field replaces the whole B field, and zeros fill any positions to its "
             "left. The last digit always gets a sign, and the others lose their zones. A blank becomes a "
             "zero. The zero balance indicator is set as by `A`.",
     .forms = {{"ZA", "A,B", "Copies the number at A to B."},
               {"ZA", "A",
                "Gives the number at A a standard sign, and takes the zones off its other digits."},
               {"ZA", "", "Copies with the fields that the address registers point to."},
               {"ZS", "A,B", "Copies the number at A to B, and reverses the copy's sign."},
               {"ZS", "A", "Reverses the sign of the number at A."},
               {"ZS", "", "Does so with the fields that the address registers point to."}},
     .word_marks =
         "The B field's word mark ends the operation. A shorter A field needs a word mark of its own.",
     .registers = left_of_both_fields,
     .timing = "`LI + 1 + LA + 1.5 LB` cycles. Chaining adds one cycle.",
     .examples = {{"The work field becomes +12.",
                   "|ZA|COUNT,WORK",
                   {{"COUNT", 700, "^12"}, {"WORK", 800, "^99999", "^0001B"}},
                   {{Subject::registers, "A = 699, B = 799"},
                    {Subject::cycles, "21.5, with LI = 11, LA = 2, LB = 5"}}},
                  {"123 becomes -123.", "|ZS|AMOUNT", {{"AMOUNT", 700, "^123", "^12L"}}}}},
    {.title = "Multiply",
     .names = {{"M", "Multiply the A field by the number at the left end of the B field.", "@"}},
     .text = "The B field must be as long as the two numbers together, and one position more. First copy one "
             "number, the multiplier, into its left end with `ZA`. The address for that is B less the length "
             "of the A field, less one. The rest of the B field may hold anything.\n"
             "The product then replaces the whole B field, and ends in a signed digit. The zero balance "
             "indicator says whether it is zero.",
     .forms = {{"M", "A,B",
                "Multiplies the field at A by the multiplier, and leaves the product in the field at B."},
               {"M", "A", "Takes B from its register."},
               {"M", "", "Takes both addresses from their registers."}},
     .word_marks = "The A field needs a word mark. The B field needs one at its left end, on the multiplier.",
     .registers = left_of_both_fields,
     .timing = "`LI + 5.5 + 3.75 LA + 10 LM + 6.25 LA LM` cycles, where LM is the length of the multiplier, "
               "and one more for each address that is left out. This is IBM's average; a real machine's time "
               "depends on the digits.",
     .examples = {{"125 is multiplied by 12, which gives +1500. The product's field has 3 + 2 + 1 positions.",
                   "|ZA|COUNT,COST-4\n|M|PRICE,COST",
                   {{"PRICE", 700, "^125"}, {"COUNT", 710, "^12"}, {"COST", 800, "^bbbbbb", "^00150?"}},
                   {{Subject::registers, "A = 699, B = 799"},
                    {Subject::cycles, "85.25, with LI = 11, LA = 3, LM = 2"}}}}},
    {.title = "Divide",
     .names = {{"D", "Divide a number in the B field by the A field.", "%"}},
     .text = "The A field is the divisor. The number to be divided, the dividend, needs a work field as long "
             "as the two numbers together, and one position more. First copy the dividend into that field "
             "with `ZA`, which supplies the zeros to its left and the sign that the machine needs. The B "
             "address of `D` is then the dividend's leftmost digit.\n"
             "Afterwards the remainder is at the right end of the field, and takes one position more than "
             "the divisor has. It keeps the dividend's sign. The quotient is to the left of that, and is as "
             "long as the dividend.\n"
             "If a digit of the quotient would pass 9, as it does when the divisor is zero, the division "
             "ends there. The divide overflow indicator then comes on, which `BDV` tests.",
     .forms = {{"D", "A,B", "Divides the dividend that starts at B by the field at A."},
               {"D", "A", "Takes B from its register."},
               {"D", "", "Takes both addresses from their registers."}},
     .word_marks =
         "The divisor needs a word mark. The dividend ends at its signed digit, and no word mark ends it.",
     .registers = "The A-address register points just left of the divisor, and the B-address register just "
                  "left of the quotient's last digit.",
     .timing =
         "`LI + 1 + 16.25 LA LQ + 19.5 LQ` cycles, where LQ is the length of the quotient, and one more for "
         "each address that is left out. This is IBM's average; a real machine's time depends on the digits.",
     .examples =
         {{"1505 is divided by 12. The quotient, +125, ends at `WORK-3`, and the remainder, +5, at `WORK`.",
           "|ZA|TOTAL,WORK\n|D|COUNT,WORK-3",
           {{"COUNT", 700, "^12"}, {"TOTAL", 710, "^1505"}, {"WORK", 800, "^bbbbbbb", "^012E00E"}},
           {{Subject::registers, "A = 699, B = 802"},
            {Subject::cycles, "220, with LI = 11, LA = 2, LQ = 4"}}},
          {"A divisor of zero is caught.",
           "|D|COUNT,WORK-1\n|BDV|900",
           {{"COUNT", 700, "^0"}, {"WORK", 800, "^004B"}},
           {{Subject::goes_to, "900"}}}}},
};

}  // namespace

constexpr Chapter arithmetic{"Arithmetic", Kind::instruction, arithmetic_entries};

}  // namespace ispra::reference::of_1410
