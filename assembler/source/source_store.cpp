#include "assembler/source/source_store.hpp"

#include <algorithm>
#include <numeric>
#include <sstream>

#include "assembler/base/limits.hpp"
#include "common/cards/card_images.hpp"
#include "common/characters/vdc.hpp"
#include "common/machine/areas.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {

namespace {

std::string text_of(const Source& source) {
    std::string text = text_of_card_images(source.text, source.name).value_or(source.text);
    if (is_named_vdc(without_gzip_suffix(source.name))) translate_vdc(text);
    return text;
}

}  // namespace

LoadedFile SourceStore::load(const Source& source, int first_line) {
    SourceFile& file = files_.emplace_back(SourceFile{source.name, {}, machine_});
    LoadedFile loaded{&file, {}, std::nullopt};
    try {
        std::istringstream stream(text_of(source));
        LineReader reader(stream, source.name);
        while (auto text = reader.next()) {
            if (loaded.lines.size() == limits::statements) {
                throw InputError(reader.place(1),
                                 "the file has more than " + counted(limits::statements, "line"));
            }
            if (text->find('\0') != std::string_view::npos) {
                throw InputError(reader.place(1), "the line holds a NUL byte; is this a text file?");
            }
            while (text->starts_with('\f')) text->remove_prefix(1);  // a page break takes no column
            loaded.has_tabs |= text->find('\t') != std::string_view::npos;
            loaded.lines.push_back(&add(file, first_line + static_cast<int>(loaded.lines.size()), *text));
        }
    } catch (const InputError& error) {
        Place place = error.place();
        place.line += first_line - 1;
        loaded.cut_short = InputError(place, error.cause());
    }
    return loaded;
}

void SourceStore::rearrange(SourceLine& line, const CardBuilder& built) {
    std::vector<std::string_view> typed;
    for (std::string_view rest = line.text; !rest.empty(); rest.remove_prefix(typed.back().size()))
        typed.push_back(rest.substr(0, column_bytes(rest)));
    const std::vector<std::uint16_t>& columns = built.typed_columns();
    std::string tidy;
    for (std::size_t at = 0; at < columns.size(); ++at)
        tidy += built.card()[at] == ' ' ? " " : typed[columns[at] - 1];
    set_card(line, tidy);
    const std::span kept(std::pmr::polymorphic_allocator<std::uint16_t>(&bytes_).allocate(columns.size() + 1),
                         columns.size());
    std::ranges::copy(columns, kept.begin());
    line.typed_columns = kept;
}

SourceLine& SourceStore::copy(const SourceLine& model, const SourceLine& caller) {
    SourceLine& line = lines_.emplace_back(model);
    line.caller = &caller;
    return line;
}

SourceLine& SourceStore::generate(const SourceLine& model, const SourceLine& caller, std::string_view label,
                                  std::string_view operation, std::string_view operands) {
    SourceLine& line =
        add(*model.file, model.number, fmt::format("     {:10}{:5}{}", label, operation, operands));
    line.caller = &caller;
    line.substituted = true;
    return line;
}

void SourceStore::set_card(SourceLine& line, std::string_view tidy) {
    const std::size_t width = std::clamp<std::size_t>(tidy.size(), card_columns, limits::statement_columns);
    // Nothing beyond the widest statement is ever read or shown, even if each column is four bytes.
    tidy = tidy.substr(0, 4 * limits::statement_columns);
    char* const written = static_cast<char*>(bytes_.allocate(tidy.size() + width, 1));
    const std::span card(std::ranges::copy(tidy, written).out, width);
    line.is_ascii =
        std::accumulate(tidy.begin(), tidy.end(), std::uint8_t{}, std::bit_or<std::uint8_t>()) < 0x80;
    std::ranges::fill(card, ' ');
    fill_card(tidy, line.is_ascii, card);
    line.tidy = {written, tidy.size()};
    line.card = {card.data(), width};
}

SourceLine& SourceStore::add(const SourceFile& file, int number, std::string_view text) {
    SourceLine& line = lines_.emplace_back(SourceLine{&file, number});
    set_card(line, text);
    line.text = line.tidy;
    return line;
}

}  // namespace ispra::assembler
