#include <fmt/core.h>

#include "common/inspection/description.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {

ExitStatus info(const Request& request) {
    OutputFile out(request.output_path());
    ExitStatus status = ExitStatus::success;
    // The description names the encoding, so only doubts about it need a notice.
    const auto show_warnings = [](const Notice& notice) {
        if (notice.level == Notice::Level::warning) program::show_notice(notice);
    };
    for (const std::string& path : request.files) {
        std::string text;
        try {
            const Input input = request.open(path, show_warnings);
            text = fmt::format("{}: {}", printable(input.name()), describe(input, &request.loading));
        } catch (const InputError& error) {
            program::tell(error.what());
            status = ExitStatus::bad_usage;
        }
        out.stream() << text << std::flush;
    }
    out.commit();
    return status;
}

}  // namespace ispra::deck1401
