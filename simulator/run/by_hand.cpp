#include "simulator/run/by_hand.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/control/fields.hpp"
#include "simulator/devices/typed_line.hpp"
#include "simulator/monitor/saved_memory.hpp"
#include "simulator/run/deck_file.hpp"
#include "simulator/run/remarks.hpp"

namespace ispra::simulator {
namespace {

/// `action` completes "cannot ... PLACE".
debugger::Field field_named(const std::string& place, std::string_view action, const SourceMap& source,
                            debugger::StorageView storage) {
    try {
        debugger::Arguments arguments(place);
        debugger::Field field = debugger::Names(source, storage).read_field(arguments);
        arguments.finish();
        return field;
    } catch (const debugger::CommandError& error) {
        throw RunRefused(fmt::format("cannot {} {}: {}", action, place, error.what()));
    }
}

/// As on a tape, a word separator stands for a word mark on the next character, and two stand for one.
Cells cells_typed(const RunDescription::Deposit& deposit, Charset charset) {
    Characters typed;
    try {
        typed = characters_typed(deposit.text, charset, {});
    } catch (const InputError& error) {
        throw RunRefused(fmt::format("cannot deposit at {}: {}", deposit.place, error.cause()));
    }
    Cells cells;
    for (auto at = typed.begin(); at != typed.end(); ++at) {
        const bool is_marked = *at == word_separator && at + 1 != typed.end() && *++at != word_separator;
        cells.emplace_back(*at, is_marked);
    }
    return cells;
}

/// The label of a data field is on its right-hand end.
bool names_last_position(const debugger::Field& field, const SymbolMap::Line* line) {
    using Shape = debugger::Field::Shape;
    if (field.name.empty() || (line != nullptr && line->kind == SymbolMap::Kind::instruction)) return false;
    return field.shape == Shape::data || field.shape == Shape::index_register;
}

}  // namespace

std::optional<Address> restore_storage(std::span<Cell> cells, debugger::StorageView storage,
                                       const RunDescription& description, const SourceMap& source) {
    const RunDescription::Restore& restore = *description.restore;
    const MemoryCardsRead read = store_memory_cards(cells, *open_deck(restore.cards, description));
    if (read.count == 0) throw InputError({restore.cards.name()}, "there are no memory cards in this file");
    // A card after them that is no transfer card is a sign of damage, so it is read in any case.
    const auto transfer = transfer_after(read, cells);
    if (!restore.start.empty()) return field_named(restore.start, "start at", source, storage).address;
    return transfer && transfer->start ? transfer->start : restore.otherwise_start;
}

void check_loading_after_restore(const RunDescription& description) {
    const auto& files = description.hopper;
    const Advice name_start{.remedy = Advice::Remedy::restore_memory,
                            .file = description.restore->cards.name()};
    if (!description.job && files.empty() && description.load_key == RunDescription::LoadKey::cards)
        throw RunRefused("memory cards do not say where to start, and there is no deck to load", name_start);
    if (!files.empty() && files.front().kind == HopperFile::Kind::source) {
        remark(description, {.place = {files.front().text.name()},
                             .message = "its loader clears storage, and so undoes the memory cards",
                             .advice = name_start});
    }
}

Deposits::Deposits(const RunDescription& description, const SourceMap& source,
                   debugger::StorageView storage) {
    for (const RunDescription::Deposit& deposit : description.deposits)
        add(deposit, description, source, storage);
}

void Deposits::add(const RunDescription::Deposit& deposit, const RunDescription& description,
                   const SourceMap& source, debugger::StorageView storage) {
    const debugger::Field field = field_named(deposit.place, "deposit at", source, storage);
    const Cells cells = cells_typed(deposit, description.input_charset.value_or(Charset::pierce_a));
    const SymbolMap::Line* line = source.line_at(field.address, 0);
    const bool ends_there = names_last_position(field, line);
    int room = ends_there ? field.address.value() + 1 : storage.size() - field.address.value();
    if (ends_there && field.length > 0) room = std::min(room, field.length);
    if (std::ssize(cells) > room) {
        throw RunRefused(fmt::format("cannot deposit at {}: the text has {}, and there is room for {}",
                                     deposit.place, counted(cells.size(), "character"), room));
    }
    if (line != nullptr && line->overlay > 0) {
        remark(description,
               {.place = {line->file, line->number},
                .message = fmt::format("this line is loaded after an EX or XFR, and so over what "
                                       "is deposited at {}",
                                       deposit.place)});
    }
    Address address = ends_there ? field.address - (static_cast<int>(cells.size()) - 1) : field.address;
    for (const Cell cell : cells) {
        entries_.push_back({address, cell});
        ++address;
    }
}

bool Deposits::are_all_from(Address lowest) const {
    return std::ranges::all_of(entries_, [lowest](const Entry& entry) { return entry.address >= lowest; });
}

void Deposits::store_from(Address lowest, std::span<Cell> storage) const {
    for (const auto& [address, cell] : entries_) {
        if (address >= lowest)
            storage[address.value()] =
                Cell(cell.character(), cell.word_mark() || storage[address.value()].word_mark());
    }
}

Remark remark_on_early_deposit(Address loaders_last) {
    return {.message = fmt::format("the end of the loading could not be found, so the text was deposited "
                                   "before it, and only above position {}",
                                   loaders_last)};
}

}  // namespace ispra::simulator
