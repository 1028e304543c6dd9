#include "common/recognition/recognition.hpp"

#include <algorithm>
#include <array>
#include <sstream>

#include <fmt/core.h>

#include "common/cards/card_images.hpp"
#include "common/cards/deck_reader.hpp"
#include "common/media/compressed_medium.hpp"
#include "common/media/container_evidence.hpp"
#include "common/media/disk_images.hpp"
#include "common/media/tape_containers.hpp"
#include "common/media/tape_names.hpp"
#include "common/recognition/text_signs.hpp"
#include "common/text/gzip.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

using signs::is_among;
using signs::Lines;

/// Less than the longest line, and a whole number of card images.
constexpr std::size_t sample_size = 64'000;

/// More than the sectors of a 1311 pack, or any first record of a tape.
constexpr std::size_t telling_part = 4 * max_record_length;

/// A pack starts with zeros, and so does a tape that starts with marks; only the tape reads to its end as
/// one.
bool is_sound_tape(Medium& medium) {
    CountedTape format(TapeContainer::simh);
    bool has_record = false;
    try {
        for (auto block = format.locate(medium, 0); block.kind != TapeBlock::Kind::end;
             block = format.locate(medium, block.end)) {
            has_record = has_record || block.kind == TapeBlock::Kind::record;
        }
    } catch (const TapeDamage&) {
        return false;
    }
    return has_record;
}

/// A .cbn file is also a P7B image, but of binary records that are all 160 frames long, with no mark.
bool is_column_images(Medium& medium) {
    const std::string_view start = bytes_at(medium, 0, sample_size);
    if (!starts_with_card_image(start, medium.name())) return false;
    if (extension_of(medium.name()) == ".CBN") return true;
    for (std::size_t at = 0; at < start.size(); ++at) {
        if ((static_cast<unsigned char>(start[at]) >= 0x80) != (at % card_image_size == 0)) return false;
    }
    return !start.ends_with('\x8F') && container_named_by(medium.name()) != TapeContainer::p7b;
}

struct CardSample {
    Lines lines;
    CardForm form = CardForm::text;
};

CardSample first_cards(Medium& medium) {
    std::istringstream text{std::string(bytes_at(medium, 0, sample_size))};
    DeckReader deck(text, medium.name(), Charset::pierce_a, {});
    deck.keep_tabs();
    CardSample sample;
    try {
        for (DeckLine line; sample.lines.size() < 200 && deck.next(line);)
            sample.lines.push_back(line.text.substr(0, 400));
    } catch (const InputError&) {
        // Whoever reads the cards reports it.
    }
    sample.form = deck.form();
    return sample;
}

Recognition named(FileKind kind, std::string_view file) {
    file = without_gzip_suffix(file);
    return {kind, fmt::format("its name ends in {}", file.substr(file.rfind('.'))), true};
}

/// Text that is no source, job, tape or command file.
Recognition recognise_cards(const Lines& lines, const std::string& file) {
    if (lines[0].starts_with(",0")) return {FileKind::deck, "its first card sets word marks", false, true};
    if (signs::is_memory_deck(lines))
        return {FileKind::memory_cards, "its cards have the holes of memory cards"};
    if (lines[0].starts_with("~raw")) return {FileKind::deck, "its first line is a raw card"};
    const auto holds = [&](char byte) {
        return std::ranges::any_of(
            lines, [&](const std::string& line) { return line.find(byte) != std::string::npos; });
    };
    const std::string extension = extension_of(file);
    if (holds('\0')) return {FileKind::other, "it holds zero bytes"};
    if (lines[0].starts_with("%PDF-")) return {FileKind::other, "it starts as a PDF file does"};
    if (is_among(extension, {".SVG", ".JSON"})) return named(FileKind::other, file);
    if (signs::is_carriage_tape(lines)) return {FileKind::carriage_tape, "its lines are lists of channels"};
    if (extension == ".CCT") return named(FileKind::carriage_tape, file);
    if (holds('\f')) return {FileKind::printout, "it holds form feeds"};
    if (is_among(extension, {".LST", ".LPT", ".OUT"})) return named(FileKind::printout, file);
    return {FileKind::deck, "it is text, and shows no sign of being anything else"};
}

Recognition recognise_lines(const Lines& lines, const std::string& file) {
    const std::string extension = extension_of(file);
    // This spares the commonest file the tests that go word by word.
    const bool sets_word_marks = !lines.empty() && lines[0].starts_with(",0");
    if (!lines.empty() && !sets_word_marks &&
        signs::is_simh_script(lines, is_among(extension, {".INI", ".SIMH"})) &&
        !(lines.size() > 2 && signs::is_source(lines)))
        return {FileKind::simh_commands, "its lines are SimH commands"};
    if (is_among(extension, {".TAP", ".TP", ".TOBJ", ".E11", ".P7B", ".TPC"}))
        return named(FileKind::tape, file);
    if (extension == ".JOB") return named(FileKind::job, file);
    if (is_among(extension, {".S", ".AUT", ".SPS", ".MAC"})) return named(FileKind::source, file);

    if (lines.empty()) return {FileKind::deck, "it is empty"};
    if (signs::loads_1410(lines[0]) && (extension == ".CD" || !signs::loads_1410_from_tape(lines[0])))
        return {FileKind::deck, "its first card loads a 1410", false, true};
    if (signs::is_text_tape(lines))
        return {FileKind::tape, "its first line is a record with word separators"};
    if (!sets_word_marks && signs::is_source(lines))
        return {FileKind::source, "most of its lines are statements"};
    if (signs::is_job(lines)) return {FileKind::job, "it has the control cards of a job"};
    return recognise_cards(lines, file);
}

Recognition recognise_text(Medium& medium) {
    const CardSample sample = first_cards(medium);
    Recognition found = recognise_lines(sample.lines, medium.name());
    if (found.kind != FileKind::tape) found.card_form = sample.form;
    if (found.kind == FileKind::source) found.machine = signs::machine_of_source(sample.lines);
    if (found.is_object_deck)
        found.machine = signs::loads_1410(sample.lines[0]) ? MachineType::ibm1410 : MachineType::ibm1401;
    return found;
}

/// What is neither sound text nor a sound image may be one of them, damaged.
Recognition recognise_remnant(Medium& medium) {
    if (const auto program = other_compressor(bytes_at(medium, 0, 512)))
        return {FileKind::other, fmt::format("it is compressed with {}", *program)};
    const std::string start(bytes_at(medium, 0, 16));
    if (container_named_by(without_gzip_suffix(medium.name())) && extension_of(medium.name()) != ".TXT")
        return named(FileKind::tape, medium.name());
    if (start.find('\0') < 4) return {FileKind::tape, "it starts with what may be a record's length"};
    if (utf8_length(start) > 0 && start.find('\0') == std::string::npos) return recognise_text(medium);
    return {FileKind::other, "it is neither text nor a tape or a pack"};
}

Recognition recognise_content(Medium& medium) {
    if (Disk1405::has_header(medium)) return {FileKind::pack, "it has the header of a 1405 image"};
    if (Pack1311::is_likely(medium) && !is_sound_tape(medium) &&
        container_shown(medium) != TapeContainer::van_text)
        return {FileKind::pack, "it is laid out in sectors, each with an address"};
    if (medium.size() == 0 || is_column_images(medium)) return recognise_text(medium);
    const auto container = container_shown(medium);
    if (!container) return recognise_remnant(medium);
    if (is_text(*container)) return recognise_text(medium);
    return {FileKind::tape, container == TapeContainer::p7b
                                ? "it is made of records that each start with a flag"
                                : "it is made of records that each start with their length"};
}

Recognition recognise_expanded(Medium& medium) {
    Recognition found = recognise_content(medium);
    if (found.kind == FileKind::tape)
        found.container = TapeFormat::found_in(medium, TapeContainer::simh, std::nullopt)->container();
    return found;
}

Recognition recognise_compressed(Medium& medium) {
    MemoryMedium start(medium.name());
    try {
        expand(medium, start, telling_part);
    } catch (const InputError& error) {
        if (start.size() == 0) return {FileKind::other, error.cause()};
    }
    return recognise_expanded(start);
}

}  // namespace

std::string_view name(FileKind kind) {
    constexpr std::array<std::string_view, 10> names = {"deck",
                                                        "job",
                                                        "source",
                                                        "tape",
                                                        "disk pack",
                                                        "deck of memory cards",
                                                        "carriage tape",
                                                        "listing or printout",
                                                        "SimH command file",
                                                        "file of another kind"};
    return names[static_cast<std::size_t>(kind)];
}

Recognition recognise(Medium& medium) {
    const bool compressed = is_compressed(medium);
    Recognition found = compressed ? recognise_compressed(medium) : recognise_expanded(medium);
    found.is_compressed = compressed || medium.was_compressed();
    return found;
}

Recognition recognise(std::string_view bytes, const std::string& name) {
    bytes = bytes.substr(0, telling_part);
    MemoryMedium medium(name, {bytes.begin(), bytes.end()});
    return recognise(medium);
}

bool is_patch_card(std::string_view line) { return line.size() > 72 && line.substr(72, 5) == "*****"; }

}  // namespace ispra
