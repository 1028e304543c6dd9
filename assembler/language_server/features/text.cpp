#include "assembler/language_server/features/text.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include "assembler/base/source_line.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/text_decoder.hpp"

namespace ispra::language_server {
namespace {

std::vector<std::string> split_lines(std::string_view text) {
    std::vector<std::string> lines;
    for (std::size_t end = 0; (end = find_line_end(text)) < text.size();) {
        end += text.substr(end).starts_with("\r\n") ? 2 : 1;
        lines.emplace_back(text.substr(0, end));
        text.remove_prefix(end);
    }
    lines.emplace_back(text);
    return lines;
}

bool is_plain(char byte) { return (byte >= ' ' && byte <= '~') || byte == '\t'; }

/// Takes the characters of a line one at a time.
class Walk {
public:
    explicit Walk(std::string_view line) : rest_(line) {}

    bool at_end() const { return rest_.empty(); }
    int units() const { return units_; }

    /// Gives the character as the assembler reads it, which is nothing if it has no width.
    std::string step() {
        const std::string_view character = rest_.substr(0, assembler::column_bytes(rest_));
        const bool is_page_break = character == "\f" && !started_;
        rest_.remove_prefix(character.size());
        units_ += character.size() == 4 ? 2 : 1;
        std::string seen = is_plain(character[0]) ? std::string(character)
                           : is_page_break        ? ""
                                                  : decoded(character);
        started_ |= !seen.empty();
        return seen;
    }

private:
    /// The protocol has only three line ends, so any other must not end a line for the assembler either.
    static std::string decoded(std::string_view character) {
        // The letters keep the character from being taken for the mark of an encoding, or for padding.
        constexpr std::string_view before = "TEXT";
        std::string text;
        TextDecoder decoder;
        decoder.feed(before, text);
        decoder.feed(character, text);
        decoder.feed("T", text);
        decoder.finish(text);
        text = text.substr(before.size(), text.rfind('T') - before.size());
        return text == "\n" ? " " : text;
    }

    std::string_view rest_;
    int units_ = 0;
    bool started_ = false;
};

}  // namespace

Text::Text(std::string_view text) : lines_(split_lines(text)), bytes_(text.size()) {}

Text::Offset Text::offset(Position position) const {
    if (position.line >= line_count()) return {lines_.size() - 1, lines_.back().size()};
    const std::string_view text = line(position.line);
    std::size_t byte = 0;
    for (int units = 0; byte < text.size();) {
        const std::size_t length = assembler::column_bytes(text.substr(byte));
        units += length == 4 ? 2 : 1;
        if (units > position.character) break;
        byte += length;
    }
    return {static_cast<std::size_t>(position.line), byte};
}

void Text::replace(Range range, std::string_view text) {
    const Offset start = offset(std::min(range.start, range.end));
    const Offset end = offset(std::max(range.start, range.end));
    // A CR that ends the line before may be about to gain an LF.
    const std::size_t first = start.line - (start.line > 0 ? 1 : 0);
    std::string joined = first < start.line ? lines_[first] : "";
    joined.append(lines_[start.line], 0, start.byte).append(text).append(lines_[end.line], end.byte);
    std::vector<std::string> fresh = split_lines(joined);
    if (end.line + 1 < lines_.size()) fresh.pop_back();

    for (std::size_t at = first; at <= end.line; ++at) bytes_ -= lines_[at].size();
    bytes_ += joined.size();
    const auto place = lines_.begin() + static_cast<std::ptrdiff_t>(first);
    const auto old_count = static_cast<std::ptrdiff_t>(end.line + 1 - first);
    const std::ptrdiff_t common = std::min<std::ptrdiff_t>(old_count, std::ssize(fresh));
    std::move(fresh.begin(), fresh.begin() + common, place);
    lines_.insert(lines_.erase(place + common, place + old_count),
                  std::make_move_iterator(fresh.begin() + common), std::make_move_iterator(fresh.end()));
}

void Text::apply(std::span<const TextEdit> edits) {
    for (std::size_t at = edits.size(); at-- > 0;) replace(edits[at].range, edits[at].text);
}

std::string_view Text::line(int index) const {
    if (index < 0 || index >= line_count()) return {};
    std::string_view text = lines_[index];
    while (text.ends_with('\n') || text.ends_with('\r')) text.remove_suffix(1);
    return text;
}

std::string Text::seen_line(int number) const {
    const std::string_view text = line(number - 1);
    if (std::ranges::all_of(text, is_plain)) return std::string(text);
    std::string result;
    for (Walk walk(text); !walk.at_end();) result += walk.step();
    return result;
}

std::string Text::seen() const {
    std::string result;
    result.reserve(bytes_ + 1);
    for (int number = 1; number <= line_count(); ++number) {
        if (!lines_[number - 1].empty()) result.append(seen_line(number)) += '\n';
    }
    return result;
}

std::string_view Text::line_end() const {
    return lines_.size() == 1 ? "\n" : std::string_view(lines_[0]).substr(line(0).size());
}

Position Text::position(int number, int column) const {
    if (number > line_count()) return end_of_line(line_count());
    const int index = std::max(number - 1, 0);
    const std::string_view text = line(index);
    const std::string_view start = text.substr(0, std::max(column, 1));
    if (std::ranges::all_of(start, is_plain))
        return {index, std::min(std::max(column, 1) - 1, static_cast<int>(text.size()))};
    Walk walk(text);
    for (int seen = 0; !walk.at_end();) {
        const int units = walk.units();
        if (!walk.step().empty() && ++seen >= column) return {index, units};
    }
    return {index, walk.units()};
}

Position Text::end_of_line(int number) const {
    return position(std::min(number, line_count()), std::numeric_limits<int>::max());
}

Range Text::range(int number, int column, int length) const {
    return {position(number, column), position(number, column + length)};
}

int Text::column(Position position) const {
    int column = 1;
    for (Walk walk(line(position.line)); !walk.at_end();) {
        const bool is_seen = !walk.step().empty();
        if (walk.units() > position.character) break;
        column += static_cast<int>(is_seen);
    }
    return column;
}

TextEdit Text::edit(const assembler::Edit& edit) const {
    TextEdit result{range(edit.line, edit.column, edit.length), {}};
    for (const char byte : edit.text) result.text += byte == '\n' ? line_end() : std::string_view(&byte, 1);
    return result;
}

}  // namespace ispra::language_server
