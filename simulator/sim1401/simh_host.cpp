#include "simulator/sim1401/simh_host.hpp"

#include <filesystem>

#include "simulator/machine/explanation.hpp"
#include "simulator/run/deck_file.hpp"

namespace ispra::program {
namespace {

std::string simh_name_of(simulator::Unit unit) {
    return fmt::format("{}{}", unit.kind == simulator::Unit::Kind::tape ? "mt" : "dp", unit.number);
}

/// What to put in the command file to get past a stop; empty if nothing would.
std::string simh_advice(const simulator::Machine& machine, const simulator::Stop& stop) {
    using simulator::Cause;
    using Kind = simulator::Unit::Kind;
    const auto unit = machine.adapters.refusing_unit();
    const bool is_medium = unit && (unit->kind == Kind::tape || unit->kind == Kind::disk);
    if (stop.cause == Cause::not_ready && is_medium) return "attach " + simh_name_of(*unit) + " FILE";
    if (stop.cause == Cause::write_protected && is_medium)
        return "attach a file that may be written to " + simh_name_of(*unit) + ", without -r or a lock";
    if (stop.cause == Cause::unpunched_channel)
        return "load FILE, with a carriage tape that has that channel";
    if (stop.cause == Cause::beyond_storage && machine.cpu.storage.size() < address_space)
        return "set cpu 16k";
    return "";
}

}  // namespace

std::shared_ptr<std::istream> SimhFolder::open_text(const std::string& path) {
    if (path == file_.arguments.front()) return file_.commands.open();
    return session_.files().text(path, "a file that is read").open();
}

bool SimhFolder::exists(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::exists(path, ignored);
}

/// A file's number on its disk changes when it is replaced, so it is known by the first path that led to it.
std::string SimhFolder::identity(const std::string& path) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    if (path == "-" || path == "/dev/stdout" || path == "/dev/stderr") return "";
    if (exists(path) && !fs::is_regular_file(path, ignored)) return "";
    std::string full = fs::weakly_canonical(fs::absolute(path, ignored), ignored);
    if (full.empty()) full = path;
    const auto [entry, is_new] = identities_.emplace(full, full);
    if (is_new && exists(full) && fs::hard_link_count(full, ignored) > 1) {
        for (const auto& [other, first] : identities_) {
            if (other != full && fs::equivalent(other, full, ignored)) return entry->second = first;
        }
    }
    return entry->second;
}

SimhHost::SimhHost(simulator::Run& run, SimhFolder& folder, Session& session)
    : run_(run), folder_(folder), session_(session) {}

std::unique_ptr<simulator::Hopper> SimhHost::open_deck(const std::string& path, Charset charset) {
    const std::string file = folder_.identity(path);
    for (auto& entry : sheets_) {
        if (!file.empty() && folder_.identity(entry.second.path()) == file) entry.second.complete();
    }
    simulator::RunDescription& description = deck_descriptions_[charset];
    description.input_charset = charset;
    description.listeners = run_.description().listeners;
    if (path != "-") return simulator::open_deck(session_.files().text(path, "the file of cdr"), description);
    if (!standard_input_) standard_input_ = session_.files().text(path, "the cards of cdr");
    return simulator::open_deck(*standard_input_, description);
}

std::ostream& SimhHost::open_output(const Attach& attach) {
    if (attach.path == "-" || attach.path == "/dev/stdout") return standard_output();
    // A claim to write would last for the whole run, and the script may come to read the file. This one
    // keeps it from the options' outputs.
    session_.files().claim_input(attach.path, "the file of " + attach.unit.text());
    return sheets_.try_emplace(attach.unit, attach.path, attach.old_file).first->second.stream();
}

void SimhHost::close_output(simulator::simh::UnitName unit) {
    const auto found = sheets_.find(unit);
    if (found == sheets_.end()) return;
    flush_sheets();  // so that a full disk replaces none of them
    found->second.complete();
    sheets_.erase(found);
}

SimhHost::Reel SimhHost::open_tape(const Attach& attach, simulator::Protection protection) {
    return open_medium({simulator::Unit::Kind::tape, attach.unit.number}, attach, protection);
}

void SimhHost::mount_pack(const Attach& attach, simulator::Protection protection) {
    const simulator::Unit drive{simulator::Unit::Kind::disk, attach.unit.number};
    Reel pack = open_medium(drive, attach, protection);
    run_.mount({drive, std::move(pack.medium), pack.protection});
}

SimhHost::Reel SimhHost::open_medium(simulator::Unit unit, const Attach& attach,
                                     simulator::Protection protection) {
    using simulator::Protection;
    const bool empties = attach.old_file == simulator::simh::OldFile::emptied;
    const std::string file = folder_.identity(attach.path);
    OpenMedium& open = media_[file];
    const Protection needed = empties || !folder_.exists(attach.path) ? Protection::writable : protection;
    const bool serves =
        !file.empty() && (open.protection == Protection::writable || needed == Protection::read_only);
    std::shared_ptr<Medium> medium = serves ? open.medium.lock() : nullptr;
    if (!medium) {
        open.protection = needed;
        try {
            medium = session_.files().mount(unit, attach.path, needed).medium;
        } catch (const InputError&) {  // as in SimH, a file that cannot be written is read
            if (empties || needed == Protection::read_only || !folder_.exists(attach.path)) throw;
            open.protection = protection = Protection::read_only;
            medium = session_.files().mount(unit, attach.path, protection).medium;
        }
        open.medium = medium;
    }
    if (empties) medium->truncate(0);
    return {std::move(medium), protection};
}

void SimhHost::show(std::string_view lines) { standard_output() << lines; }

void SimhHost::stopped(const simulator::Stop& stop) {
    flush_sheets();
    if (stop.cause == simulator::Cause::halt && session_.preferences().quiet) return;
    const std::string help = simh_advice(run_.machine(), stop);
    session_.terminal().tell("sim1401: " + simulator::explain(run_.machine(), stop, run_.source()) +
                             (help.empty() ? "" : "\n  try          " + help));
}

void SimhHost::reached_breakpoint(Address address) {
    flush_sheets();
    if (!session_.preferences().quiet)
        session_.terminal().tell(fmt::format("sim1401: breakpoint at {}", address));
}

std::ostream& SimhHost::standard_output() {
    return session_.files().output("-", "what the command file shows");
}

void SimhHost::flush_sheets() {
    for (auto& entry : sheets_) entry.second.stream().flush();
}

}  // namespace ispra::program
