#include "assembler/command/explain.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "assembler/command/outputs.hpp"
#include "assembler/diagnostics/explanations.hpp"
#include "common/program/command_line.hpp"
#include "common/text/strings.hpp"
#include "simulator/checker/check_names.hpp"

namespace ispra::assembler_command {

void explain(std::string_view name, MachineType machine) {
    const reference::Book& operations = assembler::operation_explanations(machine);
    const reference::Book& warnings = assembler::warning_explanations(machine);
    if (to_upper(name) == "ALL")
        return write_whole("-", contents_text(operations) + "\n" + contents_text(warnings));

    // A message ends with the option that controls its warning, and people copy that.
    const bool is_option = name.starts_with("-W");
    if (is_option) name.remove_prefix(2);
    auto topic = find(warnings, name);
    if (!topic && !is_option) topic = find(operations, name);
    if (topic) return write_whole("-", plain_text(*topic));

    if (std::ranges::find(simulator::names_of_checks, name) != simulator::names_of_checks.end()) {
        return write_whole("-",
                           fmt::format("{} is a mistake that sim1401 --check finds while a program runs.\n"
                                       "The manual describes it in manual/checking.md.\n",
                                       name));
    }

    const MachineType other = machine == MachineType::ibm1401 ? MachineType::ibm1410 : MachineType::ibm1401;
    if (find(assembler::operation_explanations(other), name) ||
        find(assembler::warning_explanations(other), name)) {
        throw program::UsageError(
            fmt::format("'{0}' belongs to the {1}; asm{1} --explain describes it", name, ispra::name(other)));
    }

    std::vector<std::string_view> guesses = suggestions(operations, name);
    for (const std::string_view warning : suggestions(warnings, name)) guesses.push_back(warning);
    throw program::UsageError(
        fmt::format("there is no instruction, statement or warning named '{}'; {}", name,
                    guesses.empty() ? "--explain all lists them"
                                    : fmt::format("did you mean {}?", fmt::join(guesses, " or "))));
}

}  // namespace ispra::assembler_command
