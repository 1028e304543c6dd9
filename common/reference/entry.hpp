#pragma once

#include <initializer_list>
#include <span>
#include <string_view>

#include "common/reference/reference.hpp"

/// What a book is made of. All of it is constant data.
///
/// In the members marked as prose, a blank line parts paragraphs, and `backquotes` mark what is typed. A
/// paragraph whose lines start with "- " is a list, and one whose lines start with four blanks is kept as it
/// is.
namespace ispra::reference {

struct Name {
    std::string_view name;
    std::string_view summary;
    std::string_view synonyms = {};  ///< with a blank between them
};

/// A stretch of storage in an example. In its contents, ^ puts a word mark on the next character.
struct Field {
    std::string_view
        label;      ///< names the rightmost position; the example's source uses it without defining it
    int first = 0;  ///< the leftmost position
    std::string_view before;  ///< empty in an example that is only assembled
    std::string_view after;
};

/// What an example may state, apart from storage.
enum class Subject : std::uint8_t {
    card_to_read,
    tape_before,
    switches_on,
    macro,
    printed,
    punched,
    tape_after,
    halts_at,
    a_register,
    b_register,
    cycles,
    warning,
};

struct Fact {
    Subject subject;
    std::string_view value;
};

struct Example {
    std::string_view story;   ///< prose
    std::string_view source;  ///< lines of a label, an operation and operands, with a | after the first two
    std::initializer_list<Field> fields = {};
    std::initializer_list<Fact> facts = {};
};

struct Entry {
    std::string_view title;
    std::initializer_list<Name> names;
    std::string_view op_code = {};
    std::string_view text;  ///< prose
    std::initializer_list<Form> forms = {};
    std::string_view d_chosen_by = {};  ///< the names that are written with one of the d-characters
    std::initializer_list<DCharacter> d_characters = {};
    std::string_view word_marks = {};  ///< prose
    std::string_view registers = {};   ///< prose
    std::string_view timing = {};      ///< prose, with each formula in backquotes
    std::string_view feature = {};     ///< prose
    std::initializer_list<Example> examples = {};
};

struct Chapter {
    std::string_view title;
    Kind kind;
    std::span<const Entry> entries;
};

struct Book {
    std::string_view title;
    std::string_view introduction;  ///< prose
    std::span<const Chapter> chapters;
};

}  // namespace ispra::reference
