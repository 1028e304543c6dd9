#include <fmt/core.h>

#include "common/inspection/comparison.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {

ExitStatus compare(const Request& request) {
    const std::string path = request.output_path();
    const Input left = request.open(request.files[0]);
    const Input right = request.open(request.files[1]);
    const auto left_program = program_in(left, &request.loading);
    const std::string found = program_differences(left_program, program_in(right, &request.loading),
                                                  request.options.output_charset());
    OutputFile out(path);
    out.stream() << fmt::format(
                        fmt::runtime(found.empty() ? "{} and {} load the same storage\n" : "< {}\n> {}\n"),
                        printable(left.name()), printable(right.name()))
                 << found;
    out.commit();
    return found.empty() ? ExitStatus::success : ExitStatus::failed;
}

}  // namespace ispra::deck1401
