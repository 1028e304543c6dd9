#include "simulator/workbench/module/room/paper.hpp"

namespace ispra::workbench {

/// A form feed comes with the skip, so the line at the top of a page is marked only when more follows.
void Paper::take(std::string_view text) {
    while (!text.empty()) {
        if (marks_.size() == std::ssize(lines_) && text != "\f") marks_.add(clock_());
        const std::size_t end = text.find('\n');
        open_line_.append(text.substr(0, end));
        if (end == std::string_view::npos) return;
        lines_.push_back(store_.keep(open_line_));
        open_line_.clear();
        text.remove_prefix(end + 1);
    }
}

Paper::Line Paper::line(std::int64_t index) const {
    std::string_view text = is_open(index) ? open_line_ : lines_[index];
    Line line{.starts_page = text.starts_with('\f')};
    text.remove_prefix(std::min(text.find_first_not_of('\f'), text.size()));
    do {
        const std::string_view impression = text.substr(0, text.find('\r'));
        if (!impression.empty()) line.impressions.push_back(impression);
        text.remove_prefix(std::min(impression.size() + 1, text.size()));
    } while (!text.empty());
    if (line.impressions.empty()) line.impressions.emplace_back();
    return line;
}

std::string Paper::text() const {
    std::string text;
    text.reserve(bytes() + lines_.size());
    for (const std::string_view line : lines_) text.append(line) += '\n';
    return text += open_line_;
}

}  // namespace ispra::workbench
