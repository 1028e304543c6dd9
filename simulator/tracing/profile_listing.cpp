#include <algorithm>
#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/tracing/profile.hpp"

namespace ispra::simulator {
namespace {

using Tally = Profile::Tally;
using Milliseconds = std::chrono::duration<double, std::milli>;

Milliseconds time_of(const Tally& tally) { return tally.cycles + tally.device_time; }

Tally sum_of(const Profile::Sites& sites) {
    Tally sum;
    for (const auto& [where, site] : sites) sum += site.tally;
    return sum;
}

class ProfileListing {
public:
    /// Shares are of `whole`.
    ProfileListing(std::ostream& out, const Tally& whole) : out_(out), whole_(time_of(whole)) {}

    void write(const Profile::Program& program) {
        std::map<const SymbolMap::Line*, Tally> lines;
        Profile::Sites unlisted;
        for (const auto& [where, site] : program.sites) {
            const SymbolMap::Line* line = program.source.line_at(where.first, where.second);
            if (line == nullptr) {
                unlisted.emplace(where, site);
            } else {
                lines[line] += site.tally;
            }
        }
        if (!program.source.symbols().lines.empty()) write_lines(program.source.symbols(), lines);
        if (!unlisted.empty()) write_sites(unlisted);
    }

    void write_sites(const Profile::Sites& sites) {
        write_row("count", "1401 ms", "%", "address", "", "instruction");
        for (const auto& [where, site] : sites)
            write_tally(site.tally, register_text(where.first), "", site.instruction);
        out_ << '\n';
    }

private:
    void write_lines(const SymbolMap& map, const std::map<const SymbolMap::Line*, Tally>& tallies) {
        write_row("count", "1401 ms", "%", "address", "line", printable(map.lines.front().file));
        int instructions = 0;
        int never_run = 0;
        for (const SymbolMap::Line& line : map.lines) {
            const bool is_instruction = line.kind == SymbolMap::Kind::instruction;
            const std::string address = line.length > 0 ? register_text(line.first) : "";
            const std::string number = fmt::format("{}{}", line.generated ? "+" : "", line.number);
            if (is_instruction) ++instructions;
            if (const auto found = tallies.find(&line); found != tallies.end()) {
                write_tally(found->second, address, number, printable(line.text));
            } else {
                if (is_instruction) ++never_run;
                write_row(is_instruction ? "never" : "", "", "", address, number, printable(line.text));
            }
        }
        out_ << fmt::format("\n{} of {} ran.\n\n", instructions - never_run,
                            counted(instructions, "instruction line"));
    }

    void write_tally(const Tally& tally, std::string_view address, std::string_view line,
                     std::string_view text) {
        const double share = whole_.count() > 0 ? 100 * time_of(tally) / whole_ : 0;
        write_row(std::to_string(tally.count), fmt::format("{:.2f}", time_of(tally).count()),
                  fmt::format("{:.1f}", share), address, line, text);
    }

    void write_row(std::string_view count, std::string_view time, std::string_view share,
                   std::string_view address, std::string_view line, std::string_view text) {
        const std::string row =
            fmt::format("{:>10} {:>13} {:>5} {:>8} {:>5}  {}", count, time, share, address, line, text);
        out_ << trim_right(row) << '\n';
    }

    std::ostream& out_;
    Milliseconds whole_;
};

void write_total(std::ostream& out, std::string_view what, const Tally& tally) {
    out << fmt::format("{}: {}, {}; {} in the processor and {} in devices\n", what,
                       counted(tally.count, "instruction"), duration_text(time_of(tally)),
                       duration_text(tally.cycles), duration_text(tally.device_time));
}

}  // namespace

void write_profile(std::ostream& out, const Profile& profile) {
    const Tally loading = sum_of(profile.loader());
    if (profile.programs().empty()) {  // a program that never leaves its cards, or a loader that failed
        ProfileListing(out, loading).write_sites(profile.loader());
        return write_total(out, "In all", loading);
    }
    Tally running;
    for (const Profile::Program& program : profile.programs()) running += sum_of(program.sites);
    for (const Profile::Program& program : profile.programs()) ProfileListing(out, running).write(program);
    write_total(out, "Program", running);
    write_total(out, "Loading", loading);
}

}  // namespace ispra::simulator
