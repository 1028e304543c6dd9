#include "common/reference/ibm1401/chapters.hpp"

namespace ispra::reference {
namespace of_1401 {
namespace {

// An op code leads to the first name that has it, so the plain instructions come before their variants.
constexpr const Chapter* chapters[] = {
    &arithmetic,        &moves,           &editing,      &branches,          &addresses,
    &cards_and_printer, &tapes_and_disks, &declarations, &assembler_control, &macros};

constexpr Book book{
    .title = "Instructions and statements",
    .introduction =
        "This page describes each instruction of the 1401, and each statement of its assembler. `asm1401 "
        "--explain MCE` shows one description at a terminal, and so does `help MCE` in the debugger. The "
        "descriptions use these terms.\n"
        "- Storage is the 1401's memory. Each position in it has a number, its address, and holds one "
        "character and one extra bit, the word mark.\n"
        "- A field is a run of positions that holds one number or one text. It has a word mark on its "
        "leftmost character, and its address is that of its rightmost. Most instructions start at the "
        "address and work leftwards until they meet a word mark.\n"
        "- A character has a digit part and a zone. The digits have no zone. With zone AB, the digits 0 to 9 "
        "become `?ABCDEFGHI`. With zone B they become `!JKLMNOPQR`, and with zone A they become "
        "`|/STUVWXYZ`.\n"
        "- The sign of a number is the zone of its last digit. Zone B means minus, and any other means plus. "
        "So `12L` is -123, and both `123` and `12C` are +123.\n"
        "- An instruction in storage is an op code of one character with a word mark, up to two addresses of "
        "three characters each, and perhaps a d-character, which picks a variant. It ends at the next word "
        "mark, so another instruction or a `DCW` must follow it.\n"
        "- In the forms, A and B stand for the addresses of the A field and the B field. Data goes from A to "
        "B. I stands for the address of an instruction to branch to, which means to go on from there, and d "
        "for a d-character.\n"
        "- The processor keeps its place in the two fields in its A-address and B-address registers. An "
        "instruction that is written with no addresses uses what the last one left there. That is called "
        "chaining.\n"
        "- An indicator is a flag that the machine turns on, and that a branch can test.\n"
        "- Time is counted in storage cycles of 11.5 microseconds. In the formulas, LI is the length of the "
        "instruction. LA and LB are the numbers of positions used in the A and B fields, and terms that "
        "stand side by side are multiplied. Each indexed address adds three cycles.\n"
        "- A feature is a part of the machine that IBM sold separately. `sim1401` has every feature that an "
        "instruction needs, unless `--no-feature` takes it out.\n"
        "In the examples, `b` is a blank, and `^` stands under a word mark. A label beside a field names its "
        "rightmost position. The first statement is at position 333, where the assembler starts unless it is "
        "told otherwise.",
    .reminder =
        "A field has a word mark on its leftmost character, and is addressed by its rightmost. A and B are "
        "the addresses of fields, and I is that of an instruction. LI, LA and LB are the lengths of the "
        "instruction and the fields. A cycle takes 11.5 microseconds.",
    .chapters = chapters};

}  // namespace
}  // namespace of_1401

const Book& ibm1401() { return of_1401::book; }

}  // namespace ispra::reference
