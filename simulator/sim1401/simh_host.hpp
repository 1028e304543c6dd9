#pragma once

#include <map>

#include "simulator/program/session.hpp"
#include "simulator/run/run.hpp"
#include "simulator/sim1401/options.hpp"
#include "simulator/sim1401/simh_sheet.hpp"
#include "simulator/simh/host.hpp"

namespace ispra::program {

/// The current folder, as a SimH command file sees it.
class SimhFolder final : public simulator::simh::Folder {
public:
    SimhFolder(const SimhFile& file, Session& session) : file_(file), session_(session) {}

    std::shared_ptr<std::istream> open_text(const std::string& path) override;
    bool exists(const std::string& path) override;
    std::string identity(const std::string& path) override;
    void notify(const Notice& notice) override { session_.terminal().tell(notice.text()); }

private:
    const SimhFile& file_;
    Session& session_;
    std::map<std::string, std::string> identities_;  ///< by the file's full path
};

/// Opens the files that a SimH command file attaches, and tells the user what happens.
class SimhHost final : public simulator::simh::Host {
public:
    using Attach = simulator::simh::Attach;

    SimhHost(simulator::Run& run, SimhFolder& folder, Session& session);

    std::unique_ptr<simulator::Hopper> open_deck(const std::string& path, Charset charset) override;
    std::ostream& open_output(const Attach& attach) override;
    void close_output(simulator::simh::UnitName unit) override;
    Reel open_tape(const Attach& attach, simulator::Protection protection) override;
    void mount_pack(const Attach& attach, simulator::Protection protection) override;
    void show(std::string_view lines) override;
    void stopped(const simulator::Stop& stop) override;
    void reached_breakpoint(Address address) override;

private:
    struct OpenMedium {
        std::weak_ptr<Medium> medium;
        simulator::Protection protection = simulator::Protection::read_only;
    };

    Reel open_medium(simulator::Unit unit, const Attach& attach, simulator::Protection protection);
    std::ostream& standard_output();
    void flush_sheets();

    simulator::Run& run_;
    SimhFolder& folder_;
    Session& session_;
    std::optional<simulator::Input> standard_input_;  ///< it can be claimed only once
    std::map<Charset, simulator::RunDescription> deck_descriptions_;
    std::map<simulator::simh::UnitName, SimhSheet> sheets_;
    std::map<std::string, OpenMedium> media_;  ///< by identity, for two units may share a file
};

}  // namespace ispra::program
