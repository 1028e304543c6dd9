#pragma once

#include <map>
#include <string>
#include <string_view>

#include <doctest/doctest.h>

#include "common/characters/charset.hpp"
#include "common/reference/entry.hpp"
#include "common/reference/words.hpp"

namespace ispra::reference {

/// Calls `visit` with each entry of this kind.
template <typename Visit>
void for_each_entry(const Book& book, Kind kind, Visit visit) {
    for (const Chapter* chapter : book.chapters) {
        if (chapter->kind != kind) continue;
        for (const Entry& entry : chapter->entries) {
            INFO(std::string(entry.title));
            visit(entry);
        }
    }
}

/// From the notation of the examples.
inline Cells cells_of(std::string_view contents) {
    Cells cells;
    bool marked = false;
    for (const char typed : contents) {
        if (typed != '^') cells.emplace_back(typed == 'b' ? blank : read_glyph(typed).value(), marked);
        marked = typed == '^';
    }
    return cells;
}

/// To the notation of the examples.
inline std::string contents_of(std::span<const Cell> cells) {
    std::string text;
    for (const Cell cell : cells) {
        if (cell.word_mark()) text += '^';
        text += cell.character() == blank ? 'b' : glyph(cell.character());
    }
    return text;
}

using Terms = std::map<std::string, int>;

/// Each `NAME = number` in the text.
inline Terms terms_in(std::string_view text) {
    Terms terms;
    const auto words = split(text, " ,");
    for (std::size_t at = 1; at + 1 < words.size(); ++at) {
        if (words[at] == "=") terms[std::string(words[at - 1])] = std::stoi(std::string(words[at + 1]));
    }
    REQUIRE_FALSE(terms.empty());
    return terms;
}

/// Empty if the example does not state it.
inline std::string stated(const Example& example, Subject subject) {
    for (const Fact& fact : example.facts) {
        if (fact.subject == subject) return fact.value;
    }
    return {};
}

}  // namespace ispra::reference
