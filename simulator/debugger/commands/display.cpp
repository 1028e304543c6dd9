#include "simulator/debugger/commands/display.hpp"

#include <algorithm>

#include "common/text/errors.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/control/number.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr std::string_view change_indent = "          ";
constexpr int widest_side_by_side = 24;
constexpr int longest_change = 132;

std::string marks_under(std::span<const Cell> cells) {
    std::string marks;
    for (const Cell cell : cells) marks += cell.bad_parity() ? 'P' : cell.word_mark() ? '1' : ' ';
    return marks;
}

/// Leaves out a line of no marks.
std::string with_marks(const std::string& line, const std::string& marks) {
    return trim(marks).empty() ? line + '\n' : fmt::format("{}\n{}\n", line, trim_right(marks));
}

std::string blanks_for(std::string_view text) { return std::string(text.size(), ' '); }

/// The word mark that is missing or stray, if the field is not as long as the source says.
std::string length_note(StorageView storage, const Field& field, Extent found) {
    const Extent declared = field.declared_in(storage);
    if (declared.length() == found.length()) return {};
    const bool is_short = found.length() < declared.length();
    const Extent telling = is_short ? found : declared;
    return fmt::format("{} is declared with {}, but there is {} word mark at {}.\n", printable(field.name),
                       counted(declared.length(), "position"), is_short ? "a" : "no",
                       storage.architecture().position_text(
                           field.shape == Field::Shape::instruction ? telling.last + 1 : telling.first));
}

}  // namespace

BothSides::BothSides(StorageView storage, const Entry& entry) : before(storage), after(storage) {
    for (const Change change : entry.changes) {
        before[change.address()] = change.before;
        after[change.address()] = change.after;
    }
}

std::string Display::quoted(std::span<const Cell> cells) const {
    return '"' + to_text(cells, charset_) + '"';
}

std::string Display::statement(StorageView storage, Address address, Loading loading) const {
    const std::string number = fmt::format("{:>5}  ", storage.architecture().address_text(address));
    const SymbolMap::Line* line = loading.in_progress ? nullptr : source_.line_at(address, loading.overlay);
    if (line != nullptr && line->kind == SymbolMap::Kind::instruction && line->first == address) {
        const std::string file = line->file.substr(line->file.find_last_of('/') + 1);
        const std::size_t margin = std::min<std::size_t>(line->text.find_first_not_of(' '), 5);
        return number +
               fmt::format("{:<{}}{}", Place{file, line->number}.text(), file.size() + 6,
                           printable(trim_right(line->text.substr(std::min(margin, line->text.size())))));
    }
    const SourceMap no_labels;
    std::string text =
        storage.architecture().instruction_text(storage, address, loading.in_progress ? no_labels : source_);
    if (text.empty()) {
        const auto cells = storage.instruction(address);
        text = quoted(cells.first(std::min<std::size_t>(cells.size(), 8))) + " is no instruction";
    }
    return number + (loading.in_progress ? "loader  " : "") + text;
}

std::string Display::field(StorageView storage, const Field& field) const {
    const Extent whole = field.found_in(storage);
    const int most_shown = std::max(field.length, longest_change);
    const bool is_cut = whole.length() > most_shown;
    Extent shown = whole;
    if (is_cut && field.shape == Field::Shape::instruction) shown.last = whole.first + (most_shown - 1);
    if (is_cut && field.shape != Field::Shape::instruction) shown.first = whole.last - (most_shown - 1);

    const std::string title =
        whole.title(field.name, storage.architecture()) + (shown.first == whole.first ? " = " : " = ...");
    const auto cells = shown.in(storage);
    return with_marks(title + quoted(cells) + (is_cut ? "" : meaning(storage, field, whole)),
                      blanks_for(title) + ' ' + marks_under(cells)) +
           length_note(storage, field, whole);
}

std::string Display::meaning(StorageView storage, const Field& field, Extent extent) const {
    if (field.shape == Field::Shape::instruction) {
        const std::string text = storage.architecture().instruction_text(storage, extent.first, source_);
        return text.empty() ? "" : " = " + text;
    }
    const auto cells = extent.in(storage);
    const bool has_zones =
        std::ranges::any_of(cells, [](Cell cell) { return zone(cell.character()) != Zone::none; });
    const Architecture& architecture = storage.architecture();
    const bool may_be_address = has_zones && std::ssize(cells) == architecture.address_length() &&
                                std::ranges::all_of(cells, has_digit, &Cell::character);
    if (may_be_address && field.shape == Field::Shape::index_register)
        return fmt::format(" = {}", architecture.index_amount(cells));
    const auto address = may_be_address ? architecture.address_in(cells) : std::nullopt;

    std::string text = looks_numeric(cells) ? " = " + Number(cells).text() : "";
    if (!address) return text;
    text += fmt::format(", or address {}", architecture.position_text(address->address));
    return address->index == Index::none ? text
                                         : text + fmt::format("+X{}", static_cast<int>(address->index));
}

std::string Display::change(const BothSides& storage, Extent extent, std::string_view name,
                            Direction direction) const {
    const std::string title =
        fmt::format("{}{}  ", change_indent, extent.title(name, StorageView(storage.after).architecture()));
    const auto before = extent.in(storage.before);
    const auto after = extent.in(storage.after);
    const std::string_view arrow = direction == Direction::forwards ? "->" : "<-";
    const std::string margin = blanks_for(title);
    if (extent.length() <= widest_side_by_side) {
        return with_marks(fmt::format("{}{} {} {}", title, quoted(before), arrow, quoted(after)),
                          fmt::format("{} {}      {}", margin, marks_under(before), marks_under(after)));
    }
    return with_marks(fmt::format("{}   {}", title, quoted(before)), margin + "    " + marks_under(before)) +
           with_marks(fmt::format("{}{} {}", margin, arrow, quoted(after)),
                      margin + "    " + marks_under(after));
}

/// The statement that holds the position, or else the field between word marks, if that is short.
Extent Display::field_around(StorageView storage, Address address, int overlay) const {
    const SymbolMap::Line* line = source_.line_at(address, overlay);
    if (line != nullptr && line->length <= widest_side_by_side && storage.holds(line->first))
        return {line->first, std::min(line->first + (line->length - 1), storage.top())};
    const auto leftwards = storage.field(address);
    const bool is_short = leftwards.size() <= widest_side_by_side && leftwards.front().word_mark();
    return {is_short ? address - (static_cast<int>(leftwards.size()) - 1) : address, address};
}

std::optional<Field> Display::index_changed(const Architecture& architecture, const Entry& entry,
                                            Address address) const {
    const Index index = architecture.index_changed_at(address);
    if (index == Index::none || entry.author == Entry::Author::loader || !source_.lines_at(address).empty())
        return std::nullopt;
    return index_field(architecture, static_cast<int>(index));
}

std::string Display::changes(StorageView storage, const Entry& entry, Direction direction) const {
    constexpr int most_fields = 8;
    constexpr int widest_gap = 16;
    const BothSides both(storage, entry);
    const int overlay = entry.after.loading.overlay;
    std::string text;
    auto next = entry.changes.begin();
    for (int fields = 0; next != entry.changes.end() && fields < most_fields; ++fields) {
        const auto index = index_changed(storage.architecture(), entry, next->address());
        Extent extent =
            index ? index->declared_in(storage) : field_around(both.after, next->address(), overlay);
        const auto belongs = [&](Address address) {
            if (extent.holds(address)) return true;
            const SymbolMap::Line* line = source_.line_at(address, overlay);
            const bool has_its_own = line != nullptr && line->first > extent.last;
            return !has_its_own && address - extent.last <= widest_gap &&
                   address - extent.first < longest_change;
        };
        for (; next != entry.changes.end() && belongs(next->address()); ++next)
            extent.last = std::max(extent.last, next->address());

        const SymbolMap::Line* line = source_.line_at(extent.first, overlay);
        const bool is_code = line != nullptr && line->kind == SymbolMap::Kind::instruction;
        std::string name = source_.name(is_code ? extent.first : extent.last);
        if (name.empty() && index && extent.last == index->address) name = index->name;
        text += change(both, extent, name, direction);
    }
    if (next == entry.changes.end()) return text;
    return text + fmt::format("{}and {} up to {}\n", change_indent,
                              counted(entry.changes.end() - next, "more position"),
                              storage.architecture().position_text(entry.changes.back().address()));
}

std::string Display::rows(StorageView storage, Extent extent) const {
    constexpr int row_length = 50;
    std::string text;
    for (Address first = extent.first; first <= extent.last; first += row_length) {
        const Extent row{first, std::min(first + (row_length - 1), extent.last)};
        std::string ruler(row.length(), '.');
        for (Address at = row.first; at <= row.last; ++at) {
            const std::string number = std::to_string(at.value());
            if (at.value() % 10 == 0) ruler.replace(at - row.first, number.size(), number);
        }
        text += fmt::format("        {}\n", ruler) +
                with_marks(fmt::format("{:>5}  {}", storage.architecture().position_text(first),
                                       quoted(row.in(storage))),
                           "        " + marks_under(row.in(storage)));
    }
    return text;
}

std::string switches_text(const Switches& switches) {
    std::string letters;
    for (const Character letter : to_characters("ABCDEFG")) {
        if (switches.sense(letter)) letters += fmt::format(" {}", glyph(letter));
    }
    return "sense switches" + (letters.empty() ? " all off" : letters + " on");
}

}  // namespace ispra::simulator::debugger
