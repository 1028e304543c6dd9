#include "assembler/diagnostics/explanations.hpp"

#include "assembler/diagnostics/diagnostic.hpp"
#include "common/reference/entry.hpp"

namespace ispra::assembler {
namespace {

/// In the order of Warning.
constexpr reference::Entry explained_warnings[] = {
    {.title = "No word mark after an instruction",
     .names = {{"word-mark", "An instruction has no word mark after it."}},
     .text =
         "The processor reads an instruction until it meets the next word mark. If there is none just after "
         "it, whatever lies there is taken as more of the instruction. This usually happens at the last "
         "instruction of a program, or before a `DC` or `DS`. Put another instruction or a `DCW` there.\n"
         "There is no warning for `NOP`, for an instruction that a `DC` completes, or where the program sets "
         "the mark with `SW`. Nor is there one for the three instructions that end without a mark: `B` with "
         "a blank after its address, and `SW` and `CS` with two addresses.",
     .examples = {{"Nothing follows the halt. `DCW #1` after it would mend that.",
                   "START|W|\n|H|START\n|END|START"}}},
    {.title = "A position that is loaded twice",
     .names = {{"overlap", "Two statements load the same position."}},
     .text = "The later statement replaces what the earlier one loaded. The usual cause is an `ORG`, or a "
             "label of digits, that points into a part of the program that has grown. Move one of the two.\n"
             "There is no warning for loading over a `DA` or a blank constant, or for statements in "
             "different overlays, which `EX` and `XFR` part.",
     .examples = {{"The second constant lands on the end of the first.",
                   "START|H|START\n|DCW|@MONTHLY SALES@\n|ORG|345\n|DCW|000\n|END|START"}}},
    {.title = "Operands that do not suit",
     .names = {{"operands", "The operands do not suit the operation."}},
     .text = "The assembler makes an instruction of whatever is written, but this one lacks an address or a "
             "d-character, has one too many, or has a device where it needs storage. `asm1401 --explain` "
             "with the mnemonic shows its forms.\n"
             "The warning is also given for an operand that starts so far to the right that it is taken as a "
             "remark. Operands start in column 21. An instruction that is written as machine code, in "
             "columns 19-20, is not checked.",
     .examples = {{"The character to test for is missing. `BCE START,1,*` has one.",
                   "START|BCE|START,1\n|DCW|#1\n|END|START"}}},
    {.title = "An address that wraps round",
     .names = {{"address-wrap", "An address comes to less than 0 or more than 15999."}},
     .text = "A sum above 15999 wraps round to the bottom of storage, and a negative one loses its sign. "
             "Check the adjustment. If you want an address that subtracts when it is added to another, write "
             "it as a complement: `16000-5` takes away 5.",
     .examples = {{"This comes to -5, and is assembled as 5.",
                   "NAME|EQU|5\nSTART|SW|NAME-10\n|DCW|#1\n|END|START"}}},
    {.title = "An address beyond storage",
     .names = {{"beyond-storage", "An address is beyond the storage that the machine has."}},
     .text = "The machine would stop when it used this address. Correct the address, or ask for a larger "
             "machine in the `CTL` statement.\n"
             "There is no warning for an indexed address, or for one that `H`, `NOP` or `SBR` uses only as a "
             "number.",
     .examples = {{"This machine has 4,000 positions.", "|CTL|3311\nSTART|CS|4999\n|DCW|#1\n|END|START"}}},
    {.title = "A doubtful encoding",
     .names = {{"encoding", "The source shows signs of two ways of writing the 1401's characters."}},
     .text = "Some of the 1401's characters are not on today's keyboards, and there are two customs for "
             "typing them. Old versions of the SimH simulator write the group mark as `\"` and the record "
             "mark as `'`. The Pierce encoding, which is the usual one, writes them as `}` and `|`. The "
             "assembler tells which a source uses from its constants, and this one has signs of both.\n"
             "Keep to one custom, or say which is meant with `--charset`.",
     .examples = {{"The first constant is a group mark in the old custom, and the second in the usual one.",
                   "START|H|START\nGM|DCW|@\"@\nGMARK|DCW|@}@\n|END|START"}}},
    {.title = "A text that runs on",
     .names = {{"at-sign", "A text seems to run on into a remark or a second text."}},
     .text = "A text runs from its first `@` to the last `@` on the line, so that it can hold that character "
             "too. So a line can have only one text, and then no `@` in its remark. Reword the remark, or "
             "give one of the two texts a `DCW` of its own.",
     .examples = {{"The remark becomes part of the constant.",
                   "START|H|START\n|DCW|@EACH@  PRINTED FOR @\n|END|START"}}},
    {.title = "A name that is cut short",
     .names = {{"cut-name", "A name is known only by its first characters."}},
     .text = "IBM's assembler reads only the first six characters of a label, and the first three of most "
             "mnemonics. `asm1401` does the same when the whole name means nothing, so that old programs "
             "assemble. It may be a slip of the keys, so spell the name as it is defined.",
     .examples = {{"`AMOUNTS` is taken as `AMOUNT`.", "START|S|AMOUNTS\nAMOUNT|DCW|000\n|END|START"}}},
    {.title = "Statements after END",
     .names = {{"after-end", "There are statements after END, which are not assembled."}},
     .text = "`END` is the last statement that the assembler reads. Move it to the end of the source, or "
             "move the statements above it.",
     .examples = {{"The last constant is left out of the program.",
                   "START|H|START\nONE|DCW|1\n|END|START\nTWO|DCW|2"}}},
    {.title = "No place to start",
     .names = {{"entry", "END, EX or XFR does not say where the program starts."}},
     .text = "When the loader has finished, it branches to the address in this statement. With none, it goes "
             "to position 0, where there is usually no instruction. Give the first instruction a label, and "
             "write that label here. If you do mean position 0, write `0`.",
     .examples = {{"The last line should be `END START`.", "START|H|START\n|DCW|#1\n|END|"}}},
    {.title = "A slip in the columns",
     .names = {{"columns", "Something seems to have missed its column or its count."}},
     .text = "In SPS, a slip of one column can leave a valid line with another meaning. The warning is given "
             "when the count in columns 6-7 does not fit its constant, and when a lone character stands "
             "beside column 39, where the d-character belongs.\n"
             "In either language, it is also given for a tab inside a constant, if the rest of the file does "
             "not show how wide a tab is. Type blanks there instead.",
     .examples = {{"The count is 4, so the constant is only `HELL`.",
                   "|ENT|SPS\n       START H  START\n     04WORD  DCW*      HELLO\n             ENDSTART"}}},
};

constexpr const reference::Entry& as_on_1401(Warning warning) {
    return explained_warnings[static_cast<std::size_t>(warning)];
}

constexpr reference::Entry explained_warnings_1410[] = {
    {.title = "No word mark after an instruction",
     .names = {{"word-mark", "An instruction has no word mark after it."}},
     .text = "The 1410 reads every instruction until it meets the next word mark, even a branch. If there is "
             "none just after it, whatever lies there is taken as more of the instruction, and the machine "
             "usually stops. The assembler supplies the mark where nothing follows, but it cannot before a "
             "`DC` or a `DS`. Put a `DCW` there.\n"
             "There is no warning for `NOP`, for an instruction that a `DC` completes, or where the program "
             "sets the mark with `SW`.\n"
             "The warning is also given for arithmetic in an index register that nothing gives a word mark. "
             "The loader leaves the registers blank, so load each with a `DCW`.",
     .examples = {{"An area follows the halt. `DCW #1` between them would mend that.",
                   "START|H|START\nWORK|DS|10\n|END|START"},
                  {"The zeros would run on to position 0. `DCW 00000` with the label 25 would mend that.",
                   "START|ZA|+0,X1\n|H|START\n|END|START"}}},
    {.title = "A channel that is not tested",
     .names = {{"interlock", "A channel is used again before its status has been tested."}},
     .text =
         "Each input-output instruction sets its channel's interlock, and the machine stops if another finds "
         "it still set. `BA1` or `BA2` clears it, and so does any other status branch that is taken. To go "
         "on whatever happened, write `BA1 *+1`.\n"
         "The assembler follows only the path on which no branch is taken.",
     .examples = {{"The test for a busy printer clears the interlock only when it branches.",
                   "START|CC1|1\n|BCB1|START\n|CC1|J\n|H|START\n|END|START"}}},
    {.title = as_on_1401(Warning::overlap).title,
     .names = as_on_1401(Warning::overlap).names,
     .text = as_on_1401(Warning::overlap).text,
     .examples = {{"The second constant lands on the end of the first.",
                   "START|H|START\n|DCW|@MONTHLY SALES@\n|ORG|515\n|DCW|000\n|END|START"}}},
    {.title = as_on_1401(Warning::operands).title,
     .names = as_on_1401(Warning::operands).names,
     .text =
         "This instruction lacks an address or a d-character, or has an index register where the machine "
         "ignores one. `asm1410 --explain` with the mnemonic shows its forms.\n"
         "The warning is also given for input or output that starts at the last position of a constant, "
         "which is what a label in column 6 names, and for an operand that starts so far to the right that "
         "it is taken as a remark.",
     .examples = {{"Only the `O` would be typed. `WCP WORD-4` types it all.",
                   "START|WCP|WORD\n|H|START\nWORD|DCW|@HELLO@,G\n|END|START"}}},
    {.title = as_on_1401(Warning::address_wrap).title,
     .names = {{"address-wrap", "An address comes to less than 0 or more than 99999."}},
     .text =
         "Only five digits are kept, so the address wraps round. Check the adjustment. There is no warning "
         "for an indexed address, which its register may bring back.",
     .examples = {{"This comes to -5, and is assembled as 99995.",
                   "NAME|EQU|5\nSTART|NOP|NAME-10\n|END|START"}}},
    {.title = as_on_1401(Warning::beyond_storage).title,
     .names = as_on_1401(Warning::beyond_storage).names,
     .text = "The machine would stop when it used this address. Correct the address, or ask for a larger "
             "machine in the `CTL` statement. There is no warning for an indexed address, or for `NOP`.",
     .examples = {{"This machine has 10,000 positions.", "|CTL| 1\nSTART|CS|19999\n|END|START"}}},
    as_on_1401(Warning::encoding),
    as_on_1401(Warning::at_sign),
    as_on_1401(Warning::after_end),
    as_on_1401(Warning::entry),
    {.title = as_on_1401(Warning::columns).title,
     .names = {{"columns", "Something seems to have missed its column."}},
     .text =
         "`CTL` gives the size of storage in column 22, and a digit further to the right does not. "
         "The warning is also given for a tab inside a constant, if the rest of the file does not show how "
         "wide a tab is. Type blanks there instead.",
     .examples = {{"The 2 is in column 25.", "|CTL|    2\nSTART|H|START\n|END|START"}}},
};

constexpr reference::Chapter warning_chapter{"Warnings", reference::Kind::warning, explained_warnings};
constexpr const reference::Chapter* warning_chapters[] = {&warning_chapter};
constexpr reference::Book warning_book{.title = "The assembler's warnings", .chapters = warning_chapters};

constexpr reference::Chapter warning_chapter_1410{"Warnings", reference::Kind::warning,
                                                  explained_warnings_1410};
constexpr const reference::Chapter* warning_chapters_1410[] = {&warning_chapter_1410};
constexpr reference::Book warning_book_1410{.title = warning_book.title, .chapters = warning_chapters_1410};

}  // namespace

const reference::Book& warning_explanations(MachineType machine) {
    return machine == MachineType::ibm1401 ? warning_book : warning_book_1410;
}

const reference::Book& operation_explanations(MachineType machine) {
    return machine == MachineType::ibm1401 ? reference::ibm1401() : reference::ibm1410();
}

}  // namespace ispra::assembler
