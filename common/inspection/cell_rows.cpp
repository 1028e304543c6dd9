#include "common/inspection/cell_rows.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

std::string labelled(std::string_view label, std::string_view text) {
    return std::string(trim_right(fmt::format("{:>7}  {}", label, text))) + '\n';
}

std::span<const Cell> row_at(std::span<const Cell> cells, std::size_t at) {
    return cells.subspan(at, std::min(cells_per_row, cells.size() - at));
}

}  // namespace

std::string cell_row(std::string_view label, std::span<const Cell> cells, Charset charset) {
    const bool marked = std::ranges::any_of(cells, &Cell::word_mark);
    return labelled(label, to_text(cells, charset)) + (marked ? labelled("", word_mark_text(cells)) : "");
}

std::string cell_rows(std::span<const Cell> cells, int first_position, Charset charset) {
    std::string text;
    for (std::size_t at = 0; at < cells.size(); at += cells_per_row) {
        text += cell_row(std::to_string(first_position + at), row_at(cells, at), charset);
    }
    return text;
}

std::string storage_rows(std::span<const Cell> storage, Charset charset) {
    std::string ruler;
    for (std::size_t at = 0; at < cells_per_row; at += 10) ruler += fmt::format("{:.<10}", at);
    std::string text = labelled("", ruler);
    for (std::size_t at = 0; at < storage.size(); at += cells_per_row) {
        const auto cells = row_at(storage, at);
        if (std::ranges::count(cells, Cell()) < std::ssize(cells))
            text += cell_row(std::to_string(at), cells, charset);
    }
    return text;
}

}  // namespace ispra::inspection
