#include "simulator/tracing/profile_listing.hpp"

#include <algorithm>
#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"

namespace ispra::simulator {
namespace {

using TimedSites = decltype(TimedProgram::sites);
using Milliseconds = std::chrono::duration<double, std::milli>;

Milliseconds time_of(const TimeSpent& spent) { return spent.in_processor + spent.in_devices; }

TimeSpent sum_of(const TimedSites& sites) {
    TimeSpent sum;
    for (const auto& [where, site] : sites) sum += site.spent;
    return sum;
}

class ProfileListing {
public:
    /// Shares are of `whole`.
    ProfileListing(std::ostream& out, const SourceMap& source, const TimeSpent& whole)
        : out_(out), source_(source), whole_(time_of(whole)) {}

    void write(const TimedSites& sites) {
        std::map<const SymbolMap::Line*, TimeSpent> lines;
        TimedSites unlisted;
        for (const auto& [where, site] : sites) {
            const SymbolMap::Line* line = source_.line_at(where.first, where.second);
            if (line == nullptr) {
                unlisted.emplace(where, site);
            } else {
                lines[line] += site.spent;
            }
        }
        if (!source_.symbols().lines.empty()) write_lines(source_.symbols(), lines);
        if (!unlisted.empty()) write_sites(unlisted);
    }

    void write_sites(const TimedSites& sites) {
        write_row("count", time_heading(), "%", "address", "", "instruction");
        for (const auto& [where, site] : sites)
            write_spent(site.spent, source_.number(where.first), "", site.instruction);
        out_ << '\n';
    }

private:
    std::string time_heading() const { return fmt::format("{} ms", name(source_.symbols().machine)); }

    void write_lines(const SymbolMap& map, const std::map<const SymbolMap::Line*, TimeSpent>& times) {
        write_row("count", time_heading(), "%", "address", "line", printable(map.lines.front().file));
        int instructions = 0;
        int never_run = 0;
        for (const SymbolMap::Line& line : map.lines) {
            const bool is_instruction = line.kind == SymbolMap::Kind::instruction;
            const std::string address = line.length > 0 ? source_.number(line.first) : "";
            const std::string number = fmt::format("{}{}", line.generated ? "+" : "", line.number);
            if (is_instruction) ++instructions;
            if (const auto found = times.find(&line); found != times.end()) {
                write_spent(found->second, address, number, printable(line.text));
            } else {
                if (is_instruction) ++never_run;
                write_row(is_instruction ? "never" : "", "", "", address, number, printable(line.text));
            }
        }
        out_ << fmt::format("\n{} of {} ran.\n\n", instructions - never_run,
                            counted(instructions, "instruction line"));
    }

    void write_spent(const TimeSpent& spent, std::string_view address, std::string_view line,
                     std::string_view text) {
        const double share = whole_.count() > 0 ? 100 * time_of(spent) / whole_ : 0;
        write_row(std::to_string(spent.count), fmt::format("{:.2f}", time_of(spent).count()),
                  fmt::format("{:.1f}", share), address, line, text);
    }

    void write_row(std::string_view count, std::string_view time, std::string_view share,
                   std::string_view address, std::string_view line, std::string_view text) {
        const std::string row =
            fmt::format("{:>10} {:>13} {:>5} {:>8} {:>5}  {}", count, time, share, address, line, text);
        out_ << trim_right(row) << '\n';
    }

    std::ostream& out_;
    const SourceMap& source_;
    Milliseconds whole_;
};

void write_total(std::ostream& out, std::string_view what, const TimeSpent& spent) {
    out << fmt::format("{}: {}, {}; {} in the processor and {} in devices\n", what,
                       counted(spent.count, "instruction"), duration_text(time_of(spent)),
                       duration_text(spent.in_processor), duration_text(spent.in_devices));
}

}  // namespace

TimeSpent& TimeSpent::operator+=(const TimeSpent& other) {
    count += other.count;
    in_processor += other.in_processor;
    in_devices += other.in_devices;
    return *this;
}

bool is_same_program(const SymbolMap& one, const SymbolMap& other) {
    if (one.lines.empty() || other.lines.empty()) return one.lines.empty() == other.lines.empty();
    return one.lines.back().number == other.lines.back().number &&
           one.lines.back().file == other.lines.back().file;
}

void write_profile_listing(std::ostream& out, const TimedProgram& loader,
                           const std::vector<TimedProgram>& programs) {
    const TimeSpent loading = sum_of(loader.sites);
    if (programs.empty()) {  // a program that never leaves its cards, or a loader that failed
        ProfileListing(out, loader.source, loading).write_sites(loader.sites);
        return write_total(out, "In all", loading);
    }
    TimeSpent running;
    for (const TimedProgram& program : programs) running += sum_of(program.sites);
    for (const TimedProgram& program : programs)
        ProfileListing(out, program.source, running).write(program.sites);
    write_total(out, "Program", running);
    write_total(out, "Loading", loading);
}

}  // namespace ispra::simulator
