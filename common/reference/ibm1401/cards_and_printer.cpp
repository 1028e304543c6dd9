#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference::of_1401 {
namespace {

constexpr DCharacter carriage_motions[] = {
    {"1", "skip now to channel 1, the top of a page"},
    {"2", "skip now to channel 2"},
    {"3", "skip now to channel 3"},
    {"4", "skip now to channel 4"},
    {"5", "skip now to channel 5"},
    {"6", "skip now to channel 6"},
    {"7", "skip now to channel 7"},
    {"8", "skip now to channel 8"},
    {"9", "skip now to channel 9"},
    {"0", "skip now to channel 10"},
    {"#", "skip now to channel 11"},
    {"@", "skip now to channel 12"},
    {"J", "space one line now"},
    {"K", "space two lines now"},
    {"L", "space three lines now"},
    {"/", "space one line after the next print"},
    {"S", "space two lines after the next print"},
    {"T", "space three lines after the next print"},
    {"A", "skip to channel 1 after the next print"},
    {"B", "skip to channel 2 after the next print"},
    {"C", "skip to channel 3 after the next print"},
    {"D", "skip to channel 4 after the next print"},
    {"E", "skip to channel 5 after the next print"},
    {"F", "skip to channel 6 after the next print"},
    {"G", "skip to channel 7 after the next print"},
    {"H", "skip to channel 8 after the next print"},
    {"I", "skip to channel 9 after the next print"},
    {"?", "skip to channel 10 after the next print"},
    {".", "skip to channel 11 after the next print"},
    {")", "skip to channel 12 after the next print"},
};

constexpr DCharacter pockets[] = {
    {"1", "send the card just read to pocket 1"},
    {"2", "send the card just read to the middle pocket, 8/2"},
    {"4", "send the card just punched to pocket 4"},
    {"8", "send the card just punched to the middle pocket, 8/2"},
    {"$", "turn overlap on, which changes nothing in sim1401"},
    {".", "turn overlap off"},
    {")", "reset overlap"},
};

constexpr std::string_view registers_after_control =
    "The A- and B-address registers hold nothing of use, unless the instruction branches. Then they are as "
    "after `B`.";

constexpr Entry cards_and_printer_entries[] = {
    {.title = "Read a card",
     .names = {{"R", "Read a card into positions 1 to 80.", "1"},
               {"RCB", "Read a card in column binary.", "1C"}},
     .text = "Column 1 goes to position 1, and so on to 80, so a field's address is the number of its last "
             "column. Every one of those positions is replaced. The reader also uses position 0, and leaves "
             "`&` there. Reading when no card is left stops the machine, so test with `BLC` first.\n"
             "In column binary, a column may have any pattern of holes. Its upper six rows go to a position "
             "in 401-480, and its lower six to one in 501-580.",
     .forms = {{"R", "", "Reads the next card."},
               {"R", "I", "Reads the next card, and branches to I."},
               {"RCB", "", "Reads the next card in column binary."},
               {"RCB", "I", "Does so, and branches to I."}},
     .word_marks = "A card has none, and those in storage stay as they are. Set them once with `SW`, on the "
                   "first column of each field.",
     .registers = "The B-address register holds 81. After a branch, both are as after `B`.",
     .timing = "`LI + 1` cycles, and 75 ms for the card.",
     .feature = "`column-binary` for `RCB`.",
     .examples = {{"A name is in columns 1-4, and an amount in 5-8.",
                   "|R|",
                   {{"", 1, "^XXXX^XXXX", "^ADAb^0125"}},
                   {{Subject::card, "ADA 0125"},
                    {Subject::registers, "B = 81"},
                    {Subject::cycles, "2, with LI = 1"}}}}},
    {.title = "Write a line",
     .names = {{"W", "Print positions 201 to 332 as one line.", "2"},
               {"WSS", "Print a line, and do not move the paper.", "2S"},
               {"WM", "Print a 1 for each word mark in positions 201 to 332.", "2)"}},
     .text = "Position 201 is the first of the line's 132 columns, so a field that is to end in column 20 is "
             "moved to 220. After printing, the paper moves up one line, unless `CC` has asked for something "
             "else.\n"
             "Printing does not clear the area. Clear it with `CS 332` and `CS` before you build the next "
             "line, or parts of the old one will be printed again.",
     .forms = {{"W", "", "Prints a line."},
               {"W", "I", "Prints a line, and branches to I."},
               {"WSS", "", "Prints a line, over which the next will be printed."},
               {"WSS", "I", "Does so, and branches to I."},
               {"WM", "", "Prints the word marks in place of the characters."},
               {"WM", "I", "Does so, and branches to I."}},
     .word_marks = "None is needed, and none is changed.",
     .registers = "The B-address register holds 333. After a branch, both are as after `B`.",
     .timing = "`LI + 1` cycles, and 100 ms to print the line and move up one.",
     .feature = "`space-suppression` for `WSS`.",
     .examples = {{"A word is moved to the print area, and printed.",
                   "|MCW|@HELLO@,205\n|W|",
                   {{"", 201, "bbbbb", "HELLO"}},
                   {{Subject::printed, "HELLO"},
                    {Subject::registers, "B = 333"},
                    {Subject::cycles, "2, with LI = 1"}}},
                  {"A line is printed, and then its word marks.",
                   "|W|\n|WM|",
                   {{"", 201, "^ADA^0125"}},
                   {{Subject::printed, "ADA0125\n1  1"}}}}},
    {.title = "Punch a card",
     .names = {{"P", "Punch positions 101 to 180 into a card.", "4"},
               {"PCB", "Punch a card in column binary.", "4C"}},
     .text = "Position 101 goes to column 1, and so on to column 80. The area is not cleared, and `CS 180` "
             "does that. The punch also uses position 100, and leaves `0` there.\n"
             "In column binary, the upper six rows of each column come from 401-480, and the lower six from "
             "501-580.",
     .forms = {{"P", "", "Punches a card."},
               {"P", "I", "Punches a card, and branches to I."},
               {"PCB", "", "Punches a card in column binary."},
               {"PCB", "I", "Does so, and branches to I."}},
     .word_marks = "None is needed, and none is punched.",
     .registers = "The B-address register holds 181. After a branch, both are as after `B`.",
     .timing = "`LI + 1` cycles, and 240 ms for the card.",
     .feature = "`column-binary` for `PCB`.",
     .examples = {{"A name and an amount are punched.",
                   "|P|",
                   {{"", 101, "^ADAb^0125"}},
                   {{Subject::punched, "ADA 0125"},
                    {Subject::registers, "B = 181"},
                    {Subject::cycles, "2, with LI = 1"}}}}},
    {.title = "Write, read and punch together",
     .names = {{"WR", "Print a line, and read a card.", "3"},
               {"RP", "Read a card, and punch a card.", "5"},
               {"WP", "Print a line, and punch a card.", "6"},
               {"WRP", "Print a line, read a card and punch a card.", "7"}},
     .text = "Each does the work of two or three of `W`, `R` and `P`, in that order. A real 1401 saves time "
             "by running the devices together.",
     .forms = {{"WR", "", "Prints and reads."},
               {"WR", "I", "Does so, and branches to I."},
               {"RP", "", "Reads and punches."},
               {"RP", "I", "Does so, and branches to I."},
               {"WP", "", "Prints and punches."},
               {"WP", "I", "Does so, and branches to I."},
               {"WRP", "", "Prints, reads and punches."},
               {"WRP", "I", "Does so, and branches to I."}},
     .word_marks = "None is needed, and none is changed.",
     .registers = "The B-address register holds 181 if a card was punched, and otherwise 81. After a branch, "
                  "both are as after `B`.",
     .timing = "`LI + 1` cycles, and the time of the devices. `sim1401` adds their times as if they ran one "
               "after another.",
     .examples = {{"One instruction uses all three devices.",
                   "|WRP|",
                   {{"", 1, "bbb", "NEW"}, {"", 101, "CARD"}, {"", 201, "LINE"}},
                   {{Subject::card, "NEW"},
                    {Subject::printed, "LINE"},
                    {Subject::punched, "CARD"},
                    {Subject::registers, "B = 181"},
                    {Subject::cycles, "2, with LI = 1"}}}}},
    {.title = "Control the carriage",
     .names = {{"CC", "Move the printer's paper: space lines, or skip to a new page.", "F"},
               {"CCB", "Move the printer's paper, and branch.", "F"}},
     .text =
         "The carriage is the part of the printer that moves the paper. It can space up to three lines, or "
         "skip to a line that is marked on the carriage tape. That is a paper loop as long as a page, with "
         "holes in twelve channels. By custom, channel 1 marks the top of a page and channel 12 its foot.\n"
         "So `CC 1` starts a new page, unless the paper is at the top of one already, and `CC J` leaves one "
         "blank line. A motion that waits for the next print takes the place of the usual single space.\n"
         "The standard tape of `sim1401` has 66 lines and only channel 1, and `--carriage-tape` gives "
         "another. A skip to a channel with no hole stops the machine.",
     .forms = {{"CC", "d", "Moves the paper as d says."}, {"CCB", "I,d", "Does so, and branches to I."}},
     .d_chosen_by = "CC CCB",
     .d_characters = carriage_motions,
     .word_marks = "It uses no field.",
     .registers = registers_after_control,
     .timing = "`LI + 1` cycles. The paper takes 20 ms for the first line, and 5 ms for each further one.",
     .examples = {{"A line is printed twice, with a blank line between.",
                   "|W|\n|CC|J\n|W|",
                   {{"", 201, "TOTAL"}},
                   {{Subject::printed, "TOTAL\n\nTOTAL"}}},
                  {"The next line will be the first of a page.",
                   "|CCB|700,1",
                   {},
                   {{Subject::goes_to, "700"}, {Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Branch on the state of the printer",
     .names = {{"BCV", "Branch if the paper has reached channel 12, the foot of the page.", "B@"},
               {"BC9", "Branch if the paper has reached channel 9.", "B9"},
               {"BPB", "Branch if the printer is busy.", "BP"},
               {"BPCB", "Branch if the printer's carriage is busy.", "BR", "BPC"}},
     .text =
         "The printer's carriage tape is a paper loop whose holes, in twelve channels, mark lines of the "
         "page. A report tests `BCV` after each line, and starts a new page when it branches. The indicator "
         "for channel 9 or 12 comes on at its hole, and stays on until a hole in another channel passes.\n"
         "The standard tape of `sim1401` has no hole in either channel. Give one that has with "
         "`--carriage-tape`, or count the lines in the program. The simulated printer is never busy.",
     .forms = {{"BCV", "I", "Branches to I if channel 12 has been reached."},
               {"BC9", "I", "Branches to I if channel 9 has been reached."},
               {"BPB", "I", "Branches to I if the printer is still printing."},
               {"BPCB", "I", "Branches to I if the paper is still moving."}},
     .word_marks = "The instruction at I must have a word mark.",
     .registers = registers_after_control,
     .timing = "`LI + 1` cycles.",
     .examples = {{"The first line of a page is not its foot, so there is no branch.",
                   "|W|\n|BCV|700",
                   {{"", 201, "FIRST"}},
                   {{Subject::printed, "FIRST"}, {Subject::cycles, "6, with LI = 5"}}}}},
    {.title = "Select a stacker",
     .names = {{"SS", "Choose the pocket that a card drops into.", "K"},
               {"SSB", "Choose a card's pocket, and branch.", "K"}},
     .text = "The card reader and the punch share five pockets, or stackers. A card drops into the normal "
             "pocket of its own side unless the program chooses another, before the next card is read or "
             "punched. `sim1401 --stacker` keeps the cards of a pocket in a file.",
     .forms = {{"SS", "d", "Chooses the pocket that d names."},
               {"SSB", "I,d", "Does so, and branches to I."}},
     .d_chosen_by = "SS SSB",
     .d_characters = pockets,
     .word_marks = "It uses no field.",
     .registers = registers_after_control,
     .timing = "`LI + 1` cycles.",
     .feature = "`overlap` for the last three d-characters.",
     .examples = {{"A card is read, and set aside.",
                   "|R|\n|SS|1",
                   {{"", 1, "bbb", "BAD"}},
                   {{Subject::card, "BAD"}, {Subject::pocket, "1"}, {Subject::cycles, "3, with LI = 2"}}}}},
    {.title = "Read in the punch feed",
     .names = {{"RF", "Punch a card, and read the next card in the punch's own feed.", "4R"},
               {"WRF", "Print a line, punch a card, and read the next in the punch's feed.", "6R"}},
     .text = "This lets a program punch its answers into the card that held the question. It punches "
             "positions 101-180 into one card, and reads the card behind that into positions 1-80. The next "
             "punch goes into the card that was read. `sim1401 --punch-feed` supplies the cards. `BLC` does "
             "not see this feed, so end its deck with a card that the program knows.",
     .forms = {{"RF", "", "Punches, and reads from the punch feed."},
               {"RF", "I", "Does so, and branches to I."},
               {"WRF", "", "Prints, punches, and reads from the punch feed."},
               {"WRF", "I", "Does so, and branches to I."}},
     .word_marks = "None is needed, and none is changed.",
     .registers = "The B-address register holds 81. After a branch, both are as after `B`.",
     .timing = "`LI + 1` cycles, and 240 ms for the card.",
     .feature = "`punch-feed-read`.",
     .examples = {{"A card is read from the punch feed, and gets a word in columns 5-8.",
                   "|RF|\n|MCW|@PAID@,108\n|P|",
                   {{"", 1, "bbb", "ADA"}, {"", 105, "bbbb", "PAID"}},
                   {{Subject::card_in_punch, "ADA"},
                    {Subject::punched, "ADA PAID"},
                    {Subject::cycles, "2, with LI = 1"}}}}},
    {.title = "Start a feed early",
     .names = {{"SRF", "Start the reader moving before the next read.", "8"},
               {"SPF", "Start the punch moving before the next punch.", "9"}},
     .text = "On a real 1401 these let the program compute while a card starts to move, and the `R` or `P` "
             "must follow soon after. They transfer nothing. In `sim1401` they do nothing but branch, if "
             "they have an address.",
     .forms = {{"SRF", "", "Starts the read feed."},
               {"SRF", "I", "Does so, and branches to I."},
               {"SPF", "", "Starts the punch feed."},
               {"SPF", "I", "Does so, and branches to I."}},
     .word_marks = "It uses no field.",
     .registers = registers_after_control,
     .timing = "`LI + 1` cycles.",
     .feature = "`read-punch-release`.",
     .examples = {{"The card is not read until an `R` follows.",
                   "|SRF|",
                   {{"", 1, "bbb"}},
                   {{Subject::card, "ADA"}, {Subject::cycles, "2, with LI = 1"}}}}},
};

}  // namespace

constexpr Chapter cards_and_printer{"Cards and the printer", Kind::instruction, cards_and_printer_entries};

}  // namespace ispra::reference::of_1401
