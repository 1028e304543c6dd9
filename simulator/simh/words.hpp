#pragma once

#include <span>
#include <string_view>

#include "simulator/simh/commands.hpp"

namespace ispra::simulator::simh {

/// Whether `word`, in capitals, is all or the start of `name`.
constexpr bool abbreviates(std::string_view word, std::string_view name) {
    return !word.empty() && name.starts_with(word);
}

/// One command, taken a word at a time. Whatever cannot be taken throws InputError, with its column.
class Words {
public:
    /// `start` is the place of the first character of `text`, which must outlast this.
    Words(std::string_view text, Place start) : text_(text), start_(std::move(start)) {}

    /// Whether nothing but a comment is left.
    bool at_end();
    void require_end();

    /// The next character that is no blank; 0 at the end.
    char peek();
    bool take(char wanted);

    /// The same, but only if no blank comes first.
    bool take_joined(char wanted);

    /// In capitals, up to a blank, a semicolon or one of `ends`. It may be empty.
    std::string word(std::string_view ends = {});

    /// As typed, up to a blank or between quotation marks.
    std::string argument();

    /// A word that is a number from 0 to `most`.
    int number(std::string_view what, int most, int radix = 10, std::string_view ends = {});

    /// Takes any switches, such as `-r`, which must be among the small letters of `allowed`.
    void take_switches(std::string_view allowed);
    bool has_switch(char letter) const { return switches_.find(to_capital(letter)) != std::string::npos; }

    /// Takes the next word only if it starts with the name of a device.
    std::optional<UnitName> device();
    UnitName unit();

    /// `100`, `100-110`, `100:110`, `100/11` or `all`.
    Range range();

    /// The rest of the line, less any comment or quotation marks.
    std::string path();

    /// The rest of the line as it is, or up to `end`.
    std::string_view rest(char end = '\n');

    /// Of what was last taken or looked at.
    Place place() const;
    [[noreturn]] void refuse(std::string cause) const;

private:
    static constexpr char to_capital(char letter) { return static_cast<char>(letter - 'a' + 'A'); }

    std::string_view text_;
    Place start_;
    std::size_t at_ = 0;
    std::size_t last_ = 0;
    std::string switches_;
};

}  // namespace ispra::simulator::simh
