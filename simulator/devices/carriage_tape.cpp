#include "simulator/devices/carriage_tape.hpp"

#include <fmt/core.h>

#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

/// One line of a carriage-tape file.
class TapeLine {
public:
    TapeLine(std::string_view text, const LineReader& lines) : text_(text), lines_(lines) {}

    int repeat_count() {
        if (!take('(')) return 1;
        const int count = number(1, CarriageTape::most_lines, "a count of lines");
        if (!take(')')) refuse("a ')' is missing here");
        return count;
    }

    CarriageTape::Holes holes() {
        CarriageTape::Holes holes;
        if (at_end()) return holes;
        do {
            holes.set(number(0, CarriageTape::channels, "a channel"));
        } while (take(','));
        if (!at_end()) refuse("channels need commas between them");
        return holes;
    }

private:
    bool at_end() {
        at_ = std::min(text_.find_first_not_of(" \t", at_), text_.size());
        return at_ == text_.size();
    }

    bool take(char wanted) {
        const bool found = !at_end() && text_[at_] == wanted;
        if (found) ++at_;
        return found;
    }

    int number(int least, int most, std::string_view what) {
        const std::size_t end =
            at_end() ? at_ : std::min(text_.find_first_not_of("0123456789", at_), text_.size());
        const auto value = parse_number(text_.substr(at_, end - at_));
        if (!value || *value < least || *value > most)
            refuse(fmt::format("expected {}, from {} to {}", what, least, most));
        at_ = end;
        return static_cast<int>(*value);
    }

    [[noreturn]] void refuse(std::string cause) const {
        throw InputError(lines_.place(static_cast<int>(at_) + 1), std::move(cause));
    }

    std::string_view text_;
    const LineReader& lines_;
    std::size_t at_ = 0;
};

}  // namespace

CarriageTape::CarriageTape() : lines_(66) { lines_[0].set(1).set(top_of_form); }

CarriageTape CarriageTape::read(std::istream& in, const std::string& file) {
    CarriageTape tape;
    tape.lines_.clear();
    LineReader lines(in, file);
    while (const auto text = lines.next()) {
        TapeLine line(*text, lines);
        const int count = line.repeat_count();
        tape.lines_.insert(tape.lines_.end(), count, line.holes());
        if (tape.length() > most_lines)
            throw InputError(lines.place(1), fmt::format("a carriage tape has at most {} lines", most_lines));
    }
    if (tape.lines_.empty()) throw InputError({file}, "the carriage tape has no lines");
    return tape;
}

}  // namespace ispra::simulator
