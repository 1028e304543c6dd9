#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Entry comparing_entries[] = {
    {.title = "Compare",
     .names = {{"C", "Compare the B field with the A field.", "C"}},
     .text = "One of the indicators high, equal and low comes on, and stays on until the next `C`, `BCE` or "
             "table lookup. High means that the B field comes after the A field in sorting order. `BH`, "
             "`BE`, `BL` and `BU` test the result.\n"
             "The fields are compared as text, and the leftmost difference decides. The blank comes first, "
             "then the punctuation, the letters and the digits. Signs are not understood, so `12C` and `123` "
             "are unequal.",
     .forms = {{"C", "A,B", "Compares the field at B with the field at A."},
               {"C", "A", "Takes B from its register."},
               {"C", "", "Takes both addresses from their registers."}},
     .word_marks = "The first word mark in either field ends the comparison. If the A field is the shorter, "
                   "the result is high whatever the fields hold.",
     .registers = left_of_both_fields,
     .timing = "`LI + 1 + 2 LA` cycles.",
     .examples = {{"The fields are compared.",
                   "|C|LIMIT,COUNT",
                   {{"LIMIT", 700, "^100"}, {"COUNT", 800, "^099"}},
                   {{Subject::registers, "A = 699, B = 799"}, {Subject::cycles, "18, with LI = 11, LA = 3"}}},
                  {"The count is below the limit, so the branch is taken.",
                   "|C|LIMIT,COUNT\n|BL|900",
                   {{"LIMIT", 700, "^100"}, {"COUNT", 800, "^099"}},
                   {{Subject::goes_to, "900"}}}}},
    {.title = "Look up in a table",
     .names = {{"LE", "Search a table for an argument equal to the key.", "T2"},
               {"LL", "Search a table for an argument lower than the key.", "T1"},
               {"LH", "Search a table for an argument higher than the key.", "T4"},
               {"LLE", "Search a table for an argument lower than the key or equal to it.", "T3"},
               {"LEH", "Search a table for an argument equal to the key or higher.", "T6"},
               {"LLH", "Search a table for an argument that differs from the key.", "T5"}},
     .text = "The A field is the key, and B is the right end of the table. Each entry of the table is one "
             "field. Its right part, the argument, is as long as the key. Its left part, the function, is "
             "the answer that goes with that argument, and may have any length.\n"
             "The machine compares the key with each argument from right to left, until one stands to it as "
             "the name asks. The indicators high, equal and low then say how. An entry that is shorter than "
             "the key ends the table, and turns on high.",
     .forms = {{"", "A,B", "Searches the table that ends at B for the key at A."},
               {"", "A", "Repeats the last kind of search, from where the B-address register points."},
               {"", "", "Repeats the last kind of search, with both addresses from their registers."}},
     .word_marks = "The key needs one, and so does each entry, on its leftmost position.",
     .registers = "The B-address register points just left of the last argument compared, which is at the "
                  "function that was found. The A-address register points just left of the part of the key "
                  "that was compared last.",
     .timing = "`LI + 1 + LB + LA LN` cycles, where LN is the number of arguments compared, and LB counts "
               "all the positions passed in the table.",
     .examples = {{"The second entry from the right has the argument 02, and its function ends at 808.",
                   "|LE|MONTH,TABLE",
                   {{"MONTH", 700, "^02"}, {"TABLE", 800, "^*^MAR03^FEB02^JAN01"}},
                   {{Subject::registers, "A = 699, B = 808"},
                    {Subject::cycles, "24, with LI = 12, LA = 2, LB = 7, LN = 2"}}},
                  {"The function is fetched by way of index register 1. `SBR` comes first, because a branch "
                   "would change the register.",
                   "|LE|MONTH,TABLE\n|SBR|29\n|BU|900\n|MLC|0+X1,NAME",
                   {{"", 25, "^00000", "^00803"},
                    {"MONTH", 700, "^03"},
                    {"NAME", 710, "^bbb", "^MAR"},
                    {"TABLE", 800, "^*^MAR03^FEB02^JAN01"}}}}},
};

}  // namespace

constexpr Chapter comparing{"Comparing and searching", Kind::instruction, comparing_entries};

}  // namespace ispra::reference::of_1410
