#pragma once

#include <sstream>

#include <doctest/doctest.h>

#include "simulator/checker/checker.hpp"
#include "simulator/run/run.hpp"

namespace ispra::simulator {

/// Puts a program into card columns. Statements are parted by semicolons, and a label ends with a colon.
inline std::string in_columns(const std::string& program) {
    std::string source;
    std::istringstream statements(program + "; END START");
    for (std::string statement; std::getline(statements, statement, ';');) {
        std::istringstream words(statement);
        std::string label;
        std::string operation;
        std::string operands;
        words >> operation;
        if (operation.ends_with(':')) {
            label = operation.substr(0, operation.size() - 1);
            words >> operation;
        }
        std::getline(words >> std::ws, operands);
        if (operation == "-") operation.clear();  // a field of a DA
        source += fmt::format("     {:10}{:5}{}\n",
                              source.empty() && program.find("START:") == std::string::npos ? "START" : label,
                              operation, operands);
    }
    return source;
}

inline std::vector<Finding> checked(RunDescription description, Checker::Settings settings = {}) {
    description.instruction_limit = 20'000;
    Run run(std::move(description));
    Checker checker(run.machine(), run.source(), std::move(settings));
    run.run_to_end();
    return checker.findings();
}

inline RunDescription running(const std::string& program, const std::string& cards = {}) {
    RunDescription description;
    description.computer.storage_size = 4000;
    description.hopper = {HopperFile::source("test.s", in_columns(program))};
    if (!cards.empty()) description.hopper.push_back(HopperFile::deck("cards", cards));
    return description;
}

/// Each finding as `check FIELD line<note's line`.
inline std::string summary(const std::vector<Finding>& findings) {
    std::string text;
    for (const Finding& finding : findings) {
        text += fmt::format("{}{} {} {}", text.empty() ? "" : ", ", name(finding.check), finding.field,
                            finding.warning.place.line);
        if (!finding.notes.empty()) text += fmt::format("<{}", finding.notes.front().place.line);
    }
    return text;
}

inline std::string found(const std::string& program, const std::string& cards = {}) {
    return summary(checked(running(program, cards)));
}

}  // namespace ispra::simulator
