#include "simulator/run/sorting.hpp"

#include <algorithm>

#include "common/media/tape_names.hpp"
#include "common/recognition/recognised_stream.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/run/spooling.hpp"
#include "simulator/run/units.hpp"

namespace ispra::simulator {
namespace {

using FileUse = HopperFile::Kind;

/// A file as it was recognised.
struct Examined {
    Recognition found;
    std::optional<char> first_glyph;  ///< empty if the file is
    std::shared_ptr<Medium> image;    ///< if it is not text
};

/// A stream that can be read only once is replaced by one that gives again what was looked at.
Examined examine_start(Input& text) {
    struct Looked {
        Looked(std::shared_ptr<std::istream> stream, const std::string& name)
            : source(std::move(stream)), replay(*source, name) {}

        std::shared_ptr<std::istream> source;
        RecognisedStream replay;
    };
    const auto looked = std::make_shared<Looked>(text.open(), text.name());
    std::istream& replay = looked->replay.stream();
    if (!text.can_be_read_again()) text = Input(text.name(), std::shared_ptr<std::istream>(looked, &replay));
    const auto first = replay.rdbuf()->sgetc();
    const bool is_empty = first == std::istream::traits_type::eof();
    return {looked->replay.recognition(), is_empty ? std::nullopt : std::optional(static_cast<char>(first))};
}

std::shared_ptr<Medium> image_of(HopperFile& file, const RunDescription& description) {
    if (file.open_image) return file.open_image();
    auto image = spool(file.text, description);
    file.text = as_input(image);
    return image;
}

/// Only the whole of an image tells a tape from a pack.
Examined examine(HopperFile& file, const RunDescription& description) {
    Examined examined = examine_start(file.text);
    const FileKind kind = examined.found.kind;
    if (kind == FileKind::tape || kind == FileKind::pack || kind == FileKind::other) {
        examined.image = image_of(file, description);
        examined.found = recognise(*examined.image);
    }
    return examined;
}

/// The names of files prove little, so a file that starts as a loader may is given its chance.
bool may_be_loader(const Examined& file, MachineType machine) {
    const std::string_view first_glyphs = machine == MachineType::ibm1401 ? ",L1/" : "~";
    return file.found.by_name && file.first_glyph &&
           first_glyphs.find(*file.first_glyph) != std::string_view::npos;
}

void refuse_other_machines(const std::string& file, const Recognition& found, MachineType machine) {
    const auto refuse = [&](const std::string& what) {
        throw RunRefused(fmt::format("{} is {}", file, what), Advice{Advice::Remedy::use_other_machine});
    };
    if (machine != MachineType::ibm1401 && found.kind == FileKind::job)
        refuse("a Euratom job, which only a 1401 can run");
    if (machine != MachineType::ibm1401 && found.kind == FileKind::simh_commands)
        refuse("a SimH command file, which can work only a 1401");
    if (found.is_object_deck && found.machine.value_or(machine) != machine)
        refuse(fmt::format("a deck for the {}", name(*found.machine)));
}

class Sorter {
public:
    Sorter(RunDescription& description, const Sorting& sorting)
        : description_(description),
          machine_(sorting.machine),
          compiles_all_(sorting.compiles_all),
          loads_tape_(sorting.loads_tape),
          reader_(sorting.has_program || loads_tape_ ? Reader::loaded_program : Reader::none),
          follows_only_tape_load_(loads_tape_ && !sorting.has_program) {}

    void sort() {
        std::vector<HopperFile> files = std::exchange(description_.hopper, {});
        for (HopperFile& file : files) place(file);
        if (reader_ == Reader::none && description_.hopper.empty() && !unloadable_.empty() &&
            !description_.job)
            throw RunRefused(unloadable_ +
                             ", which cannot be loaded; name a deck or a source to run with it");
    }

private:
    /// What will read the cards that come next.
    enum class Reader : std::uint8_t { none, compiled_program, loaded_program };

    void place(HopperFile& file) {
        if (file.kind != FileUse::unknown) return feed(file, file.kind);
        if (is_named_as_source(file.text.name())) return place_named_source(file);
        // Data may come from someone who waits to be asked for it.
        if (!file.text.can_be_read_again() && !is_program_wanted()) return feed(file, FileUse::deck);

        const Examined examined = examine(file, description_);
        if (!examined.first_glyph) return;
        switch (examined.found.kind) {
        case FileKind::source: return feed(file, is_to_be_compiled(file) ? FileUse::source : FileUse::deck);
        case FileKind::tape: return place_tape(file, examined);
        case FileKind::pack: return place_pack(file, examined);
        case FileKind::carriage_tape: return place_carriage_tape(file);
        default: break;
        }
        if (reader_ == Reader::none) refuse_to_load(file.text.name(), examined);
        feed(file, FileUse::deck);
    }

    void place_named_source(HopperFile& file) {
        const std::string name = file.text.name();
        if (reader_ != Reader::loaded_program || compiles_all_) return feed(file, FileUse::source);
        if (!follows_only_tape_load_ || extension_of(name) == ".CD") return feed(file, FileUse::deck);
        feed(file, FileUse::source);
        tell_of_placing(name, "this source was assembled, and its deck put in the reader",
                        Advice{.remedy = Advice::Remedy::read_source_as_data, .file = name});
    }

    Unit load_unit() const { return {Unit::Kind::tape, tape_units(machine_).loading}; }
    bool lacks_load_tape() const { return loads_tape_ && !is_mounted(load_unit()); }
    bool is_program_wanted() const { return reader_ == Reader::none || lacks_load_tape(); }

    bool is_to_be_compiled(const HopperFile& file) const {
        return reader_ == Reader::none || (compiles_all_ && extension_of(file.text.name()) != ".CD");
    }

    void feed(HopperFile& file, FileUse use) {
        file.kind = use;
        if (use == FileUse::deck) follows_only_tape_load_ = false;
        if (reader_ == Reader::none)
            reader_ = use == FileUse::source ? Reader::compiled_program : Reader::loaded_program;
        description_.hopper.push_back(std::move(file));
    }

    void place_tape(HopperFile& file, const Examined& tape) {
        const std::string& name = file.text.name();
        if (!is_program_wanted()) {
            // A tape in text form is just as good a deck.
            if (is_text(*tape.found.container)) return feed(file, FileUse::deck);
            return mount_on_free_unit({Unit::Kind::tape, 1}, tape_units(machine_).last, tape.image, name);
        }
        if (is_mounted(load_unit())) {
            throw RunRefused(
                fmt::format("{} is a tape, which can be loaded only from unit {}, and that has another", name,
                            load_unit().number),
                Advice{.remedy = Advice::Remedy::choose_unit, .unit = {Unit::Kind::tape}, .file = name});
        }
        description_.mounts.push_back(Mount::tape(load_unit().number, tape.image, Protection::read_only));
        description_.load_key = RunDescription::LoadKey::tape;
        loads_tape_ = true;
        follows_only_tape_load_ = false;
        reader_ = Reader::loaded_program;
    }

    void place_pack(const HopperFile& file, const Examined& pack) {
        unloadable_ = file.text.name() + " is a disk pack";
        const bool is_ramac = Disk1405::has_header(*pack.image);
        mount_on_free_unit({is_ramac ? Unit::Kind::ramac : Unit::Kind::disk, 0},
                           is_ramac ? 0 : disk_drive_count - 1, pack.image, file.text.name());
    }

    /// Data cards can look like lists of channels too.
    void place_carriage_tape(HopperFile& file) {
        const std::string& name = file.text.name();
        if (reader_ != Reader::none && extension_of(name) != ".CCT") return feed(file, FileUse::deck);
        if (description_.computer.carriage_tape)
            throw RunRefused(name + " is a carriage tape, and the printer has one already");
        unloadable_ = name + " is a carriage tape";
        description_.computer.carriage_tape = file.text;
        tell_of_placing(name, "this is a carriage tape, so it is put in the printer", std::nullopt);
    }

    void mount_on_free_unit(Unit unit, int last, std::shared_ptr<Medium> medium, const std::string& name) {
        const std::string_view kind = unit.kind == Unit::Kind::tape ? "tape" : "disk pack";
        while (unit.number <= last && is_mounted(unit)) ++unit.number;
        if (unit.number > last)
            throw RunRefused(fmt::format("{} is a {}, and no unit is free for it", name, kind));
        description_.mounts.push_back({unit, std::move(medium), Protection::read_only});
        std::string where =
            fmt::format("{} {}", unit.kind == Unit::Kind::tape ? "unit" : "drive", unit.number);
        if (unit.kind == Unit::Kind::ramac) where = "the 1405";
        tell_of_placing(name, fmt::format("this is a {}, so it is mounted on {}, read-only", kind, where),
                        Advice{.remedy = Advice::Remedy::choose_unit, .unit = unit, .file = name});
    }

    bool is_mounted(Unit unit) const {
        return std::ranges::any_of(description_.mounts, [&](const Mount& mount) {
            return mount.unit.kind == unit.kind && typed_number(mount.unit) == typed_number(unit);
        });
    }

    void tell_of_placing(const std::string& name, std::string message, std::optional<Advice> advice) const {
        remark(description_,
               {assembler::Severity::note, {name}, std::move(message), std::move(advice), true});
    }

    void refuse_to_load(const std::string& file, const Examined& examined) const {
        const Recognition& found = examined.found;
        refuse_other_machines(file, found, machine_);
        if (found.kind == FileKind::memory_cards && !description_.job) {
            throw RunRefused(file + " holds memory cards, which do not load themselves",
                             Advice{.remedy = Advice::Remedy::restore_memory, .file = file});
        }
        if (found.holds_cards() || may_be_loader(examined, machine_)) return;
        const std::string verdict = found.kind == FileKind::other
                                        ? fmt::format("holds no {} program", name(machine_))
                                        : fmt::format("is taken for a {}", name(found.kind));
        throw RunRefused(
            fmt::format("{} {}, because {}; name a deck or a source first", file, verdict, found.evidence));
    }

    RunDescription& description_;
    MachineType machine_;
    bool compiles_all_;
    bool loads_tape_;
    Reader reader_;
    bool follows_only_tape_load_;  ///< TAPE LOAD was asked for, and no deck or tape has been named
    std::string unloadable_;       ///< what the last file that holds no program is
};

}  // namespace

bool is_named_as_source(std::string_view name) {
    const std::string extension = extension_of(name);
    // The Virtual Data Center keeps a source as a deck.
    return extension == ".S" || extension == ".AUT" || extension == ".SPS" || name.ends_with(".s.vdc.cd");
}

FileKind recognise_leading_file(RunDescription& description) {
    if (description.job || description.restore || description.load_key == RunDescription::LoadKey::tape ||
        description.hopper.empty() || description.hopper.front().kind != FileUse::unknown)
        return FileKind::deck;
    Input& first = description.hopper.front().text;
    if (is_named_as_source(first.name())) return FileKind::source;

    const Examined examined = examine_start(first);
    if (examined.found.kind != FileKind::job) return examined.found.kind;
    if (examined.first_glyph == ',') return FileKind::deck;  // a job's deck, without the control card
    const char first_glyph = examined.first_glyph.value_or(' ');
    description.job = {.file = first, .is_doubtful = first_glyph == '\n' || first_glyph == '\r'};
    description.hopper.erase(description.hopper.begin());
    return FileKind::job;
}

void sort_files(RunDescription& description, const Sorting& sorting) { Sorter(description, sorting).sort(); }

}  // namespace ispra::simulator
