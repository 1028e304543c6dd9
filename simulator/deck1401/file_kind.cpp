#include "simulator/deck1401/file_kind.hpp"

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "common/cards/marker_cards.hpp"
#include "common/machine/operations.hpp"
#include "common/media/disk_images.hpp"
#include "common/media/tape_containers.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/medium_stream.hpp"

namespace ispra::deck1401 {
namespace {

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
    MediumStream text(medium);
    LineReader reader(text.stream(), medium.name(), max_record_length);
    Lines lines;
    for (std::optional<std::string_view> line; lines.size() < 200 && (line = reader.next());) {
        lines.emplace_back(line->substr(0, 200));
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

std::string extension_of(const Medium& medium) {
    return to_upper(std::filesystem::path(medium.name()).extension().string());
}

}  // namespace

FileKind kind_of(Medium& medium) {
    if (Disk1405::has_header(medium) || (Pack1311::is_likely(medium) && !is_sound_tape(medium)))
        return FileKind::pack;
    if (!holds_text(medium)) return FileKind::tape;
    const std::string extension = extension_of(medium);
    if (is_among(extension, {".TAP", ".TP", ".TOBJ", ".E11", ".P7B"})) return FileKind::tape;
    if (extension == ".JOB") return FileKind::job;
    if (is_among(extension, {".S", ".AUT", ".SPS", ".MAC"})) return FileKind::source;

    const Lines lines = first_lines(medium);
    if (lines.empty()) return FileKind::deck;
    if (is_text_tape(lines)) return FileKind::tape;
    if (is_source(lines)) return FileKind::source;
    return is_job(lines) ? FileKind::job : FileKind::deck;
}

std::optional<std::string_view> other_than_cards(Medium& medium) {
    const Lines lines = first_lines(medium);
    if (lines.empty() || lines[0].starts_with(",0") || lines[0].starts_with("~raw")) return std::nullopt;
    const auto holds = [&](char byte) {
        return std::ranges::any_of(
            lines, [&](const std::string& line) { return line.find(byte) != std::string::npos; });
    };
    const std::string extension = extension_of(medium);
    if (holds('\0') || lines[0].starts_with("%PDF-") || is_among(extension, {".SVG", ".JSON"}))
        return "not a deck, a tape or a pack";
    if (extension == ".CCT" || is_carriage_tape(lines)) return "carriage tape";
    if (holds('\f') || is_among(extension, {".LST", ".LPT", ".OUT"})) return "listing or printout";
    return std::nullopt;
}

bool is_patch_card(std::string_view line) { return columns(line, 73, 5) == "*****"; }

}  // namespace ispra::deck1401
