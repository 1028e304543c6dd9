#include "assembler/command/outputs.hpp"

#include <algorithm>
#include <deque>
#include <filesystem>
#include <span>

#include <fmt/format.h>

#include "common/cards/card_images.hpp"
#include "common/cards/card_text.hpp"
#include "common/cards/deck_reader.hpp"
#include "common/ibm1410/object/object_deck.hpp"
#include "common/ibm1410/object/object_tape.hpp"
#include "common/media/tape_image.hpp"
#include "common/media/tape_names.hpp"
#include "common/object/object_tape.hpp"
#include "common/program/command_line.hpp"
#include "common/program/file_medium.hpp"
#include "common/program/files.hpp"
#include "common/recognition/recognition.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler_command {
namespace {

namespace fs = std::filesystem;

/// IBM's loader starts with this many cards that clear storage.
constexpr std::size_t clear_storage_cards = 2;

/// Far more than any object deck has.
constexpr std::size_t cards_examined = 100'000;

bool has_content(const std::string& path) {
    std::error_code error;
    return path != "-" && fs::is_regular_file(path, error) && fs::file_size(path, error) > 0;
}

std::vector<Card> cards_of(const std::string& path) {
    program::InputFile file(path);
    DeckReader reader(file.stream(), path, std::nullopt, [](const Notice&) {});
    std::vector<Card> cards;
    while (cards.size() < cards_examined) {
        const auto line = reader.next();
        if (!line) break;
        cards.push_back(line->card());
    }
    return cards;
}

/// What a file holds that assembling could not make again, if anything.
std::optional<std::string> other_than_object_deck(const std::string& path, MachineType machine) {
    program::FileMedium medium(path, program::Access::read_only);
    const Recognition found = recognise(medium);
    if (found.kind != FileKind::deck)
        return fmt::format("a {}", found.kind == FileKind::other ? "file of another kind" : name(found.kind));
    std::vector<Card> cards;
    try {
        cards = cards_of(path);
    } catch (const InputError&) {
        return "text that is not an object deck";
    }
    const auto deck =
        machine == MachineType::ibm1401 ? read_object_deck(cards) : ibm1410::read_object_deck(cards);
    if (!deck) return found.is_object_deck ? std::nullopt : std::optional<std::string>("data cards");
    const auto is_punched = [](const Card& card) { return card != Card(); };
    if (std::ranges::none_of(std::span(cards).subspan(deck->card_count), is_punched)) return std::nullopt;
    return "an object deck with other cards behind it";
}

/// Data cards end in .cd too, and nobody has asked for this file by name.
void guard_default_deck(const std::string& path, MachineType machine) {
    if (!has_content(path)) return;
    if (const auto other = other_than_object_deck(path, machine)) {
        throw InputError(
            {path}, fmt::format("this file holds {}, so the deck does not replace it; name the deck with -o",
                                *other));
    }
}

/// `asm1401 -l one.s two.s` is an option that has lost its value.
void guard_source(const std::string& path, std::string_view role) {
    if (!has_content(path) || recognise("", path).kind != FileKind::source) return;
    const assembler::Source old = program::read_source(path);
    if (recognise(old.text, "").kind == FileKind::source)
        throw InputError({path}, fmt::format("this file is a source, so {} does not replace it", role));
}

void write_deck(std::ostream& out, std::span<const Card> cards, const std::string& path, Charset charset) {
    if (!is_named_cbn(path)) {
        for (const Card& card : cards) out << card_text(card, charset) << '\n';
        return;
    }
    std::string images;
    for (const Card& card : cards) append_card_image(images, card);
    out << images;
}

void write_tape(std::ostream& out, const ObjectProgram& object, MachineType machine,
                TapeContainer container) {
    const auto medium = std::make_shared<MemoryMedium>();
    TapeImage tape(medium, container);
    const bool is_1401 = machine == MachineType::ibm1401;
    for (const Characters& record :
         is_1401 ? object_tape_records(object) : ibm1410::object_tape_records(object))
        tape.write(record, is_1401 ? Parity::even : Parity::odd);
    tape.write_mark();
    out.write(reinterpret_cast<const char*>(medium->bytes().data()), std::ssize(medium->bytes()));
}

std::vector<Card> field_per_card_deck(const ObjectProgram& object, const std::string& path) {
    if (object.overlays.size() > 1)
        throw InputError({path}, "a deck with one field to a card cannot load overlays");
    return punch_object_deck(object, Loader::field_per_card).cards;
}

}  // namespace

void write_outputs(const Settings& settings, const assembler::Assembly& assembly) {
    if (assembly.succeeded() && !settings.deck_is_named)
        guard_default_deck(settings.deck, settings.options.machine);
    std::deque<program::OutputFile> files;
    const auto write = [&](const std::optional<std::string>& path, std::string_view role, const auto& fill) {
        if (!path) return;
        guard_source(*path, role);
        if (without_gzip_suffix(*path) != *path && !settings.json_diagnostics)
            program::show_notice(
                {Notice::Level::warning, {*path}, "this file is not compressed, in spite of its name"});
        std::ostream& out = files.emplace_back(*path).stream();
        fill(out);
        out.flush();
    };
    if (!assembly.listing.empty())
        write(settings.listing, "the listing", [&](std::ostream& out) { out << assembly.listing; });
    if (assembly.succeeded()) {
        write(settings.deck, "the deck", [&](std::ostream& out) {
            const auto cards =
                std::span(assembly.deck).subspan(settings.clears_storage ? 0 : clear_storage_cards);
            write_deck(out, cards, settings.deck, settings.output_charset);
        });
        write(settings.field_deck, "the deck", [&](std::ostream& out) {
            write_deck(out, field_per_card_deck(assembly.program, *settings.field_deck), *settings.field_deck,
                       settings.output_charset);
        });
        write(settings.tape, "the tape", [&](std::ostream& out) {
            write_tape(out, assembly.program, settings.options.machine,
                       container_for_blank_tape(*settings.tape));
        });
        write(settings.symbols, "the symbol map",
              [&](std::ostream& out) { write_symbol_map(out, assembly.symbols); });
    }
    for (program::OutputFile& file : files) file.commit();
}

void write_whole(const std::string& path, std::string_view bytes) {
    program::OutputFile file(path);
    file.stream() << bytes;
    file.commit();
}

void report(const Settings& settings, const std::vector<assembler::Diagnostic>& diagnostics) {
    if (!settings.json_diagnostics) return show_diagnostics(diagnostics, settings.colour);
    const std::string json = diagnostics_json(diagnostics);
    program::tell(std::string_view(json).substr(0, json.size() - 1));
}

}  // namespace ispra::assembler_command
