#pragma once

#include "simulator/workbench/module/setup/computer.hpp"

namespace ispra::workbench {

/// A setting in the page's form. Each has the name and the values of the simulator's own option.
struct Option {
    struct Choice {
        std::string value;
        std::string label;
    };

    std::string id;
    std::string group;
    std::string label;
    std::string help;
    std::string initial = {};
    std::vector<Choice> choices = {};  ///< with none, it is a flag or else text

    /// A flag's value is one of these.
    static constexpr std::string_view on = "true";
    static constexpr std::string_view off = "false";
    static std::string flag(bool is_on) { return std::string(is_on ? on : off); }

    bool is_flag() const { return initial == on || initial == off; }
};

/// By Option::id.
using OptionValues = std::map<std::string, std::string, std::less<>>;

std::vector<Option> options_of(const Computer& computer);

inline constexpr std::string_view sense_letters = "ABCDEFG";
Option sense_option(char letter);

/// Those that differ from their initial values. Throws InputError at a value that its option cannot have.
OptionValues changed_options(const Computer& computer, const OptionValues& given);

/// These two take what `changed_options` gave.
void apply_options(const OptionValues& options, simulator::RunDescription& description);
std::vector<std::string> option_words(const OptionValues& options);

}  // namespace ispra::workbench
