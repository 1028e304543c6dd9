#include "common/reference/examples.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "common/reference/words.hpp"
#include "common/text/strings.hpp"

namespace ispra::reference {
namespace {

using Row = std::array<std::string, 4>;

/// In the order of Subject.
constexpr auto subject_captions = std::to_array<std::string_view>(
    {"Card in the reader", "Card in the punch feed", "Sense switch on", "Macro file", "Printed", "Punched",
     "Pocket", "On the tape", "Typed", "Goes on at", "Halts, with the next instruction at", "Registers",
     "Cycles", "Labels", "Starts at", "Positions of storage", "Columns 76-80 of the cards"});

std::string padded(std::string_view text, std::size_t width) {
    std::string result(text);
    result.resize(std::max(width, text.size()), ' ');
    return result;
}

std::string table_text(const std::vector<Row>& rows) {
    std::array<std::size_t, std::tuple_size_v<Row>> widths{};
    for (const Row& row : rows) {
        for (std::size_t at = 0; at < row.size(); ++at) {
            if (!row[at].empty()) widths[at] = std::max(widths[at], row[at].size() + 3);
        }
    }
    std::string text;
    for (const Row& row : rows) {
        std::string line;
        for (std::size_t at = 0; at < row.size(); ++at) line += padded(row[at], widths[at]);
        if (!trim(line).empty()) text.append(trim_right(line)) += '\n';
    }
    return text;
}

/// The contents of storage on one line, and their word marks on the next.
struct MarkedText {
    std::string characters;
    std::string marks;

    explicit MarkedText(std::string_view contents) {
        for (const char each : contents) {
            if (each == '^') {
                marks = padded(marks, characters.size()) + each;
            } else {
                characters += each;
            }
        }
    }
};

std::string storage_text(const Example& example, bool runs) {
    std::vector<Row> rows{{"", "positions", runs ? "before" : "loaded", runs ? "after" : ""}};
    for (const Stretch& stretch : example.storage) {
        const MarkedText before(stretch.before);
        const MarkedText after(runs ? stretch.after : "");
        const int last = stretch.first + static_cast<int>(before.characters.size()) - 1;
        std::string positions = std::to_string(stretch.first);
        if (last > stretch.first) positions += '-' + std::to_string(last);
        rows.push_back({stretch.label, positions, before.characters, after.characters});
        rows.push_back({"", "", before.marks, after.marks});
    }
    return table_text(rows);
}

std::string fact_text(const Fact& fact, const Example& example) {
    const std::string_view value = fact.value;
    std::string text(subject_captions.at(static_cast<std::size_t>(fact.subject)));
    if (fact.subject == Subject::cycles && split(example.source, "\n").size() > 1)
        text += " of the last instruction";
    text += ": ";
    if (fact.subject == Subject::macro_file) return text + in_card_columns(value);
    const std::string margin(text.size(), ' ');
    for (std::size_t at = 0; at < value.size(); ++at) {
        if (at > 0 && value[at - 1] == '\n' && value[at] != '\n') text += margin;
        text += value[at];
    }
    return text + '\n';
}

}  // namespace

std::string in_card_columns(std::string_view source) {
    std::string text;
    for (const std::string_view line : split(source, "\n")) {
        const std::size_t first = line.find('|');
        if (first == std::string_view::npos) {
            text.append(line) += '\n';
            continue;
        }
        const std::size_t second = line.find('|', first + 1);
        const std::string card = "     " + padded(line.substr(0, first), 10) +
                                 padded(line.substr(first + 1, second - first - 1), 5) +
                                 std::string(line.substr(second + 1));
        text.append(trim_right(card)) += '\n';
    }
    return text;
}

std::string example_text(const Example& example, Kind kind) {
    std::string given;
    std::string outcome;
    for (const Fact& fact : example.facts)
        (fact.subject <= Subject::macro_file ? given : outcome) += fact_text(fact, example);
    std::string text = given.empty() ? given : given + '\n';
    text += in_card_columns(example.source);
    if (example.storage.size() > 0) text += '\n' + storage_text(example, kind == Kind::instruction);
    return outcome.empty() ? text : text + '\n' + outcome;
}

std::string samples_text(std::span<const Sample> samples) {
    std::vector<Row> rows{{"A field", "B before", "B after", ""}};
    for (const Sample& sample : samples) rows.push_back({sample.a, sample.b, sample.result, sample.remark});
    return table_text(rows);
}

}  // namespace ispra::reference
