#include "simulator/sim1401/setup/mounting.hpp"

#include <filesystem>
#include <map>

#include "common/text/strings.hpp"
#include "simulator/sim1401/setup/card_files.hpp"

namespace ispra::program {
namespace {

using simulator::Protection;

constexpr auto mounting_option_table = std::to_array<Option>({
    {"", "", "Tapes"},
    {"tape", "N=FILE", "mount a tape on unit N, 1 to 6, read-only", Option::Use::repeated},
    {"write-tape", "N=FILE", "mount one that can be written; created if missing", Option::Use::repeated},
    {"scratch-tape", "N", "mount a blank tape that is not kept", Option::Use::repeated},
    {"reel", "N=FEET", "put the end-of-reel marker this far along (default: no end)", Option::Use::repeated},
    {"", "", "Disks"},
    {"disk", "N=FILE", "mount a pack on 1311 drive N, 0 to 4, read-only", Option::Use::repeated},
    {"write-disk", "N=FILE", "mount one that can be written; created if missing", Option::Use::repeated},
    {"scratch-disk", "N", "mount a blank pack that is not kept", Option::Use::repeated},
    {"ramac", "FILE", "the disks of the 1405, read-only"},
    {"write-ramac", "FILE", "the same, to be written; created if missing"},
    {"scratch-ramac", "", "blank ones that are not kept"},
    {"", "", "Other input"},
    {"console", "FILE", "the lines typed at the 1407 (default: standard input)"},
    {"paper-tape", "FILE", "the tape in the 1011, as text with a line for each record"},
    {"punch-feed", "FILE", "cards in the punch feed, to be read there and punched"},
});

/// The units that --NAME, --write-NAME and --scratch-NAME serve.
struct Bank {
    std::string_view name;
    std::string_view unit;
    std::string_view media;
    int first;
    int last;
};

constexpr Bank tape_bank{"tape", "unit", "tapes", 1, simulator::tape_unit_count};
constexpr Bank disk_bank{"disk", "drive", "packs", 0, simulator::disk_drive_count - 1};

struct MountRequest {
    std::string path;  ///< empty for a scratch medium
    Protection protection;
};

/// The N of N=VALUE, or of N alone if `value_name` is empty.
int unit_named(const CommandLine::Setting& setting, const Bank& bank, std::string_view value_name) {
    const std::string& text = setting.value;
    const bool well_formed = value_name.empty() ? text.size() == 1 : text.size() > 2 && text[1] == '=';
    if (well_formed && text[0] >= '0' + bank.first && text[0] <= '0' + bank.last) return text[0] - '0';
    throw UsageError(fmt::format("--{} takes a {} from {} to {}{}{}; not '{}'", setting.option, bank.unit,
                                 bank.first, bank.last, value_name.empty() ? "" : ", then '=' and ",
                                 value_name, text));
}

std::map<int, MountRequest> mount_requests(const CommandLine& line, const Bank& bank) {
    std::map<int, MountRequest> requests;
    for (const CommandLine::Setting& setting : line.settings()) {
        const bool is_read_only = setting.option == bank.name;
        const bool is_scratch = setting.option == fmt::format("scratch-{}", bank.name);
        if (!is_read_only && !is_scratch && setting.option != fmt::format("write-{}", bank.name)) continue;
        const int unit = unit_named(setting, bank, is_scratch ? "" : "a file");
        const MountRequest request{is_scratch ? "" : setting.value.substr(2),
                                   is_read_only ? Protection::read_only : Protection::writable};
        if (!requests.emplace(unit, request).second)
            throw UsageError(fmt::format("{} {} {} is given two {}", bank.name, bank.unit, unit, bank.media));
    }
    return requests;
}

std::shared_ptr<Medium> open_medium(Session& session, const MountRequest& request, const std::string& role) {
    if (request.path.empty()) return FileMedium::scratch("scratch " + role);
    const bool is_writable = request.protection == Protection::writable;
    return session.files.mount(request.path, is_writable ? Access::read_write : Access::read_only, role);
}

TapeContainer container_for(const std::string& path) {
    const std::string extension = to_upper(std::filesystem::path(path).extension().string());
    if (extension == ".E11") return TapeContainer::e11;
    return extension == ".P7B" ? TapeContainer::p7b : TapeContainer::simh;
}

void cut_reels(Session& session) {
    constexpr int longest_reel = 1'000'000;
    for (const std::string& value : session.line.values("reel")) {
        const int unit = unit_named({"reel", value}, tape_bank, "a length in feet");
        const auto feet = parse_number(value.substr(2));
        if (!feet || *feet < 1 || *feet > longest_reel)
            throw UsageError(
                fmt::format("--reel takes a length from 1 to {} feet; not '{}'", longest_reel, value));
        session.machine.devices.tape(unit).settings.reel_feet = *feet;
    }
}

/// A pack has no header, and writing sectors into a deck or a tape would ruin it.
void refuse_to_write_on_other_files(Medium& medium) {
    const auto address = medium.read(0, std::tuple_size_v<Pack1311::SectorAddress>);
    const auto is_blank = [](std::uint8_t byte) { return byte == code(blank); };
    const auto is_digit = [](std::uint8_t byte) { return byte >= code('1'_bcd) && byte <= code('0'_bcd); };
    if (std::ranges::all_of(address, is_blank) || std::ranges::all_of(address, is_digit)) return;
    throw InputError({medium.name()}, "this is not a 1311 pack: it does not start with a sector address");
}

void mount_ramac(Session& session) {
    const CommandLine& line = session.line;
    const int given = std::ranges::count_if(std::array{"ramac", "write-ramac", "scratch-ramac"},
                                            [&](std::string_view option) { return line.has(option); });
    if (given == 0) return;
    if (given > 1)
        throw UsageError("there is one 1405, so give one of --ramac, --write-ramac and --scratch-ramac");
    const MountRequest request{line.value("ramac").value_or(line.value("write-ramac").value_or("")),
                               line.has("ramac") ? Protection::read_only : Protection::writable};
    if (request.path.empty() && !line.has("scratch-ramac")) throw UsageError("name a file for the 1405");
    session.machine.devices.ramac.mount(Disk1405(open_medium(session, request, "the 1405")),
                                        request.protection);
}

}  // namespace

std::span<const Option> mounting_options() { return mounting_option_table; }

void mount_named_media(Session& session) {
    const CommandLine& line = session.line;
    simulator::Devices& devices = session.machine.devices;
    cut_reels(session);
    for (const auto& [unit, request] : mount_requests(line, tape_bank))
        mount_tape(session, unit, request.path, request.protection);
    for (const auto& [drive, request] : mount_requests(line, disk_bank))
        mount_pack(session, drive, request.path, request.protection);
    mount_ramac(session);
    if (const auto path = line.value("paper-tape")) {
        InputFile& file = session.files.input(*path, "the paper tape");
        devices.paper_tape.mount(file.stream(), file.name(),
                                 line.input_charset().value_or(Charset::pierce_a));
    }
    if (const auto path = line.value("punch-feed")) devices.punch.load(open_deck(line, session.files, *path));
}

void mount_tape(Session& session, int unit, const std::string& path, Protection protection) {
    auto medium = open_medium(session, {path, protection}, fmt::format("tape {}", unit));
    session.machine.devices.tape(unit).mount(
        TapeImage(std::move(medium), container_for(path), session.line.input_charset()), protection,
        [&session](const Notice& notice) { session.attendant.tell(notice.text()); });
}

void mount_scratch_tape(Session& session, int unit) { mount_tape(session, unit, "", Protection::writable); }

void mount_pack(Session& session, int drive, const std::string& path, Protection protection) {
    Pack1311 pack(open_medium(session, {path, protection}, fmt::format("disk {}", drive)));
    if (protection == Protection::writable) refuse_to_write_on_other_files(pack.medium());
    session.machine.devices.disks.at(drive).mount(std::move(pack), protection);
}

}  // namespace ispra::program
