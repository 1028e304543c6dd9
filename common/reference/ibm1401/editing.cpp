#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr Entry editing_entries[] = {
    {.title = "Move and suppress zeros",
     .names = {{"MCS", "Copy a number for printing, with blanks for its leading zeros.", "Z"}},
     .text = "The A field is copied to the B field, and the copy loses its sign. The machine then goes over "
             "the copy from left to right, and blanks each zero and comma until it meets a digit from 1 to "
             "9. A number that is all zeros comes out all blank, and a negative number looks like a positive "
             "one. Use `MCE` if either matters.\n"
             "If the field holds more than digits, these rules apply as well.\n"
             "- A blank or a hyphen stays, and changes nothing.\n"
             "- A full stop stays, and so do the zeros after it. On a machine without the `expanded-edit` "
             "feature, it acts as a letter does.\n"
             "- A letter or any other mark stays, and the blanking of zeros starts again after it.",
     .forms = {{"MCS", "A,B", "Copies the number at A so that it ends at B, and blanks its leading zeros."}},
     .word_marks = "Only the A field's word mark ends the move, so the copy is as long as the A field. Any "
                   "word marks in the positions that it covers are removed.",
     .registers = "The A-address register points just left of the A field. The B-address register holds B + "
                  "1, so a move cannot usefully be chained to this one.",
     .timing = "`LI + 1 + 3 LA` cycles.",
     .examples = {{"A count of +420 goes into the print area.",
                   "|MCS|COUNT,205",
                   {{"COUNT", 500, "^0042?"}, {"", 201, "XXXXX", "bb420"}},
                   {{Subject::registers, "A = 499, B = 206"}, {Subject::cycles, "23, with LI = 7, LA = 5"}}}},
     .samples = {{"00105", "XXXXX", "bb105", "only leading zeros go"},
                 {"00000", "XXXXX", "bbbbb", "zero comes out blank"},
                 {"0012L", "XXXXX", "bb123", "the minus sign is lost"},
                 {"0,012", "XXXXX", "bbb12", "a leading comma goes too"},
                 {"00.05", "XXXXX", "bb.05", "a full stop keeps the zeros after it"},
                 {"01A02", "XXXXX", "b1Ab2", "a letter starts a new number"}}},
    {.title = "Move and edit",
     .names = {{"MCE", "Edit a number for printing, with commas, a point and a sign.", "E"}},
     .text = "The B field holds a pattern, the edit word, such as `$bb,bb0.bbCR`, where `b` stands for a "
             "blank, which you type as a space. The digits of the A field go into the pattern from right to "
             "left, and the result replaces it. So copy a fresh edit word into the print area with `LCA` "
             "before each `MCE`, and give both instructions the same B address.\n"
             "The body of the edit word runs from the position that takes the number's last digit to the one "
             "that takes its first. Each character of the edit word acts as follows.\n"
             "- A blank takes a digit. If the digits have run out, it stays blank.\n"
             "- `0` takes a digit too, and asks for leading zeros to be blanked, from the left end up to and "
             "including this position. With no `0` in the edit word, every zero is printed. If there are "
             "several, the rightmost counts.\n"
             "- `,` stays if it is in the body, unless it is among the leading zeros that are blanked. "
             "Outside the body it becomes a blank.\n"
             "- `.` stays where it is. The machine does no scaling, so put it before as many digits as the "
             "number has decimal places.\n"
             "- `CR` or `-`, to the right or the left of the body, stays if the number is negative and "
             "becomes blank if it is not. The letters `C` and `R` each act so. Within the body they always "
             "stay, so hyphens can part a date.\n"
             "- `&` becomes a blank. It is the way to get a space that takes no digit.\n"
             "- Any other character stays, such as `$` at the left end or `*` at the right. Where it lies to "
             "the left of the `0`, the blanking of zeros starts again after it.\n"
             "Give the edit word at least as many blanks and zeros as the A field has digits. If it has "
             "fewer, the leftmost digits are lost with no sign of trouble. The A field stays as it was, and "
             "the sign is taken off the copy of its last digit.\n"
             "The `expanded-edit` feature adds three things, each of which needs a `0` in the edit word.\n"
             "- Asterisk protection: `*` in the body, just left of the `0`, takes a digit. Asterisks then "
             "fill the space to the left of the number, so that nobody can add to a cheque.\n"
             "- Floating dollar: `$` in the body, just left of the `0`, takes a digit. A dollar sign then "
             "stands just left of the number. Allow one more blank for it. An edit word cannot have both "
             "this and asterisk protection.\n"
             "- Decimal control: with the `0` to the right of the point, an amount of zero comes out blank, "
             "point and all. Any other amount keeps its point and the zeros after it.",
     .forms = {{"MCE", "A,B", "Edits the number at A into the edit word that ends at B."}},
     .word_marks = "The edit word's word mark ends the edit, and the edit removes it. The A field needs a "
                   "word mark too, which ends its digits.",
     .registers = "The A-address register points just left of the digits used. The B-address register points "
                  "just right of the `0`, or just left of the edit word if it has no `0`. After a floating "
                  "dollar or a blanked point, it points to that position.",
     .timing = "`LI + 1 + LA + LB + LY` cycles. LY is the number of positions that are scanned again: those "
               "from the left end to the `0`, and any that are passed on the way back to float a dollar or "
               "blank a point.",
     .feature = "None is needed, except `expanded-edit` for the three things above. With `inverted-edit`, "
                "the comma and the full stop change roles.",
     .examples = {{"An amount of -257426 cents is made ready to print.",
                   "|LCA|@$  ,  0.  &CR@,213\n|MCE|AMOUNT,213",
                   {{"AMOUNT", 500, "^025742O"}, {"", 201, "bbbbbbbbbbbbb", "$b2,574.26bCR"}},
                   {{Subject::registers, "A = 499, B = 208"},
                    {Subject::cycles, "35, with LI = 7, LA = 7, LB = 13, LY = 7"}}}},
     .samples = {{"0123456", "bb,bb0.bb", "b1,234.56", "an amount in cents"},
                 {"0000005", "bb,bb0.bb", "bbbbbb.05", "blank as far as the 0"},
                 {"0000005", "bb,b0b.bb", "bbbbb0.05", "one zero before the point"},
                 {"0000005", "bb,bbb.bb", "00,000.05", "no 0, so no blanking"},
                 {"00000", "bb,b0b", "bbbbb0", "a count that shows zero"},
                 {"1234", "bb,bb0.bb", "bbbb12.34", "a short number"},
                 {"123456", "b0.bb", "34.56", "too long: digits are lost"},
                 {"0123M", "bb0.bb-", "b12.34-", "negative"},
                 {"0123D", "bb0.bb-", "b12.34b", "positive"},
                 {"0123M", "-bb0.bb", "-b12.34", "a sign on the left"},
                 {"01234", "bb0.bb&CR&**", "b12.34bbbb**", "stars to mark a total"},
                 {"100559", "bb/bb/bb", "10/05/59", "a date"},
                 {"0001234", "$bb,bb0.bb", "$bbbb12.34", "a fixed dollar sign"},
                 {"0001234", "bbb,b$0.bb", "bbbb$12.34", "floating dollar"},
                 {"0001234", "$bb,b*0.bb", "$****12.34", "asterisk protection"},
                 {"00000", "bbb.b0", "bbbbbb", "decimal control, of zero"},
                 {"00005", "bbb.b0", "bbb.05", "and of five cents"}}},
};

}  // namespace

constexpr Chapter editing{"Making numbers fit to print", Kind::instruction, editing_entries};

}  // namespace ispra::reference::of_1401
