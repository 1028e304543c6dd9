#include <algorithm>
#include <functional>
#include <istream>
#include <utility>

#include <fmt/core.h>

#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/commands.hpp"
#include "simulator/deck1401/fan_fold.hpp"
#include "simulator/deck1401/medium_stream.hpp"

namespace ispra::deck1401 {
namespace {

constexpr std::int64_t max_pages = 20'000;
constexpr int max_strikes = 100;  ///< on one line; cairo keeps a whole page in memory
constexpr int max_lines_per_page = 132;

/// Follows a printer file down the forms: LF spaces, CR lets the next text overprint, FF skips to a new page.
class Carriage {
public:
    using Print = std::function<void(std::int64_t line, const std::string& text)>;

    Carriage(const Input& input, int lines_per_page, Print print)
        : input_(input), lines_per_page_(lines_per_page), print_(std::move(print)) {}

    void run() {
        MediumStream file(*input_.medium());
        std::streambuf& bytes = *file.stream().rdbuf();
        std::string text;
        for (int byte = bytes.sbumpc(); byte != EOF; byte = bytes.sbumpc()) {
            if (byte != '\n' && byte != '\r' && byte != '\f') {
                text += static_cast<char>(byte);
                if (text.size() > max_line_length)
                    refuse("the line is longer than " + counted(max_line_length, "character"));
                continue;
            }
            strike(text);
            text.clear();
            if (byte == '\n') space();
            if (byte == '\f') skip();
        }
        strike(text);
    }

private:
    void space() {
        ++line_;
        ++line_in_file_;
        strikes_ = 0;
    }

    /// A carriage that rests at the top of a clean page stays there.
    void skip() {
        const std::int64_t from = line_ + (std::exchange(strikes_, 0) > 0 ? 1 : 0);
        line_ = (from + lines_per_page_ - 1) / lines_per_page_ * lines_per_page_;
    }

    /// What is too wide for the printer goes on to the next line.
    void strike(std::string_view typed) {
        if (typed.starts_with("\xEF\xBB\xBF")) typed.remove_prefix(3);
        const std::string shown = expanded(typed);
        for (std::string_view rest = trim_right(shown); !rest.empty();) {
            if (line_ >= max_pages * lines_per_page_)
                refuse("a PDF holds at most " + counted(max_pages, "page"));
            std::size_t length = 0;
            for (int position = 0; position < print_positions && length < rest.size(); ++position) {
                length += utf8_length(rest.substr(length));
            }
            print_(line_, std::string(rest.substr(0, length)));
            rest.remove_prefix(length);
            if (++strikes_ > max_strikes) {
                refuse(
                    fmt::format("a line can be printed over at most {} times; a bare carriage return does "
                                "not start a new one",
                                max_strikes));
            }
            if (rest.empty()) return;
            ++line_;
            strikes_ = 0;
        }
    }

    /// Valid UTF-8, with blanks for tabs.
    static std::string expanded(std::string_view typed) {
        std::string text;
        for (std::size_t tab = typed.find('\t'); tab != std::string_view::npos; tab = typed.find('\t')) {
            text += typed.substr(0, tab);
            text.append(8 - text.size() % 8, ' ');
            typed.remove_prefix(tab + 1);
        }
        return printable(text += typed);
    }

    [[noreturn]] void refuse(std::string cause) const {
        throw InputError({input_.name(), line_in_file_}, std::move(cause));
    }

    const Input& input_;
    int lines_per_page_;
    Print print_;
    std::int64_t line_ = 0;
    std::int64_t line_in_file_ = 1;
    int strikes_ = 0;  ///< on this line
};

}  // namespace

ExitStatus print(const Request& request) {
    const std::int64_t lines = request.options.number("lines").value_or(66);
    if (lines < 1 || lines > max_lines_per_page) {
        throw UsageError(fmt::format("--lines takes a number from 1 to {}", max_lines_per_page));
    }
    const std::string path = request.output_path(request.beside_input(".pdf"));
    const Input input = request.open(request.files[0]);
    if (!input.has_cards() && !(input.kind() == FileKind::tape && is_text(input.tape().container()))) {
        throw InputError({input.name()}, "this is not text; deck1401 list makes text of a tape or a pack");
    }
    // A dry run meets any limit before the slow work starts.
    Carriage(input, static_cast<int>(lines), [](std::int64_t, const std::string&) {}).run();

    OutputFile out(path);
    if (out.is_terminal()) throw UsageError("a PDF is not text; name a file with -o");
    FanFold forms(out.stream(), static_cast<int>(lines));
    Carriage(input, static_cast<int>(lines), [&](std::int64_t line, const std::string& text) {
        forms.print(line, text);
    }).run();
    forms.finish();
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
