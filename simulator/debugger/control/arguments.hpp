#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ispra::simulator::debugger {

/// A command that cannot be obeyed, and has changed nothing.
class CommandError : public std::runtime_error {
public:
    /// Columns count from 1; 0 blames the command as a whole.
    CommandError(int column, const std::string& cause) : std::runtime_error(cause), column_(column) {}

    int column() const { return column_; }

private:
    int column_;
};

/// Some of the command line, and where it starts.
struct Token {
    std::string text;
    int column = 0;
};

/// Somewhere in the program, as typed: `TOTAL`, `LOOP+7`, `500`, `*500`, `:12` or `payroll.s:12`.
struct Location {
    enum class Kind : std::uint8_t { label, address, line };

    Kind kind = Kind::label;
    Token whole;
    std::string name;  ///< the label, or the file of a line
    int number = 0;    ///< the address or the line
    int adjustment = 0;
};

/// Reads a command line from left to right. A reader that returns nothing has taken nothing.
class Arguments {
public:
    explicit Arguments(std::string_view line) : line_(line) {}

    /// Letters and hyphens, in lower case.
    std::optional<Token> word();

    /// Takes this word, in either case, if it comes next.
    bool keyword(std::string_view word);

    /// Takes these marks if they come next.
    bool mark(std::string_view marks);

    std::optional<std::int64_t> count();
    std::optional<Location> location();

    /// Digits, as many as there are, with any sign before them.
    std::optional<Token> number();

    /// What stands between `"`, `'` or `@` marks.
    std::optional<Token> quoted();

    /// All that is left, as typed.
    Token rest();

    int column();
    bool at_end();

    /// Throws unless the whole line has been read.
    void finish();

    [[noreturn]] void expected(std::string_view what);

private:
    template <typename Parser>
    std::optional<Token> take(const Parser& parser);

    std::string_view line_;
    std::size_t read_ = 0;
};

}  // namespace ispra::simulator::debugger
