#include "common/inspection/printout.hpp"

#include <istream>
#include <utility>

#include <fmt/core.h>

#include "common/inspection/refusal.hpp"
#include "common/media/medium_stream.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

constexpr std::int64_t max_pages = 20'000;
constexpr int max_strikes = 100;  ///< on one line; cairo keeps a whole page in memory

class Typesetter {
public:
    Typesetter(const Input& input, int lines_per_page, PrintLine print)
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
    PrintLine print_;
    std::int64_t line_ = 0;
    std::int64_t line_in_file_ = 1;
    int strikes_ = 0;  ///< on this line
};

}  // namespace

void lay_out_printout(const Input& input, int lines_per_page, const PrintLine& print) {
    if (!input.has_cards() && !(input.kind() == FileKind::tape && is_text(input.tape().container()))) {
        throw Refusal({input.name()}, "this is not text", Remedy::list_first);
    }
    Typesetter(input, lines_per_page, print).run();
}

}  // namespace ispra::inspection
