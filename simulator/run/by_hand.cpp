#include "simulator/run/by_hand.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/control/fields.hpp"
#include "simulator/devices/typed_line.hpp"
#include "simulator/monitor/saved_memory.hpp"
#include "simulator/run/deck_file.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {
namespace {

/// Several times what it takes to load the largest storage a character at a time.
constexpr int most_loader_instructions = 500'000;

/// `action` completes "cannot ... PLACE".
debugger::Field field_named(const std::string& place, std::string_view action, const SourceMap& source,
                            const Storage& storage) {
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

std::optional<Address> restore_storage(Storage& storage, const RunDescription& description,
                                       const SourceMap& source) {
    const RunDescription::Restore& restore = *description.restore;
    const MemoryCardsRead read = store_memory_cards(storage, *open_deck(restore.cards, description));
    if (read.count == 0) throw InputError({restore.cards.name()}, "there are no memory cards in this file");
    // A card after them that is no transfer card is a sign of damage, so it is read in any case.
    const auto transfer = transfer_after(read, storage);
    if (!restore.start.empty()) return field_named(restore.start, "start at", source, storage).address;
    return transfer && transfer->start ? transfer->start : restore.otherwise_start;
}

Deposits::Deposits(const RunDescription& description, const SourceMap& source, const Storage& storage) {
    for (const RunDescription::Deposit& deposit : description.deposits)
        add(deposit, description, source, storage);
}

void Deposits::add(const RunDescription::Deposit& deposit, const RunDescription& description,
                   const SourceMap& source, const Storage& storage) {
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

std::optional<Stop> Deposits::make(Machine& machine, const RunDescription& description) const {
    if (entries_.empty()) return std::nullopt;
    Processor& cpu = machine.cpu;
    Loading loading{.in_progress = cpu.registers.i == read_area};
    // A program on one card has no loader to wait for, and no loader minds what is above the punch area.
    store_from(print_area, cpu.storage);
    const std::int64_t limit =
        std::min<std::int64_t>(description.instruction_limit, most_loader_instructions);
    std::optional<Stop> stop;
    while (loading.in_progress && !stop && cpu.counts.instructions < limit) {
        stop = machine.step();
        if (!stop) loading.follow(cpu);
    }
    const bool is_done_already =
        machine.devices.reader.cards_read() == 1 &&
        std::ranges::all_of(entries_, [](const Entry& entry) { return entry.address >= print_area; });
    if (!loading.in_progress) {
        store_from(Address(0), cpu.storage);
    } else if (!is_done_already && cpu.counts.instructions < description.instruction_limit &&
               (!stop || stop->cause == Cause::halt)) {
        remark(description,
               {.message = "the end of the loading could not be found, so the text was deposited "
                           "before it, and only above position 200"});
    }
    return stop;
}

void Deposits::store_from(Address lowest, Storage& storage) const {
    for (const auto& [address, cell] : entries_) {
        if (address >= lowest)
            storage[address] = Cell(cell.character(), cell.word_mark() || storage[address].word_mark());
    }
}

}  // namespace ispra::simulator
