#pragma once

#include <functional>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "common/characters/charset.hpp"
#include "common/program/exit_status.hpp"
#include "common/text/errors.hpp"

namespace ispra::program {

class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Option {
    /// A refused option is one that users may expect, but that this program lacks. Its `help` tells why.
    enum class Use : std::uint8_t { once, repeated, refused };

    std::string_view name;   ///< "output,o" for --output and -o; empty makes `help` a heading
    std::string_view value;  ///< "FILE"; empty for a switch
    std::string_view help;
    Use use = Use::once;
};

/// What a program accepts, and the text of its --help. Every program also gets --help and --version.
struct Syntax {
    std::string_view program;
    std::string_view usage;  ///< what comes above the options
    std::span<const Option> options;
    std::string_view examples;  ///< what comes below them
};

inline constexpr Option charset_option = {
    "charset", "NAME", "encoding of text read and written: pierce-a, pierce-h or simh-old"};
inline constexpr Option output_charset_option = {"output-charset", "NAME", "encoding of written text alone"};

/// A command line, parsed. Each reader throws UsageError for a value that makes no sense.
class CommandLine {
public:
    struct Setting {
        std::string option;
        std::string value;
    };

    /// Empty once --help or --version has been answered.
    static std::optional<CommandLine> parse(const Syntax& syntax, const std::vector<std::string>& arguments);

    const std::vector<std::string>& operands() const { return operands_; }

    /// Every option in the order given, by its long name.
    const std::vector<Setting>& settings() const { return settings_; }

    bool has(std::string_view option) const { return value(option).has_value(); }
    std::optional<std::string> value(std::string_view option) const;
    std::vector<std::string> values(std::string_view option) const;
    std::optional<std::int64_t> number(std::string_view option) const;

    /// Which of `choices` was given, counting from 0.
    std::optional<std::size_t> choice(std::string_view option,
                                      std::initializer_list<std::string_view> choices) const;

    /// Empty if the encoding is to be told from each file.
    std::optional<Charset> input_charset() const;
    Charset output_charset() const;

private:
    std::optional<Charset> charset(std::string_view option) const;

    std::vector<Setting> settings_;
    std::vector<std::string> operands_;
};

/// Writes a line to standard error.
void tell(std::string_view line);
void show_notice(const Notice& notice);

/// The release, such as 1.0.0.
std::string_view version();

using Main = std::function<ExitStatus(const std::vector<std::string>& arguments)>;

/// The body of every `main`: runs `work`, and turns what it throws into a message and an exit status.
int run_program(std::string_view program, int argc, char** argv, const Main& work);

}  // namespace ispra::program
