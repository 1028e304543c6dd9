#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr Text after_a_transfer =
    "The B-address register points two positions right of the last character transferred, which is just past "
    "the group mark if the area was filled. An overlapped transfer leaves that address for `SER` or `SFR` "
    "instead. The A-address register stays as it was.";
constexpr Text time_of_a_transfer =
    "`LI + 1` cycles, and then the time of the transfer, unless it is overlapped.";

constexpr DCharacter transfer_d_characters[] = {{"R", "read"},
                                                {"W", "write"},
                                                {"$", "read past any group mark, to the end of the record"},
                                                {"X", "write past any group mark, to the end of storage"},
                                                {"Q", "only set the status that a read would"},
                                                {"V", "only set the status that a write would"}};

constexpr Entry input_output_entries[] = {
    {.title = "Transfer data",
     .names = {{"MU", "Read or write on any device, and leave word marks alone.", "M"},
               {"LU", "Read or write on any device, with word marks.", "L"}},
     .text = "Every read and write is one of these two instructions. Most have names of their own, but those "
             "for disks and paper tape do not. The data goes rightwards from B, up to a group mark with a "
             "word mark, which is not transferred.\n"
             "The x-control field has three characters. The first is `%` for channel 1 or `)` for channel 2. "
             "With `@` or `*` in their place the transfer is overlapped, which means that the program runs "
             "on meanwhile. The second is the device: `1` the card reader, `2` the printer, `4` the punch, "
             "`T` the console, `U` or `B` a tape with even or odd parity, `F` a disk, or `P` the paper tape "
             "reader. The third is a unit, a pocket or a disk operation.\n"
             "The channel's status must be tested before its next operation, or the machine stops. `BA1` "
             "does that. A device that is busy or not ready does nothing, and says so only in that status.",
     .forms = {{"", "x,B,d", "Transfers between the device x and the area that starts at B."}},
     .d_chosen_by = "MU LU",
     .d_characters = transfer_d_characters,
     .word_marks = "`MU` works in move mode, which neither sends word marks nor changes them. `LU` works in "
                   "load mode. On cards and tape, that writes a word separator, `~`, before each character "
                   "that has a word mark, and turns separators back into word marks on reading.",
     .registers = after_a_transfer,
     .timing = time_of_a_transfer,
     .examples = {{"A record is written on tape unit 1.",
                   "|MU|%U1,700,W",
                   {{"", 700, "^ADA^36^}"}},
                   {{Subject::on_tape, "ADA36"},
                    {Subject::registers, "B = 706"},
                    {Subject::cycles, "11, with LI = 10"}}},
                  {"In load mode the word marks go too.",
                   "|LU|%U1,700,W",
                   {{"", 700, "^ADA^36^}"}},
                   {{Subject::on_tape, "~ADA~36"}}}}},
    {.title = "Read a card",
     .names = {{"R", "Read a card.", "MR", "", "R1 R2 RO R1O R2O"},
               {"RW", "Read a card, with word marks.", "LR", "", "R1W R2W RWO R1WO R2WO"}},
     .text = "The 80 columns go to B onwards, and a group mark with a word mark should stand at B + 80. The "
             "card then goes to pocket 0, 1 or 2. With 9 for the pocket it waits, so that the program can "
             "look at it and then choose with `SSF1`.\n"
             "The read after the last card stores nothing, and turns on the status that `BEF1` tests. In a "
             "variant of the name, a digit is the channel and `O` asks for overlap.",
     .forms = {{"", "n,B", "Reads a card into the area at B, and sends it to pocket n."}},
     .word_marks = "`R` leaves those of the area alone. `RW` clears them, and sets one on each character "
                   "that follows a `~` in the card.",
     .registers = after_a_transfer,
     .timing = time_of_a_transfer,
     .examples = {{"A card is read.",
                   "|R|0,700",
                   {{"", 700, "^bbb^bb", "^ADA^36"}, {"", 780, "^}"}},
                   {{Subject::card, "ADA36"},
                    {Subject::registers, "B = 781"},
                    {Subject::cycles, "11, with LI = 10"}}}}},
    {.title = "Choose a card's pocket",
     .names = {{"SSF1", "Stack the card that was read on channel 1, and feed the next.", "K", "SSF"},
               {"SSF2", "Stack the card that was read on channel 2, and feed the next.", "4"}},
     .text = "This follows a read whose pocket was 9. The channel's status must be tested after it, as after "
             "the read.",
     .forms = {{"", "d", "Sends the card to pocket d, which is 0, 1 or 2."}},
     .word_marks = "They play no part.",
     .registers = "Both stay as they were.",
     .timing = "`LI + 1` cycles.",
     .examples = {{"A card is read, and then sent to pocket 1.",
                   "|R|9,700\n|BA1|900\n|SSF1|1",
                   {{"", 700, "bbb", "ADA"}, {"", 780, "^}"}},
                   {{Subject::card, "ADA"}, {Subject::pocket, "1"}, {Subject::cycles, "3, with LI = 2"}}}}},
    {.title = "Punch a card",
     .names = {{"P", "Punch a card.", "MW", "", "P1 P2 PO P1O P2O"},
               {"PW", "Punch a card, with word marks.", "LW", "", "P1W P2W PWO P1WO P2WO"}},
     .text = "The area must give exactly 80 columns, so its group mark with a word mark stands at B + 80. "
             "Otherwise nothing is punched, and the status is wrong length. The card goes to pocket 0, 4 or "
             "8. In a variant of the name, a digit is the channel and `O` asks for overlap.",
     .forms = {{"", "n,B", "Punches the area at B, and sends the card to pocket n."}},
     .word_marks = "`P` ignores them. `PW` punches a `~` before each character that has one, and those count "
                   "among the 80 columns.",
     .registers = after_a_transfer,
     .timing = time_of_a_transfer,
     .examples = {{"A card is punched.",
                   "|P|0,700",
                   {{"", 700, "^ADA^36"}, {"", 780, "^}"}},
                   {{Subject::punched, "ADA36"}, {Subject::cycles, "11, with LI = 10"}}}}},
    {.title = "Print a line",
     .names = {{"W", "Print a line.", "MW", "", "W1 W2 WO W1O W2O"},
               {"WW", "Print a line in load mode, with a blank before each word mark.", "LW", "",
                "W1W W2W WWO W1WO W2WO"},
               {"WM", "Print a 1 for each word mark of a line.", "MW", "", "WM1 WM2 WMO WM1O WM2O"},
               {"WMW", "Print the word marks of a line, in load mode.", "LW", "",
                "WM1W WM2W WMWO WM1WO WM2WO"}},
     .text = "The area must give exactly 132 positions, so its group mark with a word mark stands at B + "
             "132. Otherwise nothing is printed, and the status is wrong length. The paper then moves up one "
             "line, unless `CC1` has asked for more.\n"
             "The printer stays busy while it prints, and refuses another line. So follow the instruction "
             "with a `BCB1` that goes back to it. In a variant of the name, a digit is the channel and `O` "
             "asks for overlap.",
     .forms = {{"", "B", "Prints the area that starts at B."}},
     .word_marks = "`W` ignores them, and the area is not cleared.",
     .registers = after_a_transfer,
     .timing = time_of_a_transfer,
     .examples = {{"A line is printed as soon as the printer is free. Any other trouble would lead to 900.",
                   "PRINT|W|700\n|BCB1|PRINT\n|BA1|900",
                   {{"", 700, "^ADA^36"}, {"", 832, "^}"}},
                   {{Subject::printed, "ADA36"}}},
                  {"The word marks of that line are printed.",
                   "|WM|700",
                   {{"", 700, "^ADA^36"}, {"", 832, "^}"}},
                   {{Subject::printed, "1  1"}, {Subject::cycles, "11, with LI = 10"}}}}},
    {.title = "Move the paper",
     .names = {{"CC1", "Space or skip the paper of the printer on channel 1.", "F", "CC"},
               {"CC2", "Space or skip the paper of the printer on channel 2.", "2"}},
     .text = "A loop of punched tape in the printer marks places on the page, in 12 columns that are also "
             "called channels. A skip moves the paper to the next hole in one of them, and channel 1 is the "
             "top of a page. The status must be tested afterwards, as after a write.\n"
             "- `1` to `9`, `0`, `#` and `@` skip at once to channels 1 to 12.\n"
             "- `A` to `I`, `?`, `.` and `)` skip to them after the next line.\n"
             "- `J`, `K` and `L` space 1, 2 or 3 lines at once.\n"
             "- `/`, `S` and `T` space 1, 2 or 3 lines after the next line.",
     .forms = {{"", "d", "Moves the paper as d says."}},
     .word_marks = "They play no part.",
     .registers = "Both stay as they were.",
     .timing = "`LI + 1` cycles. The paper moves while the program runs on.",
     .examples = {{"A line is printed, and one more is left empty.",
                   "|W|700\n|BA1|900\n|CC1|J",
                   {{"", 700, "ADA"}, {"", 832, "^}"}},
                   {{Subject::printed, "ADA\n"}, {Subject::cycles, "3, with LI = 2"}}}}},
    {.title = "Use the console",
     .names = {{"WCP", "Type a line on the console.", "MW", "", "WCPO"},
               {"WCPW", "Type a line on the console, with word marks.", "LW", "", "WCPWO"},
               {"RCP", "Read a line from the console.", "MR", "", "RCPO"},
               {"RCPW", "Read a line from the console, with word marks.", "LR", "", "RCPWO"}},
     .text = "The console is a typewriter on channel 1. A write types one line, and the console is then busy "
             "while its carriage returns. A read takes one line from the operator, and the status is wrong "
             "length unless that just fills the area. A variant with `O` is overlapped.",
     .forms = {{"", "B", "Types from the area at B, or reads into it."}},
     .word_marks = "The names with a second `W` transfer them. In the console's files, a word mark is a `~` "
                   "before its character.",
     .registers = after_a_transfer,
     .timing = time_of_a_transfer,
     .examples = {{"The operator is told that the job is done.",
                   "|WCP|700",
                   {{"", 700, "^DONE^}"}},
                   {{Subject::on_console, "DONE"},
                    {Subject::registers, "B = 705"},
                    {Subject::cycles, "11, with LI = 10"}}}}},
    {.title = "Read and write tape",
     .names = {{"RT", "Read a record from tape.", "MR", "", "RTO"},
               {"RTW", "Read a record from tape, with word marks.", "LR", "", "RTWO"},
               {"WT", "Write a record on tape.", "MW", "", "WTO"},
               {"WTW", "Write a record on tape, with word marks.", "LW", "", "WTWO"},
               {"RTB", "Read a record from tape with odd parity.", "MR", "", "RTBO"},
               {"RTBW", "Read a record from tape with odd parity, with word marks.", "LR", "", "RTBWO"},
               {"WTB", "Write a record on tape with odd parity.", "MW", "", "WTBO"},
               {"WTBW", "Write a record on tape with odd parity, with word marks.", "LW", "", "WTBWO"}},
     .text = "The unit is written as two digits, its channel and its number. A write makes one record of the "
             "area. A read stores one record, and loses whatever does not fit before the area's group mark. "
             "Unless it fits exactly the status is wrong length, and `SBR` tells how far it reached.\n"
             "A tape mark is read as a record of one character, and turns on the status that `BEF1` tests. A "
             "tape must be read with the parity that it was written with. A variant with `O` is overlapped.",
     .forms = {{"", "cu,B", "Transfers a record between unit u of channel c and the area at B."}},
     .word_marks = "The names that end in `W` or `WO` work in load mode, and keep each word mark on the tape "
                   "as a `~` before its character.",
     .registers = after_a_transfer,
     .timing = time_of_a_transfer,
     .examples = {{"A record is written, and read back with its word marks once the tape has gone back.",
                   "|WTW|11,700\n|BA1|900\n|BSP|11\n|BA1|900\nREAD|RTW|11,800\n|BCB1|READ\n|BA1|900",
                   {{"", 700, "^ADA^36^}"}, {"", 800, "bbbbb^}", "^ADA^36^}"}},
                   {{Subject::on_tape, "~ADA~36"}}},
                  {"A record is written without them.",
                   "|WT|11,700",
                   {{"", 700, "^ADA^36^}"}},
                   {{Subject::on_tape, "ADA36"}, {Subject::cycles, "11, with LI = 10"}}}}},
    {.title = "Read and write tape past group marks",
     .names = {{"RTG", "Read a whole record from tape, past any group mark.", "M$"},
               {"RTGW", "Read a whole record from tape, with word marks.", "L$"},
               {"RTBG", "Read a whole record from tape with odd parity.", "M$"},
               {"RTBGW", "Read a whole record from tape with odd parity, with word marks.", "L$"},
               {"WTE", "Write on tape as far as the end of storage.", "MX"},
               {"WTEW", "Write on tape as far as the end of storage, with word marks.", "LX"},
               {"WTBE", "Write with odd parity as far as the end of storage.", "MX"},
               {"WTBEW", "Write with odd parity as far as the end of storage, with word marks.", "LX"}},
     .text = "These are like `RT` and `WT`, but no group mark ends them. A read goes on to the end of the "
             "record, and a write to the end of storage. So they suit programs and dumps, which have group "
             "marks among their data. They cannot be overlapped.",
     .forms = {{"", "cu,B", "Transfers a record between unit u of channel c and storage from B onwards."}},
     .word_marks = "The names that end in `W` work in load mode, and keep each word mark on the tape as a "
                   "`~` before its character.",
     .registers = after_a_transfer,
     .timing = time_of_a_transfer,
     .examples = {{"The last five positions of storage are written.",
                   "|WTE|11,79995",
                   {{"", 79995, "AB^}CD"}},
                   {{Subject::on_tape, "AB}CD"}, {Subject::cycles, "11, with LI = 10"}}}}},
    {.title = "Control a tape",
     .names = {{"CU", "Give a tape unit any order.", "U"},
               {"BSP", "Move a tape back over one record.", "UB"},
               {"SKP", "Erase a stretch of tape, to pass a bad spot.", "UE"},
               {"WTM", "Write a tape mark, which ends a file.", "UM"},
               {"RWD", "Rewind a tape.", "UR"},
               {"RWU", "Rewind a tape and unload it.", "UU"}},
     .text = "The unit is written as two digits, its channel and its number. The status must be tested "
             "afterwards, as after a read. A unit is busy while it rewinds, and is not ready once it has "
             "been unloaded. `CU` takes an x-control field, such as `%U1`, and the d-character of any of "
             "these orders, or `A` to pass over one record.",
     .forms = {{"CU", "x,d", "Gives the order d to the unit x."},
               {"BSP", "cu", "Backspaces unit u of channel c."},
               {"SKP", "cu", "Erases on unit u of channel c."},
               {"WTM", "cu", "Writes a tape mark on unit u of channel c."},
               {"RWD", "cu", "Rewinds unit u of channel c."},
               {"RWU", "cu", "Rewinds and unloads unit u of channel c."}},
     .word_marks = "They play no part.",
     .registers = "Both stay as they were.",
     .timing = "`LI + 1` cycles, and the time that it takes to write a tape mark.",
     .examples = {{"A file of one record is written, and the tape is rewound.",
                   "|WT|11,700\n|BA1|900\n|WTM|11\n|BA1|900\n|RWD|11",
                   {{"", 700, "ADA^}"}},
                   {{Subject::on_tape, "ADA"}, {Subject::cycles, "6, with LI = 5"}}}}},
};

}  // namespace

constexpr Chapter input_output{"Input and output", Kind::instruction, input_output_entries};

}  // namespace ispra::reference::of_1410
