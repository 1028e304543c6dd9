#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr DCharacter tape_motions[] = {
    {"R", "rewind (RWD)"},
    {"U", "rewind and unload (RWU)"},
    {"B", "go back over one record (BSP)"},
    {"M", "write a tape mark (WTM)"},
    {"E", "erase a stretch of tape (SKP)"},
    {"A", "pass over one record, and store nothing"},
};

constexpr DCharacter directions[] = {{"R", "read from the device into storage"},
                                     {"W", "write from storage to the device"}};

constexpr Entry tapes_and_disks_entries[] = {
    {.title = "Write tape",
     .names = {{"WT", "Write a record on tape.", "MW"},
               {"WTW", "Write a record on tape, with its word marks.", "LW"},
               {"WTB", "Write a record on tape in binary.", "MW"}},
     .text = "A tape holds records of any length, one after another. The record is taken from left to right, "
             "so B is its leftmost position. It ends before a group mark, `}`, that has a word mark. `DCW "
             "@}@` makes one, and so does the `G` option of `DA`.\n"
             "The tape units are numbered from 1 to 6. `sim1401 --write-tape 1=FILE` puts a reel on the "
             "first. After the last record, write a tape mark with `WTM`.",
     .forms = {{"WT", "n,B", "Writes the characters from B onwards on unit n."},
               {"WTW", "n,B",
                "Does so with word marks. Each is written as a word separator character before its own."},
               {"WTB", "n,B",
                "Writes the characters with odd parity, as binary computers did. Read them with RTB."}},
     .word_marks =
         "Only the word mark on the group mark ends the record. The group mark itself is not written.",
     .registers = "The B-address register points just right of the group mark.",
     .timing = "`LI + 1` cycles. The tape takes 7.5 ms, and 0.024 ms for each character.",
     .examples = {{"A record of five characters is written.",
                   "|WT|1,500",
                   {{"", 500, "^ADA^36^}"}},
                   {{Subject::on_tape, "ADA36"},
                    {Subject::registers, "B = 506"},
                    {Subject::cycles, "9, with LI = 8"}}},
                  {"Here its word marks go with it, each as a word separator, `~`.",
                   "|WTW|1,500",
                   {{"", 500, "^ADA^36^}"}},
                   {{Subject::on_tape, "~ADA~36"}}}}},
    {.title = "Read tape",
     .names = {{"RT", "Read a record from tape.", "MR"},
               {"RTW", "Read a record from tape, with its word marks.", "LR"},
               {"RTB", "Read a record from tape in binary.", "MR"}},
     .text = "The next record is stored from left to right, so B is its leftmost position. A group mark, "
             "`}`, is stored after it, so allow one position for that. Follow each read with `BEF`, which "
             "branches at the end of the file, and `BER`, which branches on an error.\n"
             "The tape units are numbered from 1 to 6. `sim1401 --tape 1=FILE` puts a reel on the first.",
     .forms = {{"RT", "n,B", "Reads a record from unit n into B onwards."},
               {"RTW", "n,B", "Reads a record that WTW wrote, and restores its word marks."},
               {"RTB", "n,B", "Reads a record that was written with odd parity."}},
     .word_marks = "A group mark with a word mark in storage ends the read early, and the rest of the record "
                   "is lost. Put one after the area, to protect what follows. `RT` and `RTB` leave other "
                   "word marks alone, and `RTW` replaces them with those on the tape.",
     .registers = "The B-address register points just right of the group mark.",
     .timing = "`LI + 1` cycles. The tape takes 10.5 ms, and 0.024 ms for each character.",
     .examples = {{"A record is written, and read back into another place.",
                   "|WT|1,500\n|RWD|1\n|RT|1,600",
                   {{"", 500, "^ADA^36^}"}, {"", 600, "XXXXXXX", "ADA36}X"}},
                   {{Subject::registers, "B = 606"}, {Subject::cycles, "9, with LI = 8"}}}}},
    {.title = "Control a tape unit",
     .names = {{"CU", "Control a tape unit, as the d-character says.", "U"},
               {"RWD", "Rewind a tape.", "UR"},
               {"RWU", "Rewind a tape, and unload it.", "UU"},
               {"BSP", "Backspace a tape over one record.", "UB"},
               {"WTM", "Write a tape mark, which ends a file.", "UM"},
               {"SKP", "Skip and erase a bad stretch of tape.", "UE"}},
     .text = "These move the tape on unit n, from 1 to 6, and leave storage alone. A tape mark is a special "
             "record that `BEF` detects when it is read. A program usually finishes a tape that it has "
             "written with `WTM` and `RWD`.",
     .forms = {{"RWD", "n", "Rewinds unit n to its first record."},
               {"RWU", "n", "Rewinds unit n, which cannot be used again until the operator reloads it."},
               {"BSP", "n", "Moves unit n back over one record or tape mark."},
               {"WTM", "n", "Writes a tape mark on unit n."},
               {"SKP", "n", "Erases some tape on unit n, so that the next record misses a bad spot."},
               {"CU", "%Un,d", "Does what d says on unit n."}},
     .d_chosen_by = "CU",
     .d_characters = tape_motions,
     .word_marks = "It uses no field.",
     .registers = "The A- and B-address registers hold nothing of use.",
     .timing =
         "`LI + 1` cycles, and the time that the tape takes to move. A full reel rewinds in 72 seconds.",
     .examples = {{"After a backspace, the record that was just written can be read.",
                   "|WT|1,500\n|BSP|1\n|RT|1,600\n|RWD|1",
                   {{"", 500, "ADA^}"}, {"", 600, "bbbb", "ADA}"}},
                   {{Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Branch on the state of a tape",
     .names = {{"BEF", "Branch at the end of a tape's file or reel.", "BK"},
               {"BER", "Branch if the last tape operation had an error.", "BL"}},
     .text = "Test these straight after a read or a write, since they describe the last tape operation on "
             "any unit. The end-of-file indicator comes on when a read meets a tape mark, or a write reaches "
             "the end of the reel, and the test turns it off. After an error, a program usually backspaces "
             "with `BSP` and tries again.",
     .forms = {{"BEF", "I", "Branches to I if the end-of-file indicator is on."},
               {"BER", "I", "Branches to I if the tape error indicator is on."}},
     .word_marks = "The instruction at I must have a word mark.",
     .registers = "After a branch, the address registers are as after `B`.",
     .timing = "`LI + 1` cycles.",
     .examples = {{"The read meets a tape mark, and stores it as `{`.",
                   "|WTM|1\n|RWD|1\n|RT|1,600\n|BER|700\n|BEF|800",
                   {{"", 600, "b", "{"}},
                   {{Subject::goes_to, "800"}, {Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Use a disk",
     .names = {{"SD", "Seek: move a disk's heads to a sector's cylinder.", "MR"},
               {"RD", "Read sectors from a disk.", "MR"},
               {"RDW", "Read sectors from a disk, with their word marks.", "LR"},
               {"WD", "Write sectors on a disk.", "MW"},
               {"WDW", "Write sectors on a disk, with their word marks.", "LW"},
               {"WDC", "Check what was just written on a disk.", "MW"},
               {"WDCW", "Check what was just written on a disk with word marks.", "LW"},
               {"RDT", "Read a whole track from a disk.", "MR"},
               {"RDTW", "Read a whole track from a disk, with its word marks.", "LR"},
               {"WDT", "Write a whole track on a disk.", "MW"},
               {"WDTW", "Write a whole track on a disk, with its word marks.", "LW"}},
     .text = "A disk holds numbered blocks, called sectors. A ring of sectors is a track, and the tracks "
             "that the heads can reach without moving are a cylinder. Seek first, and then read or write. B "
             "is the leftmost position of a control field, which says where on the disk to go, and the data "
             "follows that field in storage.\n"
             "On a 1311 disk the control field has ten digits. The first is the drive, as `0`, `2`, `4`, `6` "
             "or `8`. Six give the first sector's number, and three the count of sectors. A sector holds 100 "
             "characters, or 90 with word marks, and a cylinder has 200 sectors. The machine counts down in "
             "the control field and steps the sector's number there, so set the field again before each use. "
             "A whole track is one record of 2,980 characters, or 2,682 with word marks.\n"
             "On a 1405 disk the control field has eight digits, and then a group mark with a word mark. The "
             "digits are the arm, a zero, five for the sector, and a zero. A sector holds 200 characters, or "
             "176 with word marks, and a track has five sectors.\n"
             "`BIN I,Y` branches if anything went wrong.",
     .forms = {{"SD", "B", "Moves the heads to the sector that the control field at B names."},
               {"RD", "B", "Reads sectors into the area after the control field."},
               {"RDW", "B", "Does so with word marks."},
               {"WD", "B", "Writes sectors from the area after the control field."},
               {"WDW", "B", "Does so with word marks."},
               {"WDC", "B", "Compares the disk with the area, and turns on indicator V if they differ."},
               {"WDCW", "B", "Does so with word marks."},
               {"RDT", "B", "Reads a track."},
               {"RDTW", "B", "Does so with word marks."},
               {"WDT", "B", "Writes a track."},
               {"WDTW", "B", "Does so with word marks."}},
     .word_marks =
         "A group mark, `}`, with a word mark must stand just after the data. If it is anywhere else, "
         "indicator `W` comes on. Read a sector with word marks only if it was written with them.",
     .registers = "After a transfer, the B-address register points just right of the group mark.",
     .timing =
         "`LI + 1` cycles. A 1311 takes 250 ms to seek, 20 ms to reach a sector, and 2 ms for each sector.",
     .examples = {{"Sector 42 of drive 0 is written from 500-599, and read back into 700-799.",
                   "|SD|490\n|WD|490\n|RD|690",
                   {{"", 490, "0000042001ADA", "0000042000ADA"},
                    {"", 600, "^}"},
                    {"", 690, "0000042001bbb", "0000042000ADA"},
                    {"", 800, "^}"}},
                   {{Subject::registers, "B = 801"}, {Subject::cycles, "9, with LI = 8"}}}}},
    {.title = "Use any device",
     .names = {{"MU", "Read or write a device, such as the console typewriter.", "M"},
               {"LU", "Read or write a device, with word marks.", "L"}},
     .text =
         "These are `MCW` and `LCA` with a device in place of the A address, and those mnemonics may be "
         "written too. Data goes from left to right, so B is its leftmost position. The devices are these.\n"
         "- `%T0` is the console typewriter. A read takes one line, and stores a group mark with a word mark "
         "after it.\n"
         "- `%U1` to `%U6` are the tape units, and `%B1` to `%B6` are the same units in binary.\n"
         "- `%F0` to `%F9` and `%F@` are the operations of the disks.\n"
         "- `%P1` is the paper tape reader.",
     .forms = {{"MU", "device,B,d", "Transfers characters between the device and B onwards."},
               {"LU", "device,B,d", "Transfers their word marks too."}},
     .d_chosen_by = "MU LU",
     .d_characters = directions,
     .word_marks = "A group mark, `}`, with a word mark ends the transfer.",
     .registers = "The B-address register points just right of the group mark.",
     .timing = "`LI + 1` cycles, and the time of the device.",
     .examples = {{"This is `WT 1,500` written out in full. With `%T0`, it would type the word.",
                   "|MU|%U1,500,W",
                   {{"", 500, "READY^}"}},
                   {{Subject::on_tape, "READY"},
                    {Subject::registers, "B = 506"},
                    {Subject::cycles, "9, with LI = 8"}}}}},
    {.title = "Control a character reader",
     .names = {{"ECR", "Engage the reader of magnetic characters (not simulated).", "UE"},
               {"DCR", "Disengage the reader of magnetic characters (not simulated).", "UD"}},
     .text = "These start and stop the feed of a machine that reads the magnetic ink on cheques. `asm1401` "
             "assembles them, but `sim1401` has no such device, and stops at them with a message.",
     .forms = {{"ECR", "", "Starts the feed."}, {"DCR", "", "Stops the feed."}}},
};

}  // namespace

constexpr Chapter tapes_and_disks{"Tapes, disks and other devices", Kind::instruction,
                                  tapes_and_disks_entries};

}  // namespace ispra::reference::of_1401
