#include "common/reference/ibm1410/chapters.hpp"

namespace ispra::reference {
namespace of_1410 {
namespace {

// An op code leads to the first name that has it, so the plain instructions come before their variants.
constexpr const Chapter* chapters[] = {&arithmetic,   &moves,    &editing,      &comparing,         &branches,
                                       &input_output, &channels, &declarations, &assembler_control, &macros};

constexpr Book book{
    .title = "The 1410's instructions and statements",
    .introduction =
        "This page describes each instruction of the 1410, and each statement of its assembler. `asm1410 "
        "--explain MCE` shows one description at a terminal, and so does `help MCE` in the debugger. The "
        "descriptions use these terms.\n"
        "- Each position of storage has an address of five digits, and holds one character and one extra "
        "bit, "
        "the word mark.\n"
        "- A field is a run of positions with a word mark on its leftmost character. Its address is that of "
        "its "
        "rightmost, because most instructions work leftwards. The moves to the right, and all input and "
        "output, "
        "are given the leftmost position instead.\n"
        "- A character has a digit part and a zone, which is its A and B bits. The sign of a number is the "
        "zone "
        "of its last digit. Minus 0 to 9 are `!JKLMNOPQR`, and any other zone means plus. When the machine "
        "writes a plus, it makes one of `?ABCDEFGHI`.\n"
        "- An instruction is an op code with a word mark, up to two addresses, and perhaps a d-character, "
        "which "
        "picks a variant. It always ends at the next word mark, so another instruction or a `DCW` must "
        "follow it.\n"
        "- In the forms, A and B stand for the addresses of the A field and the B field. Data goes from A to "
        "B. "
        "I stands for the address of an instruction to branch to, and d for a d-character.\n"
        "- An address may name one of 15 index registers, as in `TABLE+X3`. The register's five digits, with "
        "their sign, are added to the address when it is used. X1 is in positions 25-29, X2 in 30-34, and so "
        "on.\n"
        "- The processor keeps its place in the two fields in its A-address and B-address registers. An "
        "instruction that is written with no addresses uses what the last one left there, and the last "
        "d-character too, whatever its own name says. That is called chaining.\n"
        "- An indicator is a flag that the machine turns on, and that a branch can test.\n"
        "- The devices are joined to the processor by two channels. An area for input or output ends at a "
        "group "
        "mark with a word mark, which is written `}`.\n"
        "- Time is counted in storage cycles of 4.5 microseconds. In the formulas, LI is the length of the "
        "instruction. LA and LB are the numbers of positions used in the A and B fields, and terms that "
        "stand "
        "side by side are multiplied.\n"
        "In the examples, `b` is a blank, and `^` stands under a word mark. A label beside a field names its "
        "rightmost position. The first statement is at position 500, where the assembler starts unless it is "
        "told otherwise.",
    .reminder =
        "A field has a word mark on its leftmost character, and is addressed by its rightmost. A and B are "
        "the addresses of data, and I is that of an instruction. LI, LA and LB are the lengths of the "
        "instruction and the fields. A cycle takes 4.5 microseconds.",
    .chapters = chapters};

}  // namespace
}  // namespace of_1410

const Book& ibm1410() { return of_1410::book; }

}  // namespace ispra::reference
