#include "common/inspection/description.hpp"

#include <fmt/format.h>

#include "common/inspection/instruction_sets.hpp"
#include "common/inspection/loaded_program.hpp"
#include "common/inspection/survey.hpp"
#include "common/media/disk_images.hpp"
#include "common/media/track_records.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

constexpr std::string_view own_loader = "its own; only running it shows what it loads";

std::string fact(std::string_view name, std::string_view value) {
    return fmt::format("  {:<14}{}\n", fmt::format("{}:", name), printable(value));
}

std::string storage_text(const MemoryImage& image) {
    constexpr std::size_t most_shown = 6;
    const std::vector<Extent> extents = image.extents();
    if (extents.empty()) return "nothing";
    int positions = 0;
    std::vector<std::string> shown;
    for (const Extent extent : extents) {
        positions += extent.length;
        if (extents.size() <= most_shown) shown.push_back(extent_text(extent));
    }
    if (!shown.empty()) return fmt::format("{}: {}", counted(positions, "position"), fmt::join(shown, ", "));
    return fmt::format("{} in {}, from {} to {}", counted(positions, "position"),
                       counted(extents.size(), "run"), extents.front().first, extents.back().last());
}

std::string describe_program(const ObjectProgram& program, MachineType machine, bool complete) {
    std::string text;
    if (const auto& name = program.overlays[0].identification; name && !trim(to_text(*name)).empty()) {
        text += fact("name", trim(to_text(*name)));
    }
    if (program.overlays.size() > 1) text += fact("overlays", std::to_string(program.overlays.size()));
    text += fact("loads", storage_text(image_of(program, machine)));
    const Address entry = program.overlays.back().entry;
    return text + fact("entry point", complete || entry != Address() ? fmt::format("{}", entry) : "none");
}

std::string usual_loader(const ObjectProgram& program, MachineType machine) {
    return fmt::format("{}, clearing {}", machine == MachineType::ibm1401 ? "IBM's" : "Ispra's",
                       counted(program.storage_size, "position"));
}

/// The 1401 goes without saying.
std::string machine_fact(std::optional<MachineType> machine) {
    return machine == MachineType::ibm1410 ? fact("machine", name(*machine)) : "";
}

std::string loader_description(const RecognisedDeck& deck, MachineType machine) {
    switch (deck.loader) {
    case Loader::ibm: return usual_loader(deck.program, machine);
    case Loader::two_card: return "Van Snyder's two cards, clearing all storage";
    case Loader::one_card: return "one card, not clearing storage";
    case Loader::field_per_card: return "one field on each card, not clearing storage";
    case Loader::none: break;
    }
    return "none; these load cards must follow one";
}

std::string describe_run(const LoaderRun& run, MachineType machine, std::string_view block,
                         std::span<const Overlay> later = {}) {
    using Ending = LoaderRun::Ending;
    const std::string read = counted(run.blocks_read, block);
    if (run.ending == Ending::failed)
        return fact("loader", fmt::format("its own; after {} it {}", read, run.failure));
    const std::string loader =
        run.ending == Ending::in_place
            ? (machine == MachineType::ibm1401 ? "none; the program runs in the read area"
                                               : "none; the program runs where it is read")
            : "its own, which reads " + read + (later.empty() ? "" : " for the first overlay");
    return fact("loader", loader) + describe_program(program_of(run, later), machine, false);
}

std::string describe_form(const Input& input, Charset charset, bool shows_charset) {
    std::string encoding =
        fact("encoding", shows_charset ? name(charset) : "any; it reads alike in all three");
    switch (input.recognition().card_form) {
    case CardForm::text: break;
    case CardForm::ascii_images: return fact("form", "80-byte card images, with no line ends") + encoding;
    case CardForm::ebcdic_images: return fact("form", "80-byte card images in EBCDIC") + encoding;
    case CardForm::column_images: return fact("form", "column-binary card images (.cbn)");
    }
    return encoding;
}

std::string describe_deck(const Input& input, const LoaderRunner* runner) {
    const DeckSurvey deck(input, runner);
    std::string text =
        fmt::format("{}, {}\n", input.kind() == FileKind::job ? "job" : "deck", counted(deck.cards, "card"));
    text += machine_fact(deck.machine) + describe_form(input, deck.charset, deck.shows_charset);
    if (deck.control_card)
        text += fact("control card", deck.control_card->empty() ? "blank" : *deck.control_card);
    if (deck.binary_cards > 0) text += fact("binary", counted(deck.binary_cards, "card"));
    if (deck.pocket_markers > 0) text += fact("pockets", counted(deck.pocket_markers, "marker card"));
    if (!deck.memory.empty())
        text += fact("memory cards", fmt::format("positions 0-{}", deck.memory.size() - 1));
    if (deck.transfer) text += fact("entry point", fmt::format("{}", *deck.transfer));
    if (deck.program) {
        text += fact("loader", loader_description(*deck.program, deck.machine));
        text += describe_program(deck.program->program, deck.machine, deck.program->complete);
        if (deck.line_after_program != 0) {
            text += fact(deck.program->complete ? "data" : "other cards",
                         fmt::format("from line {}", deck.line_after_program));
        }
    } else if (deck.run) {
        text += describe_run(*deck.run, deck.machine, "card", deck.later_overlays);
        if (deck.line_after_program != 0)
            text += fact("other cards", fmt::format("from line {}", deck.line_after_program));
    } else if (deck.self_loading || deck.memory.empty()) {
        text += fact("loader", deck.self_loading ? own_loader : "none");
    }
    if (deck.fault) {
        const Place& place = deck.fault->place();
        text += fact("fault",
                     fmt::format("line {}, column {}: {}", place.line, place.column, deck.fault->cause()));
    }
    return text;
}

std::string describe_source(const Input& input) {
    std::uint64_t lines = 0;
    bool shows_charset = false;
    const Charset charset = input.for_each_card([&](const DeckLine& line) {
        ++lines;
        shows_charset = shows_charset || depends_on_charset(line);
    });
    return fmt::format("source, {}\n", counted(lines, "line")) + machine_fact(input.recognition().machine) +
           describe_form(input, charset, shows_charset);
}

std::string describe_tape(const Input& input, const LoaderRunner* runner) {
    const TapeSurvey tape(input, runner);
    if (tape.fault && tape.records + tape.marks == 0) throw InputError(*tape.fault);
    std::string text =
        fmt::format("tape, {} and {}\n", counted(tape.records, "record"), counted(tape.marks, "tape mark"));
    text += machine_fact(tape.machine) + fact("container", name(tape.container));
    if (tape.records > 0) {
        const std::string least = tape.shortest == tape.longest ? "" : fmt::format("{} to ", tape.shortest);
        text += fact("records", least + counted(tape.longest, "frame"));
    }
    if (tape.bad_records > 0) text += fact("flagged bad", counted(tape.bad_records, "record"));
    if (tape.container == TapeContainer::p7b && tape.records_without_parity > 0) {
        text += fact("parity", fmt::format("mixed in {}; unless SimH wrote it, this is a bad tape or no tape",
                                           counted(tape.records_without_parity, "record")));
    }
    if (tape.program) {
        text += fact("loader", usual_loader(*tape.program, tape.machine));
        text += describe_program(*tape.program, tape.machine, true);
    } else if (tape.run) {
        text += describe_run(*tape.run, tape.machine, "record");
    } else if (tape.holds_object_deck) {
        text += fact("loader", "none for tape; the records are the cards of a deck that loads itself");
    } else {
        text += fact("loader", tape.self_loading ? own_loader : "none");
    }
    return tape.fault ? text + fact("fault", tape.fault->cause()) : text;
}

template <typename Disk>
std::string describe_disk(Disk disk, std::string_view kind) {
    int used = 0;
    for (int sector = 0; sector < disk.sectors_stored(); ++sector) {
        used += disk.read(sector) == typename Disk::Sector{} ? 0 : 1;
    }
    return fmt::format("{}, {}\n", kind, counted(disk.sectors_stored(), "sector")) +
           fact("not blank", counted(used, "sector"));
}

std::string describe_track_records(Medium& pack) {
    int count = 0;
    for (int track = 0; track < TrackRecords::track_count; ++track)
        count += TrackRecords(pack).read(track) ? 1 : 0;
    return count == 0 ? "" : fact("whole tracks", counted(count, "track record"));
}

std::string describe_contents(const Input& input, const LoaderRunner* runner) {
    switch (input.kind()) {
    case FileKind::other: return "not a deck, a tape or a pack\n";
    case FileKind::carriage_tape: return "carriage tape\n";
    case FileKind::printout: return "listing or printout\n";
    case FileKind::simh_commands: return "SimH command file\n";
    case FileKind::deck:
    case FileKind::memory_cards:
    case FileKind::job: return describe_deck(input, runner);
    case FileKind::source: return describe_source(input);
    case FileKind::tape: return describe_tape(input, runner);
    case FileKind::pack: break;
    }
    if (Disk1405::has_header(*input.medium())) return describe_disk(Disk1405(input.medium()), "1405 disk");
    return describe_disk(Pack1311(input.medium()), "1311 pack") + describe_track_records(*input.medium());
}

}  // namespace

std::string describe(const Input& input, const LoaderRunner* runner) {
    return describe_contents(input, runner) +
           (input.recognition().is_compressed ? fact("compressed", "with gzip") : "");
}

}  // namespace ispra::inspection
