#include <fmt/core.h>

#include "common/inspection/printout.hpp"
#include "simulator/deck1401/commands.hpp"
#include "simulator/deck1401/fan_fold.hpp"

namespace ispra::deck1401 {

ExitStatus print(const Request& request) {
    constexpr int max_lines_per_page = 132;
    const std::int64_t lines = request.options.number("lines").value_or(66);
    if (lines < 1 || lines > max_lines_per_page) {
        throw UsageError(fmt::format("--lines takes a number from 1 to {}", max_lines_per_page));
    }
    const std::string path = request.picture_path({".pdf"});
    bool has_been_read = false;
    const Input input = request.open(request.files[0], [&](const Notice& notice) {
        if (!has_been_read) program::show_notice(notice);
    });
    // A dry run meets any limit before the slow work starts.
    inspection::lay_out_printout(input, static_cast<int>(lines), [](std::int64_t, const std::string&) {});
    has_been_read = true;

    OutputFile out(path);
    require_file(out, "a PDF");
    FanFold forms(out.stream(), static_cast<int>(lines));
    inspection::lay_out_printout(
        input, static_cast<int>(lines),
        [&](std::int64_t line, const std::string& text) { forms.print(line, text); });
    forms.finish();
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
