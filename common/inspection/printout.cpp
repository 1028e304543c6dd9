#include "common/inspection/printout.hpp"

#include <algorithm>
#include <istream>
#include <iterator>
#include <utility>

#include <fmt/core.h>

#include "common/inspection/refusal.hpp"
#include "common/media/medium_stream.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "common/text/text_stream.hpp"

namespace ispra::inspection {
namespace {

constexpr std::int64_t max_pages = 20'000;
constexpr int max_strikes = 100;  ///< on one line; cairo keeps a whole page in memory

class Typesetter {
public:
    Typesetter(const Input& input, int lines_per_page, PrintLine print)
        : input_(input), lines_per_page_(lines_per_page), print_(std::move(print)) {}

    void print_cards() {
        input_.for_each_card([&](const DeckLine& card) {
            strike(card.text);
            space();
        });
    }

    void print_text(TextDecoder::Returns returns) {
        MediumStream file(*input_.medium());
        TextStream decoded(file.stream(), returns);
        std::streambuf& bytes = *decoded.stream().rdbuf();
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
        const std::string shown = printable(expand_tabs(typed));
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

/// A printer ends its lines with LF. Text that has none was saved with CR in its place, as on an old
/// Macintosh.
TextDecoder::Returns meaning_of_returns(Medium& medium) {
    MediumStream file(medium);
    TextStream decoded(file.stream(), TextDecoder::Returns::kept);
    const std::istreambuf_iterator<char> end;
    const bool has_line_feed = std::find(std::istreambuf_iterator<char>(decoded.stream()), end, '\n') != end;
    return has_line_feed ? TextDecoder::Returns::kept : TextDecoder::Returns::end_lines;
}

}  // namespace

void lay_out_printout(const Input& input, int lines_per_page, const PrintLine& print) {
    if (!input.has_cards() && !(input.kind() == FileKind::tape && is_text(input.tape().container()))) {
        throw Refusal({input.name()}, "this is not text", Remedy::list_first);
    }
    Typesetter typesetter(input, lines_per_page, print);
    if (input.has_cards() && input.recognition().card_form != CardForm::text) return typesetter.print_cards();
    typesetter.print_text(meaning_of_returns(*input.medium()));
}

}  // namespace ispra::inspection
