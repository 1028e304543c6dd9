#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assembler/program/sources.hpp"
#include "common/program/command_line.hpp"

// What asm1401 and asm1410 do with their command lines, which is nearly the same.
namespace ispra::assembler_command {

enum class Task : std::uint8_t { assemble, format, explain, serve_editor };

/// What the command line asks for.
struct Settings {
    Task task = Task::assemble;
    bool in_place = false;
    std::string topic;  ///< to explain

    std::string source;
    assembler::Options options;
    program::MacroSearch macros;

    std::string deck;
    bool deck_is_named = false;  ///< by -o, and not after the source
    bool clears_storage = true;
    std::optional<std::string> field_deck;
    std::optional<std::string> listing;
    std::optional<std::string> tape;
    std::optional<std::string> symbols;
    Charset output_charset = Charset::pierce_a;

    bool json_diagnostics = false;
    program::Colour colour = program::Colour::at_terminal;
};

/// Reads the options that both programs have. Throws UsageError.
Settings read_settings(const program::CommandLine& line, MachineType machine);

}  // namespace ispra::assembler_command
