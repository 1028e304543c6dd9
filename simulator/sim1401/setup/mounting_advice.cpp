#include "simulator/sim1401/setup/mounting.hpp"

namespace ispra::program {
namespace {

using simulator::Unit;

std::string how_to_allow_writing(Unit unit) {
    switch (unit.kind) {
    case Unit::Kind::tape:
        return fmt::format("--write-tape {}=FILE, if the program may change the tape", unit.number);
    case Unit::Kind::disk:
        return fmt::format("--write-disk {}=FILE, if the program may change the pack", unit.number);
    case Unit::Kind::ramac: return "--write-ramac FILE, if the program may change the disks";
    default: return {};
    }
}

std::string how_to_make_ready(Unit unit, const Session& session) {
    const CommandLine& line = session.line;
    const auto three_ways = [&](std::string_view name) {
        return fmt::format("--{0} {1}=FILE to read, --write-{0} {1}=FILE to write, or --scratch-{0} {1}",
                           name, unit.number);
    };
    switch (unit.kind) {
    case Unit::Kind::tape:
        if (session.machine.devices.tapes.at(unit.number - 1).was_unloaded())
            return is_job(line) ? "" : "--debug, whose mount command loads another reel";
        return is_job(line) ? fmt::format("naming tape {} on the control card", unit.number)
                            : three_ways("tape");
    case Unit::Kind::disk: return three_ways("disk");
    case Unit::Kind::ramac: return "--ramac FILE to read, --write-ramac FILE to write, or --scratch-ramac";
    case Unit::Kind::console: return line.has("console") ? "" : "--console FILE, with the lines to type";
    case Unit::Kind::paper_tape: return line.has("paper-tape") ? "" : "--paper-tape FILE";
    case Unit::Kind::punch:
        return line.has("punch-feed") ? "ending those cards with one that the program knows for the last"
                                      : "--punch-feed FILE";
    default: return {};
    }
}

}  // namespace

std::string mounting_advice(const Session& session, const simulator::Stop& stop) {
    const auto unit = session.machine.adapters.refusing_unit();
    if (!unit) return {};
    if (stop.cause == simulator::Cause::write_protected) return how_to_allow_writing(*unit);
    return stop.cause == simulator::Cause::not_ready ? how_to_make_ready(*unit, session) : "";
}

}  // namespace ispra::program
