#pragma once

#include <string>
#include <vector>

#include "common/inspection/input.hpp"
#include "common/program/command_line.hpp"
#include "common/program/files.hpp"

namespace ispra::deck1401 {

using inspection::Input;
using program::ExitStatus;
using program::OutputFile;
using program::UsageError;

/// What the user asked of a command.
struct Request {
    program::CommandLine options;
    std::vector<std::string> files;

    Input open(const std::string& path, Notify notify = program::show_notice) const;

    /// The path after --output, or `otherwise`. Throws UsageError if it is one of the files to read.
    std::string output_path(const std::string& otherwise = "-") const;

    /// The first file's name with another extension; standard output if that file is standard input.
    std::string beside_input(const std::string& extension) const;
};

ExitStatus info(const Request& request);
ExitStatus list(const Request& request);
ExitStatus convert(const Request& request);
ExitStatus disassemble(const Request& request);
ExitStatus compare(const Request& request);
ExitStatus sort(const Request& request);
ExitStatus draw(const Request& request);
ExitStatus print(const Request& request);

}  // namespace ispra::deck1401
