#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>

#include "common/reference/reference.hpp"

/// What a book is made of. All of it is constant data.
///
/// In prose, each line is a paragraph and `backquotes` mark what is typed. A line that starts with "- " is an
/// item of a list. In the contents of storage, b is a blank and ^ puts a word mark on the next character.
namespace ispra::reference {

/// GCC 12 cannot make a string_view inside a constant's initializer_list.
using Text = const char*;

struct Name {
    Text name;
    Text summary;
    Text code = "";      ///< the op code, and then any d-character that the name brings with it
    Text synonyms = "";  ///< with a blank between them
    Text variants = "";  ///< likewise: names that differ from it as the entry's text explains
};

/// A Form, as a book keeps it.
struct Usage {
    Text name;  ///< empty if it holds for every name of the entry
    Text operands;
    Text meaning;
};

/// A stretch of storage in an example.
struct Stretch {
    Text label;   ///< if there is one, the example's source uses it for the rightmost position
    int first;    ///< the leftmost position
    Text before;  ///< for an example that is only assembled, what it loads
    Text after = before;
};

/// What an example may state, apart from storage.
enum class Subject : std::uint8_t {
    // What it is given.
    card,
    card_in_punch,
    switch_on,
    macro_file,  ///< a line with the file's name, and then lines of source
    // What comes of it.
    printed,
    punched,
    pocket,
    on_tape,  ///< the first record on unit 1
    on_console,
    goes_to,
    halts_before,
    registers,  ///< "A = 499, B = 599"
    cycles,     ///< of the last instruction, with the terms of its formula: "10, with LI = 7"
    labels,     ///< "START = 333, TOTAL = 340"
    starts_at,
    storage_size,
    identification,
};

struct Fact {
    Subject subject;
    Text value;
};

struct Example {
    Text story;   ///< prose
    Text source;  ///< lines of "LABEL|OPERATION|OPERANDS"; a line with no | stands as it is
    std::initializer_list<Stretch> storage = {};
    std::initializer_list<Fact> facts = {};
};

/// A row in a table of what an instruction makes of two fields, each with a word mark at its left.
struct Sample {
    Text a;
    Text b;
    Text result;
    Text remark;
};

struct Entry {
    std::string_view title;
    std::initializer_list<Name> names;
    std::string_view text;  ///< prose
    std::initializer_list<Usage> forms = {};
    std::string_view d_chosen_by = {};  ///< the names that are written with one of the d-characters
    std::span<const DCharacter> d_characters = {};
    std::string_view word_marks = {};  ///< prose
    std::string_view registers = {};   ///< prose
    std::string_view timing = {};      ///< prose, with each formula in backquotes
    std::string_view feature = {};     ///< prose
    std::initializer_list<Example> examples = {};
    std::initializer_list<Sample> samples = {};
};

struct Chapter {
    std::string_view title;
    Kind kind;
    std::span<const Entry> entries;
};

struct Book {
    std::string_view title;
    std::string_view introduction;  ///< prose
    std::string_view reminder;      ///< prose that follows an instruction that is shown by itself
    std::span<const Chapter* const> chapters;
};

/// The name in the topic's entry that it is, or is a synonym or a variant of.
const Name& name_of(const Topic& topic);

}  // namespace ispra::reference
