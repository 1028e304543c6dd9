#include "common/reference/entry.hpp"

namespace ispra::reference {
namespace {

const Entry first_instructions[] = {
    {.title = "Add",
     .names = {{"A", "Add the A field to the B field."}},
     .op_code = "A",
     .text = "The sum replaces the B field.",
     .forms = {{"A", "A,B", "Adds the field at A to the field at B."}}},
    {.title = "Move",
     .names = {{"MCW", "Move characters up to the first word mark in either field.", "MLC"}},
     .op_code = "M",
     .text = "The A field is copied to the B field.",
     .forms = {{"MCW", "A,B", "Copies the field at A to B."}}},
    {.title = "Move characters and edit",
     .names = {{"MCE", "Edit a number for printing, with commas, a point and a sign."}},
     .op_code = "E",
     .text = "The digits of the A field go into the edit word in the B field.",
     .forms = {{"MCE", "A,B", "Edits the number at A into the edit word at B."}}},
    {.title = "Control the carriage",
     .names = {{"CC", "Move the printer's paper."}},
     .op_code = "F",
     .text = "The d-character says how far.",
     .forms = {{"CC", "d", "Moves the paper."}},
     .d_chosen_by = "CC",
     .d_characters = {{"1", "skip at once to channel 1, the top of a page"}}},
};
const Entry first_statements[] = {
    {.title = "Define a constant",
     .names = {{"DCW", "Define a constant with a word mark."}},
     .text = "The label names its rightmost position.",
     .forms = {{"DCW", "constant", "Places the constant."}}},
};
constexpr Chapter chapters[] = {{"Instructions", Kind::instruction, first_instructions},
                                {"Statements", Kind::statement, first_statements}};
constexpr Book the_book{"Instructions and statements", "", chapters};

}  // namespace

const Book& ibm1401() { return the_book; }

}  // namespace ispra::reference
