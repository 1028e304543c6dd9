#include "assembler/diagnostics/explanations.hpp"

#include "common/reference/entry.hpp"

namespace ispra::assembler {
namespace {

const reference::Entry explained_warnings[] = {
    {.title = "No word mark after an instruction",
     .names = {{"word-mark", "An instruction has no word mark after it."}},
     .text = "The processor reads an instruction until it meets a word mark."},
};
constexpr reference::Chapter warning_chapters[] = {
    {"Warnings", reference::Kind::warning, explained_warnings}};
constexpr reference::Book warning_book{"The assembler's warnings", "", warning_chapters};

}  // namespace

const reference::Book& warning_explanations() { return warning_book; }

}  // namespace ispra::assembler
