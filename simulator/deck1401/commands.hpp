#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "common/inspection/input.hpp"
#include "common/program/command_line.hpp"
#include "common/program/files.hpp"
#include "simulator/ibm1410/loading/simulated_loading.hpp"
#include "simulator/loading/simulated_loading.hpp"

namespace ispra::deck1401 {

using inspection::Input;
using program::ExitStatus;
using program::OutputFile;
using program::UsageError;

/// What the user asked of a command.
struct Request {
    program::CommandLine options;
    std::vector<std::string> files;
    ibm1410::SimulatedLoading loading_1410 = {};
    simulator::SimulatedLoading loading{&loading_1410};

    Input open(const std::string& path, Notify notify = program::show_notice) const;

    /// The path after --output, or else standard output. Throws UsageError if it is one of the files to read,
    /// or if its name promises a picture.
    std::string output_path() const;

    /// The same for a picture with one of these extensions. By default it has the first, and lies beside the
    /// input.
    std::string picture_path(std::initializer_list<std::string_view> extensions) const;

    /// The first file's name with another extension; standard output if that file is standard input.
    std::string beside_input(std::string_view extension) const;
};

/// Throws UsageError if `what`, which is not text, would go to a terminal.
void require_file(const OutputFile& out, std::string_view what);

/// Throws UsageError if a name that the user did not choose would replace a file that is not `what`.
void require_replaceable(const std::string& path, std::string_view what, bool (*is_such)(Medium&));

ExitStatus info(const Request& request);
ExitStatus list(const Request& request);
ExitStatus convert(const Request& request);
ExitStatus disassemble(const Request& request);
ExitStatus compare(const Request& request);
ExitStatus sort(const Request& request);
ExitStatus draw(const Request& request);
ExitStatus print(const Request& request);

}  // namespace ispra::deck1401
