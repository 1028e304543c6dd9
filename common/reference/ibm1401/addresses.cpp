#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr Entry addresses_entries[] = {
    {.title = "Store the B-address register",
     .names = {{"SBR", "Store an address: the way back from a subroutine, or an index.", "H"}},
     .text =
         "The address in the B-address register is stored as three characters that end at A. This has two "
         "common uses.\n"
         "A branch leaves the address of the instruction after it in that register. So a subroutine starts "
         "with `SBR EXIT&3`, which stores that address in the branch, `EXIT B 0`, with which it ends.\n"
         "With two addresses, the B address itself is stored, which is the way to set an index register. The "
         "three index registers are the positions 87-89, 92-94 and 97-99. An address that is written with "
         "`&X1`, `&X2` or `&X3` has that register added to it each time that it is used. So `SBR 89,0` sets "
         "the first to zero, and `SBR 89,5&X1` adds 5 to it.",
     .forms = {{"SBR", "A",
                "Stores what the last instruction left in the B-address register, so that it ends at A."},
               {"SBR", "A,B", "Stores the address B, not what is there, so that it ends at A."}},
     .word_marks = "None is needed, and none is changed. Exactly three characters are stored.",
     .registers =
         "The A-address register holds A - 3, and the B-address register the address that was stored.",
     .timing = "`LI + 4` cycles.",
     .feature = "`store-address`, and `indexing` for the index registers.",
     .examples = {{"A subroutine counts, and returns to the instruction after its call.",
                   "|B|TALLY\n|B|700\nTALLY|SBR|EXIT&3\n|A|&1,COUNT\nEXIT|B|0",
                   {{"COUNT", 600, "^07", "^08"}},
                   {{Subject::goes_to, "700"}}},
                  {"Index register 1 steps from 10 to 15.",
                   "|SBR|89,5&X1",
                   {{"", 87, "010", "015"}},
                   {{Subject::registers, "A = 86, B = 15"}}},
                  {"Index register 2 is set to 600.",
                   "|SBR|94,600",
                   {{"", 92, "bbb", "600"}},
                   {{Subject::cycles, "11, with LI = 7"}}}}},
    {.title = "Store the A-address register",
     .names = {{"SAR", "Store the address that the last instruction left in the A-address register.", "Q"}},
     .text =
         "The address is stored as three characters that end at A. After a move, it is the address of the "
         "next field on the left, so a program can walk through fields whose lengths it does not know.",
     .forms = {{"SAR", "A",
                "Stores what the last instruction left in the A-address register, so that it ends at A."}},
     .word_marks = "None is needed, and none is changed. Exactly three characters are stored.",
     .registers =
         "The A-address register holds A - 3, and the B-address register the address that was stored.",
     .timing = "`LI + 5` cycles.",
     .feature = "`store-address`.",
     .examples = {{"After one name is moved, `NEXT` gets the address of the name before it.",
                   "|MCW|NAMES,LINE\n|SAR|NEXT",
                   {{"NAMES", 500, "^ALAN^ADA"}, {"LINE", 600, "bbb", "ADA"}, {"NEXT", 700, "^bbb", "^503"}},
                   {{Subject::registers, "A = 699, B = 503"}, {Subject::cycles, "9, with LI = 4"}}}}},
    {.title = "Modify an address",
     .names = {{"MA", "Add one three-character address to another.", "#"}},
     .text =
         "An address takes three characters, which are its last three digits. The thousands are kept in "
         "their zones. Over the first character, zone A adds 1000, zone B 2000 and zone AB 3000. Over the "
         "last they add 4000, 8000 and 12000. The zone of the middle character names an index register.\n"
         "`MA` adds two such addresses properly, and the B address keeps its index register. A sum of 16000 "
         "or more wraps round, so adding `16000-5` takes away 5. Make the amount with `DSA`. To step an "
         "instruction that is labelled `GET`, modify `GET&3` for its A address and `GET&6` for its B "
         "address.\n"
         "Where a `CTL` statement says that the machine lacks this instruction, the assembler makes `SW`, "
         "`A` and `CW` in its place.",
     .forms = {{"MA", "A,B", "Adds the address that ends at A to the one that ends at B."},
               {"MA", "A", "Doubles the address that ends at A."}},
     .word_marks = "None is needed, and none is changed. Both fields are exactly three characters long.",
     .registers = "The A- and B-address registers hold A - 3 and B - 3. If the sum carries into the four "
                  "thousands, the B-address register holds B - 1.",
     .timing = "`LI + 9` cycles.",
     .feature = "`modify-address`.",
     .examples = {{"998 and 5 make 1003, whose first character is a zero with zone A.",
                   "|MA|STEP,PLACE",
                   {{"STEP", 500, "^005"}, {"PLACE", 600, "^998", "^|03"}},
                   {{Subject::registers, "A = 499, B = 599"}, {Subject::cycles, "16, with LI = 7"}}}}},
};

}  // namespace

constexpr Chapter addresses{"Working with addresses", Kind::instruction, addresses_entries};

}  // namespace ispra::reference::of_1401
