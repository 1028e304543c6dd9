#include "assembler/listing/pages.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "common/machine/areas.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// Printable text with a blank for each tab.
std::string fit_to_print(std::string_view text) {
    std::string flat(text);
    std::ranges::replace(flat, '\t', ' ');
    return printable(flat);
}

}  // namespace

Pages::Pages(std::size_t expected_lines, int lines_per_page) : lines_per_page_(std::max(lines_per_page, 1)) {
    text_.reserve(expected_lines * print_positions * 3 / 2);
}

void Pages::set_title(std::string_view title, std::string_view identification) {
    title_ = fit_to_print(title);
    identification_ = fit_to_print(identification);
}

void Pages::put(int position, std::string_view text) {
    text = trim_right(text);
    if (text.empty()) return;
    std::uint8_t unusual = 0;
    for (const char byte : text) unusual |= static_cast<std::uint8_t>(byte < ' ' || byte > '~');
    if (unusual == 0) return write(position, text, static_cast<int>(text.size()));
    const std::string shown = fit_to_print(text);
    write(position, shown,
          static_cast<int>(std::ranges::count_if(shown, [](char byte) { return (byte & 0xC0) != 0x80; })));
}

void Pages::put_number(int last_position, int number, int digits) {
    std::array<char, 12> figures;
    auto first = figures.end();
    for (; number > 0 || digits > 0; number /= 10, --digits) *--first = static_cast<char>('0' + number % 10);
    const auto length = static_cast<int>(figures.end() - first);
    write(last_position + 1 - length, {first, figures.end()}, length);
}

void Pages::end_line() {
    if (lines_left_ == 0) write_heading();
    --lines_left_;
    text_.append(line_.data(), used_) += '\n';
    std::fill_n(line_.begin(), std::exchange(used_, 0), ' ');
    position_ = 1;
}

void Pages::write(int position, std::string_view text, int width) {
    const int gap = position < position_ && used_ > 0 ? 1 : std::max(position - position_, 0);
    const std::size_t start = used_ + gap;
    used_ = start + text.size();
    if (used_ > line_.size()) line_.resize(used_, ' ');
    text.copy(&line_[start], text.size());
    position_ += gap + width;
}

void Pages::write_heading() {
    if (page_ > 0) text_ += '\f';
    text_ += fmt::format("{:26}{:58} {:20}PAGE {:4}\n\n{}\n\n", "", title_, identification_, ++page_,
                         column_heads_);
    lines_left_ = lines_per_page_;
}

}  // namespace ispra::assembler
