#include "assembler/asm1401/explain.hpp"

#include <fmt/format.h>

#include "assembler/asm1401/outputs.hpp"
#include "assembler/diagnostics/explanations.hpp"
#include "common/program/command_line.hpp"
#include "common/text/strings.hpp"

namespace ispra::asm1401 {

void explain(std::string_view name) {
    const reference::Book& operations = reference::ibm1401();
    const reference::Book& warnings = assembler::warning_explanations();
    if (to_upper(name) == "ALL")
        return write_whole("-", contents_text(operations) + "\n" + contents_text(warnings));

    // A message ends with the option that controls its warning, and people copy that.
    const bool is_option = name.starts_with("-W");
    if (is_option) name.remove_prefix(2);
    auto topic = find(warnings, name);
    if (!topic && !is_option) topic = find(operations, name);
    if (topic) return write_whole("-", plain_text(*topic));

    std::vector<std::string_view> guesses = suggestions(operations, name);
    for (const std::string_view warning : suggestions(warnings, name)) guesses.push_back(warning);
    throw program::UsageError(
        fmt::format("there is no instruction, statement or warning named '{}'; {}", name,
                    guesses.empty() ? "--explain all lists them"
                                    : fmt::format("did you mean {}?", fmt::join(guesses, " or "))));
}

}  // namespace ispra::asm1401
