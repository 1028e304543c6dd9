#include "simulator/run/mounting.hpp"

#include <algorithm>

#include "common/media/tape_names.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/run/spooling.hpp"
#include "simulator/run/units.hpp"
#include "simulator/run/watched_carriage.hpp"

namespace ispra::simulator {
namespace {

std::shared_ptr<Medium> scratch_for(Unit unit, const RunDescription& description) {
    return scratch_medium("scratch " + (unit.kind == Unit::Kind::ramac ? "1405" : medium_name(unit)),
                          description);
}

/// A pack has no header, and writing sectors into a deck or a tape would ruin it.
void refuse_to_write_on_other_files(Medium& medium) {
    const auto address = medium.read(0, std::tuple_size_v<Pack1311::SectorAddress>);
    const auto is_blank = [](std::uint8_t byte) { return byte == code(blank); };
    const auto is_digit = [](std::uint8_t byte) { return byte >= code('1'_bcd) && byte <= code('0'_bcd); };
    if (std::ranges::all_of(address, is_blank) || std::ranges::all_of(address, is_digit)) return;
    throw InputError({medium.name()}, "this is not a 1311 pack: it does not start with a sector address");
}

}  // namespace

void mount_medium(Devices& devices, Mount mount, const RunDescription& description) {
    const Unit unit = mount.unit;
    auto medium = mount.medium ? std::move(mount.medium) : scratch_for(unit, description);
    switch (unit.kind) {
    case Unit::Kind::tape: {
        const TapeContainer if_empty = container_for_blank_tape(medium->name());
        return devices.tape(unit.number)
            .mount(TapeImage(std::move(medium), if_empty, description.input_charset), mount.protection,
                   notices_as_remarks(description));
    }
    case Unit::Kind::disk: {
        Pack1311 pack(std::move(medium));
        if (mount.protection == Protection::writable) refuse_to_write_on_other_files(pack.medium());
        return devices.disks.at(unit.number).mount(std::move(pack), mount.protection);
    }
    case Unit::Kind::ramac: return devices.ramac.mount(Disk1405(std::move(medium)), mount.protection);
    default: throw std::invalid_argument("only a tape unit, a 1311 or the 1405 takes a medium");
    }
}

void fit_printer(Printer& printer, const std::optional<Input>& carriage_tape,
                 const RunDescription& description, int channel) {
    printer.fit(description.computer.chain.value_or(Chain(description.outputs.charset)));
    const CarriageTape tape =
        carriage_tape ? CarriageTape::read(*carriage_tape->open(), carriage_tape->name()) : CarriageTape();
    printer.fit(watched_carriage(tape, description, {Unit::Kind::printer, 0, channel}));
}

std::shared_ptr<std::istream> mount_paper_tape(Devices& devices, const std::optional<Input>& tape,
                                               const RunDescription& description) {
    if (!tape) return nullptr;
    auto stream = tape->open();
    devices.paper_tape.mount(*stream, tape->name(), description.input_charset.value_or(Charset::pierce_a));
    return stream;
}

}  // namespace ispra::simulator
