#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/machine/machine_type.hpp"

// What the first lines of a text, of which there is at least one, show it to be.
namespace ispra::signs {

using Lines = std::vector<std::string>;

/// A file that shows no sign of a kind in this many lines is not of that kind, so data is quick to tell.
inline constexpr std::size_t lines_that_rule_out = 24;

bool is_text_tape(const Lines& lines);
bool is_source(const Lines& lines);
bool is_job(const Lines& lines);
bool is_carriage_tape(const Lines& lines);
bool is_memory_deck(const Lines& lines);

/// The machine that more of a source's mnemonics belong to, of those that the other lacks.
std::optional<MachineType> machine_of_source(const Lines& lines);

/// Whether a first card or record starts a 1410 or is one of its object cards, and whether it goes on to read
/// a tape.
bool loads_1410(std::string_view line);
bool loads_1410_from_tape(std::string_view line);

/// Less is asked of the lines if the file's name speaks for it too.
bool is_simh_script(const Lines& lines, bool named_so);

/// The first few words of a line, in capitals.
std::vector<std::string> first_words(std::string_view line);

inline bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

}  // namespace ispra::signs
