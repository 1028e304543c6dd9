#pragma once

#include <algorithm>
#include <map>
#include <string>

#include <doctest/doctest.h>

#include "assembler/assemble.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::assembler::testing {

using Cards = std::vector<std::string>;

/// Sets out cards written as "LABEL|OP|OPERANDS" in Autocoder's columns. Any other card stays as it is.
inline std::string in_columns(const Cards& cards) {
    std::string text;
    for (const std::string& card : cards) {
        const std::size_t first = card.find('|');
        const std::size_t second = card.find('|', first + 1);
        text += second == std::string::npos
                    ? card
                    : fmt::format("     {:10}{:5}{}", card.substr(0, first),
                                  card.substr(first + 1, second - first - 1), card.substr(second + 1));
        text += '\n';
    }
    return text;
}

/// Adds END, and a word mark for the last instruction to stop at.
inline Assembly assembled(Cards cards, const Options& options = {}) {
    cards.insert(cards.end(), {"|DCW|#1", "|END|333"});
    return assemble({"test.s", in_columns(cards)}, options);
}

inline Options with_macros(const std::map<std::string, Cards>& macros) {
    Options options;
    options.find_macro = [macros](std::string_view name) -> std::optional<Source> {
        const auto found = macros.find(std::string(name));
        if (found == macros.end()) return std::nullopt;
        return Source{found->first + ".mac", in_columns(found->second)};
    };
    return options;
}

/// Each diagnostic as "line:column: message", one to a line.
inline std::string messages(const Assembly& assembly) {
    std::string text;
    for (const Diagnostic& each : assembly.diagnostics) {
        text += fmt::format("{}{}:{}: {}", text.empty() ? "" : "\n", each.where.place.line,
                            each.where.place.column, each.message);
    }
    return text;
}

/// What the cards load from 333 on, with a blank before each word mark.
inline std::string code(const Cards& cards, const Options& options = {}) {
    const Assembly assembly = assembled(cards, options);
    if (!assembly.succeeded()) return messages(assembly);
    const MemoryImage image(assembly.program);
    std::string text;
    for (Address at(333); image.is_loaded(at); ++at) {
        if (image.at(at).word_mark() && !text.empty()) text += ' ';
        text += image.at(at).character() == blank ? '_' : glyph(image.at(at).character());
    }
    if (const std::size_t stop = text.find(" _"); stop == text.size() - 2) text.resize(stop);
    return text;
}

inline std::string said(const Cards& cards, const Options& options = {}) {
    return messages(assembled(cards, options));
}

/// The names of the warnings given.
inline std::string warnings(const Cards& cards) {
    const Assembly assembly = assembled(cards);
    std::string names;
    for (const Diagnostic& each : assembly.diagnostics)
        names += each.warning ? name(*each.warning) : each.message;
    return names;
}

}  // namespace ispra::assembler::testing
