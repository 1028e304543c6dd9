#include "assembler/source/source_store.hpp"

#include <algorithm>
#include <numeric>
#include <sstream>

#include "assembler/base/limits.hpp"
#include "assembler/source/word_fields.hpp"
#include "common/characters/vdc.hpp"
#include "common/machine/areas.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {

LoadedFile SourceStore::load(const Source& source, int first_line) {
    SourceFile& file = files_.emplace_back(SourceFile{source.name, {}});
    LoadedFile loaded{&file, {}, std::nullopt};
    std::string bytes = source.text;
    if (is_named_vdc(source.name)) translate_vdc(bytes);
    std::istringstream stream(std::move(bytes));
    LineReader reader(stream, source.name);
    try {
        while (const auto text = reader.next()) {
            if (loaded.lines.size() == limits::statements) {
                throw InputError(reader.place(1),
                                 "the file has more than " + counted(limits::statements, "line"));
            }
            if (text->find('\0') != std::string_view::npos) {
                throw InputError(reader.place(1), "the line holds a NUL byte; is this a text file?");
            }
            loaded.lines.push_back(&add(file, first_line + static_cast<int>(loaded.lines.size()), *text));
        }
    } catch (const InputError& error) {
        Place place = error.place();
        place.line += first_line - 1;
        loaded.cut_short = InputError(place, error.cause());
    }
    file.tabs = tab_habits(loaded.lines);
    return loaded;
}

SourceLine& SourceStore::generate(const SourceLine& model, const SourceLine& caller, std::string_view text) {
    SourceLine& line = add(*model.file, model.number, text);
    line.caller = &caller;
    return line;
}

SourceLine& SourceStore::generate(const SourceLine& model, const SourceLine& caller, std::string_view label,
                                  std::string_view operation, std::string_view operands) {
    SourceLine& line = generate(model, caller, fmt::format("     {:10}{:5}{}", label, operation, operands));
    line.substituted = true;
    return line;
}

SourceLine& SourceStore::add(const SourceFile& file, int number, std::string_view text) {
    const std::size_t width = std::clamp<std::size_t>(text.size(), card_columns, limits::statement_columns);
    // Nothing beyond the widest statement is ever read or shown, even if each column is four bytes.
    text = text.substr(0, 4 * limits::statement_columns);
    char* const written = static_cast<char*>(bytes_.allocate(text.size() + width, 1));
    const std::span card(std::ranges::copy(text, written).out, width);
    const bool is_ascii =
        std::accumulate(text.begin(), text.end(), std::uint8_t{}, std::bit_or<std::uint8_t>()) < 0x80;
    std::ranges::fill(card, ' ');
    fill_card(text, is_ascii, card);
    return lines_.emplace_back(SourceLine{.file = &file,
                                          .number = number,
                                          .is_ascii = is_ascii,
                                          .text = {written, text.size()},
                                          .card = {card.data(), width}});
}

}  // namespace ispra::assembler
