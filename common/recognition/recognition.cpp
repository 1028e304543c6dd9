#include "common/recognition/recognition.hpp"

#include <algorithm>
#include <array>
#include <sstream>
#include <vector>

#include "common/cards/card_text.hpp"
#include "common/cards/marker_cards.hpp"
#include "common/machine/operations.hpp"
#include "common/media/disk_images.hpp"
#include "common/media/tape_containers.hpp"
#include "common/media/tape_names.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::size_t sample_size = 65536;

using Lines = std::vector<std::string>;

std::string_view columns(std::string_view line, std::size_t first, std::size_t count) {
    return line.substr(std::min(first - 1, line.size()), count);
}

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// A binary image shows itself at once: by a length word, or by a flagged frame that is no UTF-8.
bool holds_text(Medium& medium) {
    const auto bytes = medium.read(0, 4);
    const std::string start(bytes.begin(), bytes.end());
    if (start.empty()) return true;
    if (CountedTape::starts(medium)) return false;
    if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) return true;
    const bool utf16 = start.size() == 4 && std::ranges::count(start, 0) == 2 &&
                       (start[0] == 0) == (start[2] == 0) && (start[1] == 0) == (start[3] == 0);
    return utf16 || (utf8_length(start) > 0 && start.find('\0') == std::string::npos);
}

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

Lines first_lines(Medium& medium) {
    const auto bytes = medium.read(0, sample_size);
    std::istringstream text(std::string(bytes.begin(), bytes.end()));
    LineReader reader(text, medium.name(), max_record_length);
    Lines lines;
    for (std::optional<std::string_view> line; lines.size() < 200 && (line = reader.next());) {
        lines.emplace_back(line->substr(0, 400));
    }
    return lines;
}

/// A loadable tape starts with a word mark, and has several in its first record.
bool is_text_tape(const Lines& lines) {
    const std::string_view first = lines[0];
    return !first.empty() && !first.starts_with("~raw") && is_among(first.substr(0, 1), {"~", "=", "v"}) &&
           std::ranges::count(first, first[0]) >= 3 && first.find_first_not_of(first[0]) == 1;
}

bool is_statement(std::string_view line) {
    const auto is_operation = [](std::string_view field) {
        const std::string word = to_upper(trim_right(field));
        return find_mnemonic(word) != nullptr ||
               is_among(word, {"JOB", "CTL", "ORG", "EQU", "DCW", "DC", "DS", "DSA", "DA", "END"});
    };
    const bool autocoder = columns(line, 15, 1) == " " && is_operation(columns(line, 16, 5));
    const bool sps = columns(line, 6, 2).find_first_not_of(" 0123456789") == std::string_view::npos &&
                     columns(line, 1, 1) != "," && is_operation(columns(line, 14, 3));
    return autocoder || sps || columns(line, 6, 1) == "*";
}

bool is_source(const Lines& lines) {
    const auto filled =
        std::ranges::count_if(lines, [](const std::string& line) { return !trim(line).empty(); });
    return std::ranges::count_if(lines, is_statement) * 3 > filled * 2;
}

/// A control card is a few control characters, and a program or memory cards follow it.
bool is_job(const Lines& lines) {
    if (is_patch_card(lines[0]) || std::ranges::any_of(lines, is_last_card_marker)) return true;
    const std::string control = to_upper(lines[0].substr(0, lines[0].find(' ')));
    if (lines.size() < 2 || control.find_first_not_of("ABCDEFGHKLTU0123456789&+*$=#") != std::string::npos)
        return false;
    return control.find_first_of("=#") != std::string::npos ? lines[1].starts_with("~raw")
                                                            : lines[1].starts_with(",0");
}

/// Channels with commas between them, after any count of lines in brackets.
bool is_carriage_tape(const Lines& lines) {
    return std::ranges::any_of(lines, [](const std::string& line) { return line.starts_with('('); }) &&
           std::ranges::all_of(lines, [](const std::string& line) {
               return line.find_first_not_of("0123456789(), ") == std::string::npos;
           });
}

Recognition named(FileKind kind, const std::string& file) {
    return {kind, "its name ends in " + file.substr(file.rfind('.')), true};
}

Recognition recognise_cards(const Lines& lines, const std::string& file) {
    if (lines[0].starts_with(",0")) return {FileKind::deck, "its first card sets word marks", false, true};
    if (lines[0] == raw_card_text(memory_marker()))
        return {FileKind::memory_cards, "its first card spells MEMORY in holes"};
    if (lines[0].starts_with("~raw")) return {FileKind::deck, "its first line is a raw card"};
    const auto holds = [&](char byte) {
        return std::ranges::any_of(
            lines, [&](const std::string& line) { return line.find(byte) != std::string::npos; });
    };
    const std::string extension = extension_of(file);
    if (holds('\0')) return {FileKind::other, "it holds zero bytes"};
    if (lines[0].starts_with("%PDF-")) return {FileKind::other, "it starts as a PDF file does"};
    if (is_among(extension, {".SVG", ".JSON"})) return named(FileKind::other, file);
    if (is_carriage_tape(lines)) return {FileKind::carriage_tape, "its lines are lists of channels"};
    if (extension == ".CCT") return named(FileKind::carriage_tape, file);
    if (holds('\f')) return {FileKind::printout, "it holds form feeds"};
    if (is_among(extension, {".LST", ".LPT", ".OUT"})) return named(FileKind::printout, file);
    return {FileKind::deck, "it is text, and shows no sign of being anything else"};
}

Recognition recognise_content(Medium& medium) {
    if (Disk1405::has_header(medium)) return {FileKind::pack, "it has the header of a 1405 image"};
    if (Pack1311::is_likely(medium) && !is_sound_tape(medium))
        return {FileKind::pack, "it is laid out in sectors, each with an address"};
    if (!holds_text(medium))
        return {FileKind::tape, "it starts with a record's length or flag, not with text"};
    const std::string& file = medium.name();
    const std::string extension = extension_of(file);
    if (is_among(extension, {".TAP", ".TP", ".TOBJ", ".E11", ".P7B"})) return named(FileKind::tape, file);
    if (extension == ".JOB") return named(FileKind::job, file);
    if (is_among(extension, {".S", ".AUT", ".SPS", ".MAC"})) return named(FileKind::source, file);

    const Lines lines = first_lines(medium);
    if (lines.empty()) return {FileKind::deck, "it is empty"};
    if (is_text_tape(lines)) return {FileKind::tape, "its first line is a record with word separators"};
    if (is_source(lines)) return {FileKind::source, "most of its lines are statements"};
    if (is_job(lines)) return {FileKind::job, "it has the control cards of a job"};
    return recognise_cards(lines, file);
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
    Recognition found = recognise_content(medium);
    if (found.kind == FileKind::tape)
        found.container = TapeFormat::found_in(medium, TapeContainer::simh, std::nullopt)->container();
    return found;
}

Recognition recognise(std::string_view bytes, const std::string& name) {
    bytes = bytes.substr(0, 4 * max_record_length);  // more than a pack, or any first record
    MemoryMedium medium(name, {bytes.begin(), bytes.end()});
    return recognise(medium);
}

bool is_patch_card(std::string_view line) { return columns(line, 73, 5) == "*****"; }

}  // namespace ispra
