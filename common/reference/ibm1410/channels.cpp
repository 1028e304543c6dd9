#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference::of_1410 {
namespace {

constexpr DCharacter status_d_characters[] = {
    {"1", "not ready"},     {"2", "busy"},
    {"4", "data check"},    {"8", "condition, such as the end of a file"},
    {"^", "no transfer"},   {"-", "wrong length"},
    {"}", "any of the six"}};

constexpr Entry channels_entries[] = {
    {.title = "Test a channel's status",
     .names = {{"BA1", "Branch if channel 1 has any status indicator on.", "R}"},
               {"BA2", "Branch if channel 2 has any status indicator on.", "X}"},
               {"BNR1", "Branch if channel 1 found its device not ready.", "R1"},
               {"BNR2", "Branch if channel 2 found its device not ready.", "X1"},
               {"BCB1", "Branch if channel 1 found its device busy.", "R2"},
               {"BCB2", "Branch if channel 2 found its device busy.", "X2"},
               {"BER1", "Branch if channel 1 found an error in the data.", "R4"},
               {"BER2", "Branch if channel 2 found an error in the data.", "X4"},
               {"BEF1", "Branch if channel 1 met the end of a file or a reel.", "R8"},
               {"BEF2", "Branch if channel 2 met the end of a file or a reel.", "X8"},
               {"BNT1", "Branch if channel 1 transferred nothing.", "R^"},
               {"BNT2", "Branch if channel 2 transferred nothing.", "X^"},
               {"BWL1", "Branch if channel 1 met a record of the wrong length.", "R-"},
               {"BWL2", "Branch if channel 2 met a record of the wrong length.", "X-"}},
     .text = "Each channel has six indicators that say how its last operation went. They stay until its next "
             "operation, so several tests may follow one another. A test first waits for any overlapped "
             "transfer on the channel to end.\n"
             "After each operation the program must test the status, or the channel's next operation stops "
             "the machine. A test counts only if it branches, or if it asks about all six indicators as "
             "`BA1` does. `BA1 *+1` is the shortest way to satisfy the rule, because it goes on with the "
             "next instruction either way.",
     .forms = {{"", "I", "Branches to I if the indicator is on."}},
     .word_marks = "They play no part.",
     .registers = after_a_branch,
     .timing = time_of_a_branch,
     .examples = {{"Tape unit 2 has no tape.",
                   "|RWD|12\n|BNR1|900",
                   {},
                   {{Subject::goes_to, "900"}, {Subject::cycles, "9, with LI = 7"}}},
                  {"A write goes well, so no indicator is on.",
                   "|WT|11,700\n|BA1|900",
                   {{"", 700, "ADA^}"}},
                   {{Subject::on_tape, "ADA"}, {Subject::cycles, "8, with LI = 7"}}}}},
    {.title = "Test several indicators of a channel",
     .names = {{"BEX1", "Branch if channel 1 has any of the chosen status indicators on.", "R"},
               {"BEX2", "Branch if channel 2 has any of the chosen status indicators on.", "X"}},
     .text = "Each bit of the d-character names one of the channel's six indicators, so a character with "
             "several bits tests several at once. Otherwise this is like `BA1`.",
     .forms = {{"", "I,d", "Branches to I if an indicator that a bit of d names is on."}},
     .d_chosen_by = "BEX1 BEX2",
     .d_characters = status_d_characters,
     .word_marks = "They play no part.",
     .registers = after_a_branch,
     .timing = time_of_a_branch,
     .examples = {{"`3` asks whether the unit is busy or not ready. Unit 2 has no tape.",
                   "|RWD|12\n|BEX1|900,3",
                   {},
                   {{Subject::goes_to, "900"}, {Subject::cycles, "9, with LI = 7"}}},
                  {"Unit 1 has one.", "|RWD|11\n|BEX1|900,3", {}, {{Subject::cycles, "8, with LI = 7"}}}}},
    {.title = "Branch on a device",
     .names = {{"BOL1", "Branch if an overlapped transfer is under way on channel 1.", "J1"},
               {"BOL2", "Branch if an overlapped transfer is under way on channel 2.", "J2"},
               {"BC9", "Branch if the printer on channel 1 has reached the hole in carriage channel 9.", "J9",
                "BC91"},
               {"BC92", "Branch if the printer on channel 2 has reached the hole in carriage channel 9.",
                "J!"},
               {"BCV", "Branch if the printer on channel 1 has reached the foot of the page.", "J@", "BCV1"},
               {"BCV2", "Branch if the printer on channel 2 has reached the foot of the page.", "J)"},
               {"BPCB", "Branch if the carriage of the printer on channel 1 is busy.", "JR", "BPCB1"},
               {"BPCB2", "Branch if the carriage of the printer on channel 2 is busy.", "JL"},
               {"BNQ", "Branch if the operator has asked to type at the console.", "JQ", "BNQ1"},
               {"BNQ2", "Branch if there is an inquiry on channel 2, which has no console here.", "J*"}},
     .text = "These ask about a device without waiting for it, and do not count as a test of the channel's "
             "status. The foot of the page is the hole in channel 12 of the printer's carriage tape.",
     .forms = {{"", "I", "Branches to I if the condition holds."}},
     .word_marks = "They play no part.",
     .registers = after_a_branch,
     .timing = time_of_a_branch,
     .examples =
         {{"The program runs on while the tape is written.",
           "|WTO|11,700\n|BOL1|900",
           {{"", 700, "ADA^}"}},
           {{Subject::on_tape, "ADA"}, {Subject::goes_to, "900"}, {Subject::cycles, "9, with LI = 7"}}},
          {"The paper is still at the top of a page.",
           "|BCV|900",
           {},
           {{Subject::cycles, "8, with LI = 7"}}}}},
    {.title = "Priority",
     .names = {{"BEPA", "Branch, and let priority requests interrupt the program.", "YE"},
               {"BXPA", "Branch, and stop priority requests from interrupting.", "YX"},
               {"BOPR1", "Branch if an overlapped transfer has ended on channel 1.", "Y1"},
               {"BOPR2", "Branch if an overlapped transfer has ended on channel 2.", "Y2"},
               {"BUPR1", "Branch if the chosen card machine or printer on channel 1 has finished.", "YU"},
               {"BUPR2", "Branch if the chosen card machine or printer on channel 2 has finished.", "YF"},
               {"BIPR1", "Branch if an inquiry waits on channel 1.", "YQ"},
               {"BIPR2", "Branch if an inquiry waits on channel 2.", "Y*"},
               {"BSPR1", "Branch if a disk on channel 1 has finished a seek.", "YS"},
               {"BSPR2", "Branch if a disk on channel 2 has finished a seek.", "YT"},
               {"BQPR1", "Branch on an outquiry from channel 1, which no device here makes.", "YN"},
               {"BQPR2", "Branch on an outquiry from channel 2, which no device here makes.", "Y|"},
               {"BXPR1", "Branch on a call for attention on channel 1, which no device here makes.", "YA"},
               {"BXPR2", "Branch on a call for attention on channel 2, which no device here makes.", "YB"}},
     .text = "A device that has finished raises a priority request. After `BEPA` the machine is in alert "
             "mode, and a request interrupts the next instruction of 7, 11 or 12 characters, unless that is "
             "a `NOP`, a store of a register, a status test or one of these branches. The instruction is not "
             "carried out. Alert mode ends, and the program goes to position 101 with the instruction's "
             "address plus 6 in the B-address register.\n"
             "The routine there stores that register and takes 6 from it. It finds the cause with the other "
             "branches here, and ends with a `BEPA` to the instruction that was put off. It must restore any "
             "indicators that it changes.\n"
             "A test of the channel's status clears the request of an overlapped transfer, and reading the "
             "console clears an inquiry. The others are cleared by the branch that finds them. A switch at "
             "the console chooses which of the reader, the punch and the printer may raise a request.",
     .forms = {{"", "I", "Branches to I, always or if the request is there."}},
     .word_marks = "They play no part.",
     .registers = after_a_branch,
     .timing = time_of_a_branch,
     .feature = "Priority, which `sim1410` always has.",
     .examples = {{"The end of the write interrupts the branch at 517.",
                   "|WTO|11,700\n|BEPA|WAIT\nWAIT|B|WAIT",
                   {{"", 700, "ADA^}"}},
                   {{Subject::on_tape, "ADA"}, {Subject::goes_to, "101"}, {Subject::registers, "B = 523"}}},
                  {"No transfer has ended.", "|BOPR1|900", {}, {{Subject::cycles, "8, with LI = 7"}}},
                  {"The program leaves alert mode.",
                   "|BXPA|900",
                   {},
                   {{Subject::goes_to, "900"}, {Subject::cycles, "9, with LI = 7"}}}}},
};

}  // namespace

constexpr Chapter channels{"Channels and priority", Kind::instruction, channels_entries};

}  // namespace ispra::reference::of_1410
